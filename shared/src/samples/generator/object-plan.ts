import { type ClassInfo, lineageOf } from '../../php/class-info';
import { PhpArray } from '../../runtime/value';
import type { Slot } from './slots';

/** An object of the sample. Its properties are filled in after those of the objects nearer to the root. */
export interface PlannedObject {
  readonly info: ClassInfo;
  readonly parent: PlannedObject | undefined;
  readonly variant: number;
  readonly fields: PhpArray;
}

/**
 * Past the first limits only objects that the code needs are added, past the second only those that it has
 * failed without, and past the third none. Size is in properties.
 */
const OPTIONAL = { size: 300, depth: 4 };
const REQUIRED = { size: 1000, depth: 10 };
const DEMANDED = { size: 2000, depth: 14 };

function ancestry(object: PlannedObject | undefined): PlannedObject[] {
  return object ? [object, ...ancestry(object.parent)] : [];
}

/** Decides which objects a sample gets, so that it stays small on cycles and on large graphs. */
export class ObjectPlan {
  /** In the order in which they are to be filled; it grows meanwhile. */
  readonly objects: PlannedObject[] = [];
  private readonly referenced = new Set<PlannedObject>();
  private size = 0;

  /** A new object, a reference back to one around it, or nothing. */
  place(info: ClassInfo, parent: PlannedObject | undefined, slot: Slot): PhpArray | undefined {
    const around = ancestry(parent);
    const [nearest, second] = around.filter((object) => object.info === info);
    // A tree shows one level of its own kind. A pointer back up is left out where it can be, as the output drops it.
    const isTree = nearest === parent && slot.isNullable;
    const isWanted = !slot.isNullable || (!isTree && slot.isReliedOn);
    if (nearest && (!isTree || second)) return isWanted ? this.referenceTo(nearest) : undefined;
    const limits = slot.isDemanded ? DEMANDED : isWanted ? REQUIRED : OPTIONAL;
    if (this.size >= limits.size || around.length >= limits.depth) return undefined;
    this.size += lineageOf(info).reduce((sum, { ownProperties }) => sum + ownProperties.length, 1);
    const variant = this.objects.filter((object) => object.info === info).length;
    const fields = PhpArray.from([
      ['@class', info.name],
      ['@id', String(this.objects.length + 1)],
    ]);
    this.objects.push({ info, parent, variant, fields });
    return fields;
  }

  /** Call it last. */
  dropUnusedIds(): void {
    for (const object of this.objects) if (!this.referenced.has(object)) object.fields.delete('@id');
  }

  private referenceTo(object: PlannedObject): PhpArray {
    this.referenced.add(object);
    return PhpArray.from([['@ref', object.fields.get('@id') ?? null]]);
  }
}
