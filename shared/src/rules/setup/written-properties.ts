import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { areSerializersKnown } from '../../setup/serializers';
import { isTestCode } from '../../setup/test-code';
import { lookUpType } from '../../types/lookup';
import type { Severity } from '../diagnostic';
import type { CheckedFile } from '../rule';
import { type MappedMember, mappedMembers } from '../subjects/mapped-members';
import { perCheck } from '../subjects/per-check';

export interface WrittenProperty extends MappedMember {
  readonly property: PropertyMetadata;
  readonly metadata: ClassMetadata;
}

/** The properties of a file that the application's serializers get to see. Tests build their own. */
export const writtenProperties = perCheck((file): readonly WrittenProperty[] => {
  const { project, path } = file;
  const members = mappedMembers(file);
  if (members.length === 0 || isTestCode(project, path)) return [];
  return members.flatMap((member) => {
    const { property, owner } = member;
    const { metadata } = owner;
    return property && metadata && lookUpType(project, metadata.class.name).kind === 'class'
      ? [{ ...member, property, metadata }]
      : [];
  });
});

/**
 * What a fault of the set-up weighs on a property. It is only an info where a package may hold another serializer,
 * or where the class is written by groups and this property is in none.
 */
export function severityOn(
  { project }: CheckedFile,
  { property, metadata }: WrittenProperty,
  usual: Severity,
): Severity {
  const isBesideGroups =
    !property.groups && metadata.properties.some(({ groups }) => groups && !groups.includes('Default'));
  return areSerializersKnown(project) && !isBesideGroups ? usual : 'info';
}
