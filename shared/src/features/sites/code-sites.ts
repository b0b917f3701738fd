import { groupNamesIn } from '../../calls/group-names';
import { typeArgumentsIn } from '../../calls/serializer-calls';
import { derivedByKey } from '../../incremental/derived';
import type { Project } from '../../project/project';
import type { Site } from './site';

/** The types that code passes to the serializer, and the groups that it asks for. */
export const codeSitesIn = derivedByKey((project: Project, path): readonly Site[] => [
  ...typeArgumentsIn(project, path).map(({ string }): Site => ({ role: 'type', path, string })),
  ...groupNamesIn(project, path).map((string): Site => ({ role: 'group', path, string })),
]);
