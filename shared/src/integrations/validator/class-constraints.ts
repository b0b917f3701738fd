import { derivedByClass } from '../../metadata/derived-by-class';
import type { ClassInfo } from '../../php/class-info';
import { shortName } from '../../php/names';
import type { ConstrainedMember, Constraint } from './constraint';
import { fileConstraints } from './file-constraints';
import { phpConstraints } from './php-constraints';

export interface OwnedMember extends ConstrainedMember {
  readonly className: string;
  /** The classes' names, from the validated one up to the declaring one, are groups that mean `Default`. */
  readonly defaultGroups: readonly string[];
}

interface MergedConstraints {
  /** The class as a whole comes first, with an empty property. */
  readonly members: readonly OwnedMember[];
  /** What replaces the group `Default`. A subclass does not inherit it. */
  readonly sequence?: Constraint;
}

/** A class's constraints with its ancestors', in the order in which Symfony checks them. */
export const classConstraints = derivedByClass((project, info): MergedConstraints => {
  const byProperty = new Map<string, OwnedMember[]>([['', []]]);
  let sequence: Constraint | undefined;
  let defaultGroups = ['Default'];
  for (let each: ClassInfo | undefined = info; each && !each.builtIn; each = each.parent) {
    defaultGroups = [...defaultGroups, shortName(each.name)];
    for (const { onClass, members } of [...fileConstraints(project, each), phpConstraints(project, each)]) {
      if (each === info) sequence ??= onClass.find(({ name }) => name === 'GroupSequence');
      const whole = { property: '', constraints: onClass.filter(({ name }) => name !== 'GroupSequence') };
      for (const member of [whole, ...members]) {
        const owned = { ...member, className: each.name, defaultGroups };
        byProperty.set(member.property, [...(byProperty.get(member.property) ?? []), owned]);
      }
    }
  }
  return { members: [...byProperty.values()].flat(), sequence };
});
