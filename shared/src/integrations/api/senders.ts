/** Which endpoints send a property, or an object of a class. */
import { startOf } from '../../changes/endpoints/reach';
import type { ResponseContext } from '../../changes/model';
import { derivedByKey } from '../../incremental/derived';
import type { ClassInfo } from '../../php/class-info';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { classShape } from '../../shape/class-shape';
import { subtypesOf } from '../../project/classes/subtypes';
import { endpointsOf } from '../endpoints/endpoints';
import type { Endpoint } from '../endpoints/model';
import { classGraph, rootsOf, UNKNOWN_TARGET } from './class-graph';
import { areGroupsKnown, usualContexts, widestContexts } from './contexts';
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
  const groups = [...byContext.values()];
  const starts = groups.map(({ context, users }) => ({
    position: startOf(context),
    roots: users.flatMap(rootsOf),
  }));
  const leading = rootsLeadingTo(classGraph(project), goals, starts);
  return new Set(
    groups.flatMap(({ users }, index) =>
      users.filter((each) => rootsOf(each).some((root) => leading[index]?.has(root))),
    ),
  );
}

function withSubclasses(project: Project, className: string): ClassInfo[] {
  const info = classNamed(project, className);
  return info ? [info, ...subtypesOf(project, info.name)] : [];
}

/** A subclass may map an inherited property in its own way, so each counts with its own conditions. */
const sendersByKey = derivedByKey((project: Project, key): Senders => {
  const [className = '', property] = key.split('::');
  const goals: Goals = new Map(
    withSubclasses(project, className).map((info) => [
      info.name,
      classShape(responseWire(project), info)
        .fields.filter((field) => field.property?.name === property)
        .map(({ conditions }) => conditions),
    ]),
  );
  const all = endpointsOf(project);
  const always = reaching(project, all, usualContexts, goals);
  const others = all.filter((each) => !always.has(each));
  const possible = reaching(project, others, widestContexts, goals);
  const anywhere: Goals = new Map([[UNKNOWN_TARGET, [...goals.values()].flat()]]);
  const hidden = reaching(project, others, widestContexts, anywhere);
  const isSometimes = (each: Endpoint): boolean => possible.has(each) && areGroupsKnown(each);
  return {
    always: all.filter((each) => always.has(each)),
    sometimes: others.filter(isSometimes),
    unknown: others.filter((each) => !isSometimes(each) && (possible.has(each) || hidden.has(each))),
  };
});

export function sendersOf(project: Project, owner: ClassInfo, property: string): Senders {
  return sendersByKey(project, `${owner.name}::${property}`);
}

/** The endpoints whose responses may hold an object of one of the classes. */
export function endpointsHolding(project: Project, classes: readonly string[]): Endpoint[] {
  const family = classes.flatMap((name) => withSubclasses(project, name));
  const goals: Goals = new Map(family.map(({ name }) => [name, [undefined]]));
  const all = endpointsOf(project);
  const holding = reaching(project, all, widestContexts, goals);
  return all.filter((each) => holding.has(each));
}
