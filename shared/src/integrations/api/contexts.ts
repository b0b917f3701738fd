/** The contexts that an endpoint's responses may have. */
import type { ResponseContext } from '../../changes/model';
import type { Groups } from '../../shape/groups';
import type { Endpoint } from '../endpoints/model';
import { groupsOf } from '../endpoints/requests';

/** `groups` cannot express nested groups, but `groupSets` has them. */
export function areGroupsKnown({ unknown, groupSets }: Endpoint): boolean {
  return (
    groupSets.some((set) => !Array.isArray(set)) ||
    !(unknown.includes('groups') || unknown.includes('maybeGroups'))
  );
}

/** A version or a depth check that is unknown leaves nothing out. */
function contextWith(
  { version, maxDepthChecks, unknown }: Endpoint,
  groups: Groups | undefined,
): ResponseContext {
  return {
    groups,
    version: unknown.includes('version') ? undefined : (version ?? undefined),
    serializeNull: false,
    maxDepthChecks: maxDepthChecks && !unknown.includes('maxDepthChecks'),
  };
}

/** The groups that every response has; none where the responses share no group, or that is unknown. */
export function usualContexts(endpoint: Endpoint): ResponseContext[] {
  const { groups, maybeGroups, groupSets } = endpoint;
  const isShared =
    groups?.length || (areGroupsKnown(endpoint) && maybeGroups.length === 0 && groupSets.length < 2);
  return isShared ? [contextWith(endpoint, groupsOf(endpoint, false))] : [];
}

/** Between them, these let in all that any response has. */
export function widestContexts(endpoint: Endpoint): ResponseContext[] {
  const { groups, groupSets, unknown } = endpoint;
  const mayHaveNone = !areGroupsKnown(endpoint) || (groups === null && !unknown.includes('groups'));
  const sets = mayHaveNone
    ? [undefined]
    : [groupsOf(endpoint, true), ...groupSets.filter((set) => !Array.isArray(set))];
  return sets.map((set) => contextWith(endpoint, set));
}
