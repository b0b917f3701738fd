/** The classes that endpoints lead to, and which of them hold which. It has names only, so typing seldom changes it. */
import { isDeepStrictEqual } from 'node:util';
import { plainConditions } from '../../changes/compare/keys';
import { anyOf, classOfTarget, targetsIn } from '../../changes/scope/graph';
import { derived, derivedByKey, stableDerived } from '../../incremental/derived';
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { projectFact } from '../../setup/project-fact';
import { classShape } from '../../shape/class-shape';
import type { Conditions, Shape } from '../../shape/model';
import { partsOf } from '../../shape/shapes';
import { variantsOf } from '../../shape/variants';
import { endpointsOf } from '../endpoints/endpoints';
import type { Endpoint } from '../endpoints/model';
import { responseWire } from './wire';

/** The target of a value that may be an object of any class. */
export const UNKNOWN_TARGET = '*';

export interface Edge {
  readonly from: string;
  readonly to: string;
  /** The property. Absent on the way to a subclass, and for a key that code adds. */
  readonly name?: string;
  readonly conditions?: Conditions;
  /** The same for edges with the same groups and versions. */
  readonly gate?: string;
}

export interface ClassGraph {
  readonly from: ReadonlyMap<string, readonly Edge[]>;
  readonly to: ReadonlyMap<string, readonly Edge[]>;
  readonly hasMaxDepth: boolean;
}

function isOpen(shape: Shape): boolean {
  return shape.kind === 'unknown' ? !shape.mayHold?.length : partsOf(shape).some(isOpen);
}

function targetsOf(shape: Shape): string[] {
  return [...targetsIn(shape), ...(isOpen(shape) ? [UNKNOWN_TARGET] : [])];
}

const nodeOf = derivedByKey((project: Project, target) => ({ project, target }));

const edgesOf = stableDerived(({ project, target: from }: ReturnType<typeof nodeOf>): readonly Edge[] => {
  const [wire, className] = [responseWire(project), classOfTarget(from)];
  if (className !== from) return targetsOf(variantsOf(wire, className)).map((to) => ({ from, to }));
  const info = found(project.classes.find(className));
  if (!info) return [];
  const { fields, unknowns } = classShape(wire, info);
  const edges = fields.flatMap(({ name, origin, conditions, value }) =>
    targetsOf(value).map((to) => ({
      from,
      to,
      name: origin === 'code' ? undefined : name,
      conditions: conditions && plainConditions(conditions),
      gate: conditions && JSON.stringify([conditions.groups ?? [], conditions.since, conditions.until]),
    })),
  );
  return unknowns.length > 0 ? [...edges, { from, to: UNKNOWN_TARGET }] : edges;
}, isDeepStrictEqual);

export function rootsOf({ classes, unknown }: Endpoint): string[] {
  return [...classes.map(anyOf), ...(unknown.includes('classes') ? [UNKNOWN_TARGET] : [])];
}

const allRoots = projectFact((project) => [...new Set(endpointsOf(project).flatMap(rootsOf))]);

export const classGraph = derived((project: Project): ClassGraph => {
  const [from, to] = [new Map<string, readonly Edge[]>(), new Map<string, Edge[]>()];
  const targets = new Set(allRoots(project));
  // A Set's iterator also visits the items that are added on the way.
  for (const target of targets) {
    const edges = target === UNKNOWN_TARGET ? [] : edgesOf(nodeOf(project, target));
    from.set(target, edges);
    for (const edge of edges) {
      targets.add(edge.to);
      if (!to.get(edge.to)?.push(edge)) to.set(edge.to, [edge]);
    }
  }
  const hasMaxDepth = [...from.values()].some((edges) =>
    edges.some(({ conditions }) => conditions?.maxDepth !== undefined),
  );
  return { from, to, hasMaxDepth };
});
