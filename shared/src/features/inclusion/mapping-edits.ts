import type { OptionId } from '../../metadata/catalogue/option';
import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf, type ClassMapping, type MemberMapping } from '../../metadata/declaration';
import { DEFAULT_GROUP } from '../../metadata/groups';
import type { OmittedProperty, PropertyMetadata } from '../../metadata/model';
import { addOption, removeOption } from '../../metadata/writers/option-edits';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import type { FieldReference } from '../../serializer/preview-types';
import type { FileChange } from '../../text/edit';
import { addGroup } from './add-group';
import { listProperty } from './list-property';

/** A field in the mapping that JMS loads for it. */
export interface MappedField {
  readonly name: string;
  readonly mapping: ClassMapping;
  /** Absent where a mapping file does not list the property. */
  readonly member?: MemberMapping;
  readonly property?: PropertyMetadata;
  readonly omitted?: OmittedProperty;
}

export interface MappingEdit {
  readonly title: string;
  readonly changes: readonly FileChange[];
}

export function mappedField(
  project: Project,
  { className, property: name }: FieldReference,
): MappedField | undefined {
  const info = classNamed(project, className);
  if (!info || name === undefined) return undefined;
  const metadata = classMetadata(project, info);
  const property = metadata.properties.find((each) => each.name === name);
  const omitted = metadata.omitted.find((each) => each.name === name);
  const mapping = metadata.mappings.find((each) => each.className === className);
  const isDeclaredAt = ({ nameLocation: { path, start } }: MemberMapping): boolean =>
    path === omitted?.location.path && start === omitted.location.start;
  return (
    mapping && {
      name,
      mapping,
      member: property?.mapping ?? mapping.members.find(isDeclaredAt),
      property,
      omitted,
    }
  );
}

export function removal(
  project: Project,
  { member }: MappedField,
  option: OptionId,
  title: string,
): MappingEdit[] {
  const declaration = declarationOf(member, option);
  return declaration ? [{ title, changes: removeOption(project, declaration) }] : [];
}

export function exposure(project: Project, field: MappedField): MappingEdit[] {
  const { name, mapping, member, omitted } = field;
  if (omitted?.reason === 'excluded') return removal(project, field, 'exclude', `Stop excluding $${name}`);
  if (omitted?.reason !== 'not-exposed') return [];
  const title = `Expose $${name}`;
  if (!member) return [{ title, changes: listProperty(project, mapping, name, 'expose', true) }];
  // A mapping file exposes what it lists, unless it says otherwise.
  if (declarationOf(member, 'expose')) return removal(project, field, 'expose', title);
  return [{ title, changes: addOption(project, mapping, member, 'expose', true) }];
}

export function grouping(
  project: Project,
  { name, mapping, member }: MappedField,
  group: string,
): MappingEdit {
  return {
    title: `Add $${name} to the group ${group}`,
    changes: member
      ? addGroup(project, mapping, member, group)
      : listProperty(project, mapping, name, 'groups', [DEFAULT_GROUP, group]),
  };
}
