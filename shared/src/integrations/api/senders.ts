/** Which endpoints send a property, or an object of a class. */
import { startOf } from '../../changes/endpoints/reach';
import type { ResponseContext } from '../../changes/model';
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { classShape } from '../../shape/class-shape';
import type { Groups } from '../../shape/groups';
import { subtypesOf } from '../../shape/subclasses';
import { endpointsOf } from '../endpoints/endpoints';
import type { Endpoint } from '../endpoints/model';
import { groupsOf } from '../endpoints/requests';
import { classGraph, rootsOf, UNKNOWN_TARGET } from './class-graph';
import { type Goals, rootsLeadingTo } from './graph-search';
import { responseWire } from './wire';

export interface Senders {
  /** With the groups that every response has. */
  readonly always: readonly Endpoint[];
  /** With groups that depend on the request or the viewer. */
  readonly sometimes: readonly Endpoint[];
  /** A class, a value or the context is unknown, and nothing that is known rules it out. */
  readonly unknown: readonly Endpoint[];
}

export function areGroupsKnown({ unknown, groupSets }: Endpoint): boolean {
  return !unknown.includes('maybeGroups') && !(unknown.includes('groups') && groupSets.length === 0);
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

function reaching(
  project: Project,
  endpoints: readonly Endpoint[],
  contextsOf: (endpoint: Endpoint) => ResponseContext[],
  goals: Goals,
): Set<Endpoint> {
  const byContext = new Map<string, { context: ResponseContext; users: Endpoint[] }>();
  for (const endpoint of endpoints)
    for (const context of contextsOf(endpoint)) {
      const key = JSON.stringify(context);
      if (!byContext.get(key)?.users.push(endpoint)) byContext.set(key, { context, users: [endpoint] });
    }
  return new Set(
    [...byContext.values()].flatMap(({ context, users }) => {
      const roots = users.flatMap(rootsOf);
      const leading = rootsLeadingTo(classGraph(project), goals, roots, startOf(context));
      return users.filter((endpoint) => rootsOf(endpoint).some((root) => leading.has(root)));
    }),
  );
}

/** A subclass may map an inherited property in its own way, so each counts with its own conditions. */
export function sendersOf(project: Project, owner: ClassInfo, property: string): Senders {
  const goals: Goals = new Map(
    [owner, ...subtypesOf(project, owner.name)].map((info) => [
      info.name,
      classShape(responseWire(project), info)
        .fields.filter((field) => field.property?.name === property)
        .map(({ conditions }) => conditions),
    ]),
  );
  const all = endpointsOf(project);
  const possible = reaching(project, all, widestContexts, goals);
  const always = reaching(project, [...possible], usualContexts, goals);
  const anywhere: Goals = new Map([[UNKNOWN_TARGET, [...goals.values()].flat()]]);
  const others = all.filter((each) => !possible.has(each));
  const hidden = reaching(project, others, widestContexts, anywhere);
  const isSometimes = (each: Endpoint): boolean => possible.has(each) && !always.has(each);
  return {
    always: all.filter((each) => always.has(each)),
    sometimes: all.filter((each) => isSometimes(each) && areGroupsKnown(each)),
    unknown: all.filter((each) => hidden.has(each) || (isSometimes(each) && !areGroupsKnown(each))),
  };
}

/** The endpoints whose responses may hold an object of one of the classes. */
export function endpointsHolding(project: Project, classes: readonly ClassInfo[]): Endpoint[] {
  const family = classes.flatMap((info) => [info, ...subtypesOf(project, info.name)]);
  const goals: Goals = new Map(family.map(({ name }) => [name, [undefined]]));
  const all = endpointsOf(project);
  const holding = reaching(project, all, widestContexts, goals);
  return all.filter((each) => holding.has(each));
}
