import type { Project } from '../../project/project';
import type { PreviewRequest } from '../../serializer/preview-types';
import { checkFields, requestFields } from '../../serializer/request-fields';
import type { Groups } from '../../shape/groups';
import { classesNamedIn } from '../../shape/holdings';
import { readType } from '../../type-expression/read-type';
import { endpointTitle } from '../endpoints/listing';
import type { Endpoint } from '../endpoints/model';
import { requestedEndpoint } from '../endpoints/requests';
import { endpointsHolding } from './senders';

export interface GroupSet {
  readonly groups: Groups;
  /** The titles of the endpoints that use it. */
  readonly endpoints: readonly string[];
}

/** The sets of groups with which endpoints send a type's or an endpoint's classes; first where they are outermost. */
export function groupSetsFor(
  project: Project,
  { type, endpoint }: Pick<PreviewRequest, 'type' | 'endpoint'>,
): GroupSet[] {
  checkFields({ type, endpoint }, requestFields);
  const names =
    endpoint === undefined
      ? classesNamedIn(project, [readType(type ?? '').type ?? null])
      : requestedEndpoint(project, endpoint).classes;
  const rank = (each: Endpoint): number =>
    each.route === endpoint ? 0 : each.classes.some((name) => names.includes(name)) ? 1 : 2;
  const sets = new Map<string, { groups: Groups; endpoints: string[] }>();
  for (const each of endpointsHolding(project, names).sort((a, b) => rank(a) - rank(b)))
    for (const groups of each.groupSets) {
      const key = JSON.stringify(Array.isArray(groups) ? groups.toSorted() : groups);
      const title = endpointTitle(each);
      if (!sets.get(key)?.endpoints.push(title)) sets.set(key, { groups, endpoints: [title] });
    }
  return [...sets.values()];
}
