import { groupsOf } from '../../metadata/groups';
import { harmOf } from '../../metadata/writers/trial/harm';
import { isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import type { AbsentProperty, Groups, PreviewRequest } from '../../serializer/preview-types';
import { groupsAt, groupsToPhp } from '../../shape/groups';
import type { FileChange } from '../../text/edit';
import {
  exposure,
  grouping,
  mappedField,
  removal,
  type MappedField,
  type MappingEdit,
} from './mapping-edits';

const MOST_GROUPS = 4;

type Context = Pick<PreviewRequest, 'groups' | 'version' | 'serializeNull' | 'maxDepthChecks'>;
type Absent = Pick<AbsentProperty, 'path' | 'reason' | 'field'>;

/** An edit of the mapping, or other options for the preview. */
export interface Inclusion {
  readonly title: string;
  readonly changes?: readonly FileChange[];
  readonly options?: Context;
}

function editsFor(
  project: Project,
  field: MappedField,
  { reason, path }: Absent,
  groups?: Groups,
): MappingEdit[] {
  if (reason === 'policy') return exposure(project, field);
  if (reason === 'empty')
    return removal(project, field, 'skipWhenEmpty', `Write $${field.name} when it is empty too`);
  if (reason !== 'group' || !groups) return [];
  return groupsAt(groupsToPhp(groups), path.split('.').slice(0, -1))
    .names.slice(0, MOST_GROUPS)
    .map((group) => grouping(project, field, group));
}

function optionsFor(field: MappedField | undefined, { reason }: Absent, groups?: Groups): Inclusion[] {
  if (reason === 'null') return [{ title: 'Preview with nulls', options: { serializeNull: true } }];
  if (reason === 'depth') return [{ title: 'Preview without max depth', options: { maxDepthChecks: false } }];
  if (!field?.property) return [];
  const version = field.property.since ?? field.property.until;
  if (reason === 'version' && version) return [{ title: `Preview version ${version}`, options: { version } }];
  const asked = Object.values(groups ?? {});
  if (reason !== 'group' || asked.some((entry) => typeof entry !== 'string')) return [];
  return groupsOf(field.property)
    .slice(0, MOST_GROUPS)
    .map((group) => ({
      title: `Preview with the group ${group} too`,
      options: { groups: [...asked, group] },
    }));
}

/** What would lift the reason why a property is absent from a preview with these groups. Packages are not edited. */
export function waysToInclude(project: Project, absent: Absent, groups?: Groups): Inclusion[] {
  const field = absent.field && mappedField(project, absent.field);
  const { vendorDirectory } = project.composer;
  const isApplicable = ({ changes }: MappingEdit): boolean =>
    changes.length > 0 &&
    !changes.some(({ path }) => vendorDirectory && isWithin(vendorDirectory, path)) &&
    !harmOf(project, changes);
  return [
    ...(field ? editsFor(project, field, absent, groups).filter(isApplicable) : []),
    ...optionsFor(field, absent, groups),
  ];
}
