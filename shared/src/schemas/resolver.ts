/** Applies a context to shapes. Each class gets a draft for each kind of place at which it stands. */
import { found } from '../php/class-info';
import { JsonFlag } from '../runtime/json/flags';
import { Notes } from '../serializer/notes';
import type { PreviewError } from '../serializer/preview-types';
import { outputSettings } from '../setup';
import { classShape } from '../shape/class-shape';
import { descriptionOf } from '../shape/description';
import type { ClassShape, Field, ObjectReference, Shape, UnknownShape, ValuesShape } from '../shape/model';
import { optionsOf, unknown } from '../shape/shapes';
import { isConcrete } from '../project/classes/subtypes';
import { variantsOf } from '../shape/variants';
import type { Wire } from '../shape/wire';
import type { Ancestry } from './ancestry';
import { type Draft, Drafts } from './drafts';
import { labelsOf } from './labels';
import { schemaOfLayout } from './layouts';
import { leafSchema } from './leaves';
import { ObjectBuilder, type Outcome, type Values } from './object-builder';
import { type Place, placeId } from './place';
import { ANY, anyOf, NEVER, NULL, type Schema } from './schema';

const ABSENT: Outcome = { schema: NEVER, mayBeAbsent: true };

function present(schema: Schema): Outcome {
  return { schema, mayBeAbsent: false };
}

function either(outcomes: readonly Outcome[]): Outcome {
  return {
    schema: anyOf(outcomes.map(({ schema }) => schema)),
    mayBeAbsent: outcomes.some((each) => each.mayBeAbsent),
  };
}

export class Resolver implements Values {
  readonly drafts = new Drafts();
  readonly notes = new Notes();
  private readonly jsonFlags: number;
  private readonly variants = new Map<string, Shape>();

  constructor(
    readonly wire: Wire,
    readonly ancestry: Ancestry,
    /** The place whose schemas are named after their classes alone. */
    private readonly usual: Place,
  ) {
    this.jsonFlags = wire.direction === 'serialize' ? outputSettings(wire.project).jsonEncodeFlags : 0;
  }

  get forcesObjects(): boolean {
    return (this.jsonFlags & JsonFlag.FORCE_OBJECT) !== 0;
  }

  value(shape: Shape, place: Place): Outcome {
    switch (shape.kind) {
      case 'null':
        return present(NULL);
      case 'absent':
        return ABSENT;
      case 'scalar':
      case 'date':
        return present(leafSchema(shape, this.jsonFlags));
      case 'values':
        return present(this.values(shape));
      case 'list':
      case 'map':
      case 'array':
        return present(this.collection(shape, place));
      case 'record':
        return present(this.record(shape.fields, place));
      case 'class':
        return this.anyVariant(shape.className, place);
      case 'object':
        return this.object(shape, place);
      case 'union':
        return either(shape.options.map((option) => this.value(option, place)));
      case 'throws':
        return present(this.refusal({ ...shape.thrown, location: shape.location }, place));
      case 'unknown':
        this.noteUnknown(`${place.subject} accepts any value`, shape);
        return { schema: ANY, mayBeAbsent: place.position.depth?.admitsObjects === false };
    }
  }

  noteUnknown(effect: string, { reason, location }: Pick<UnknownShape, 'reason' | 'location'>): void {
    this.notes.add({ kind: 'not-evaluated', message: `${effect}: ${reason.replace(/\.?$/, '.')}`, location });
  }

  private refusal({ exception, message, location }: PreviewError, { subject }: Place): Schema {
    this.notes.add({ kind: 'info', message: `${subject} can make JMS throw: ${message}`, location });
    return { kind: 'never', error: { exception, message, location } };
  }

  private values(shape: ValuesShape): Schema {
    const { className, variant, description } = shape;
    const schema = leafSchema(shape, this.jsonFlags);
    if (className === undefined || schema.kind === 'never') return schema;
    const labels = [variant === undefined ? [] : [variant]];
    return this.drafts.refer(`${className} ${variant}`, () => ({
      className,
      description,
      labels,
      build: () => ({ schema }),
    }));
  }

