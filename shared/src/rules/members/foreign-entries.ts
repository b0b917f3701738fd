import { declarationOf, type MemberMapping } from '../../metadata/declaration';
import { asBoolean } from '../../metadata/declared-values';
import type { ClassInfo } from '../../php/class-info';
import { isPhpPath } from '../../project/paths';
import { NONE } from '../../text/lists';
import type { CheckedFile } from '../rule';
import type { MappedClass } from '../subjects/mapped-classes';
import { mappedMembers } from '../subjects/mapped-members';

export interface ForeignEntry {
  readonly owner: MappedClass;
  readonly info: ClassInfo;
  readonly member: MemberMapping;
  readonly excludes: boolean;
}

/** The entries of a mapping file for properties that the class certainly does not declare itself. */
export function foreignEntries(file: CheckedFile): readonly ForeignEntry[] {
  if (isPhpPath(file.path)) return NONE;
  return mappedMembers(file).flatMap(({ owner, member }) => {
    const info = owner.class;
    if (!info || member.kind !== 'property' || !hasOnlyKnownProperties(info)) return [];
    if (info.ownProperties.some(({ name }) => name === member.name)) return [];
    return [{ owner, info, member, excludes: asBoolean(declarationOf(member, 'exclude')?.value) }];
  });
}

/** An unreadable parent does not matter here; an unreadable trait does. */
function hasOnlyKnownProperties({ builtIn, summary, unreadable, parent }: ClassInfo): boolean {
  const isAncestors = (name: string): boolean =>
    name === summary.parent?.resolved || (parent?.unreadable.includes(name) ?? false);
  const isSharedTrait = summary.traits.some(({ resolved }) => unreadable.includes(resolved));
  return !builtIn && summary.file.faults.length === 0 && unreadable.every(isAncestors) && !isSharedTrait;
}