  private collection(
    { kind, item: shape, hasIntegerKeys }: Extract<Shape, { item: Shape }>,
    place: Place,
  ): Schema {
    const item = this.value(shape, place).schema;
    // Only reading casts the keys.
    const isCounted = kind === 'list' || (hasIntegerKeys && this.wire.direction === 'deserialize');
    const rest = item.kind === 'never' ? undefined : { value: item, hasIntegerKeys: isCounted || undefined };
    const [list, map]: [Schema, Schema] = [
      { kind: 'list', item },
      { kind: 'object', members: [], rest },
    ];
    if (kind === 'map' || this.forcesObjects) return map;
    return kind === 'list' ? list : anyOf([list, map]);
  }

  private record(fields: readonly Field[], place: Place): Schema {
    const layouts = new ObjectBuilder(this, place).layouts({ fields, unknowns: [], className: '' });
    return anyOf(layouts.map((layout) => schemaOfLayout(layout, this.forcesObjects ? 'map' : 'list')));
  }

  private anyVariant(className: string, place: Place): Outcome {
    if (place.expanding.includes(className)) return this.value(unknown('its handler calls itself'), place);
    const variants = this.variants.get(className) ?? variantsOf(this.wire, className);
    this.variants.set(className, variants);
    const outcome = this.value(variants, { ...place, expanding: [...place.expanding, className] });
    const { schema } = outcome;
    const info = found(this.wire.project.classes.find(className));
    const isFamily =
      schema.kind === 'union' &&
      schema.options.every((each) => each.kind === 'reference' && !each.alsoRequired);
    if (!info || !isFamily) return outcome;
    const family = (): Draft => ({
      className,
      prefix: isConcrete(info) ? 'Any' : '',
      description: descriptionOf(info.summary),
      labels: labelsOf(
        place,
        this.usual,
        optionsOf(variants).flatMap((each) => (each.kind === 'object' && this.shapeOf(each)?.fields) || []),
      ),
      build: () => ({ schema }),
    });
    return { ...outcome, schema: this.drafts.refer(`any ${className} ${JSON.stringify(schema)}`, family) };
  }

  private shapeOf({ className }: ObjectReference): ClassShape | undefined {
    const info = found(this.wire.project.classes.find(className));
    return info && classShape(this.wire, info);
  }

  private object(reference: ObjectReference, place: Place): Outcome {
    const { className, tag } = reference;
    const shape = this.shapeOf(reference);
    if (!shape) return this.value(unknown(`${className} cannot be read`), place);
    if (shape.fault) return present(this.refusal(shape.fault, place));
    if (place.position.depth?.admitsObjects === false) return ABSENT;
    const tagValues = tag?.value.kind === 'values' ? tag.value.values.map(({ value }) => String(value)) : [];
    const id = JSON.stringify([className, tag?.key, tagValues]) + placeId(place);
    this.ancestry.add(id, className, place.owner);
    const inside = { ...place, owner: id, expanding: [] };
    const schema = this.drafts.refer(id, () => ({
      className,
      description: shape.description,
      labels: labelsOf(place, this.usual, shape.fields).map((words, level) =>
        level > 0 ? [...words, ...tagValues] : words,
      ),
      build: () => new ObjectBuilder(this, inside).build(shape, tag),
    }));
    const mayBeAbsent =
      place.mayBeTooDeep || (this.wire.direction === 'serialize' && shape.excludeIf !== undefined);
    if (place.owner !== undefined) return { schema, mayBeAbsent };
    // No object is around the outermost one, so fewer of its keys can be lost to a cycle.
    const outermost = new ObjectBuilder(this, inside, false).build(shape, tag).schema;
    return { schema: this.drafts.narrowed(schema, outermost), mayBeAbsent };
  }
}
