/** Searches the class graph backwards, so that one search answers for all endpoints with the same context. */
import { below } from '../../changes/endpoints/reach';
import { excludingOption, type Position } from '../../shape/exclusion';
import type { Conditions } from '../../shape/model';
import type { ClassGraph } from './class-graph';

/** By class, the conditions of the fields that are looked for; undefined for one that is always written. */
export type Goals = ReadonlyMap<string, readonly (Conditions | undefined)[]>;

/** A larger maximum depth is not counted down, which in a cycle would take as many rounds. */
const LARGEST_COUNTED_DEPTH = 20;

function passes(conditions: Conditions | undefined, position: Position): boolean {
  return !conditions || excludingOption(conditions, position) === undefined;
}

function isGoal(goals: Goals, target: string, position: Position): boolean {
  return goals.get(target)?.some((conditions) => passes(conditions, position)) ?? false;
}

/** The targets that lead to a goal, leaving aside what depends on the way there: nested groups and depths. */
function candidates(graph: ClassGraph, goals: Goals, start: Position): Set<string> {
  const position = { ...start, groups: start.groups?.below ? undefined : start.groups };
  const targets = new Set([...goals.keys()].filter((target) => isGoal(goals, target, position)));
  for (const target of targets)
    for (const { from, conditions } of graph.to.get(target) ?? [])
      if (!targets.has(from) && passes(conditions, position)) targets.add(from);
  return targets;
}

interface Visit {
  readonly target: string;
  readonly position: Position;
  readonly sources: Visit[];
}

function isSame({ depth, groups }: Position, other: Position): boolean {
  return (
    depth?.room === other.depth?.room &&
    String(groups?.names) === String(other.groups?.names) &&
    groups?.below?.entries === other.groups?.below?.entries
  );
}

/** Those of the roots from which a response with this context gets to a goal. */
export function rootsLeadingTo(
  graph: ClassGraph,
  goals: Goals,
  roots: readonly string[],
  start: Position,
): Set<string> {
  const within = candidates(graph, goals, start);
  const possible = roots.filter((root) => within.has(root));
  if (!start.depth && !start.groups?.below) return new Set(possible);

  const [visits, byTarget] = [new Set<Visit>(), new Map<string, Visit[]>()];
  const visit = (target: string, position: Position): Visit => {
    const known = byTarget.get(target) ?? [];
    const same = known.find((each) => isSame(each.position, position));
    const result = same ?? { target, position, sources: [] };
    if (!same) byTarget.set(target, [...known, result]);
    visits.add(result);
    return result;
  };
  const starts = possible.map((root) => visit(root, start));
  const successes = new Set<Visit>();
  for (const here of visits) {
    if (isGoal(goals, here.target, here.position)) successes.add(here);
    for (const { to, name, conditions } of successes.has(here) ? [] : (graph.from.get(here.target) ?? [])) {
      if (!within.has(to) || !passes(conditions, here.position)) continue;
      const { maxDepth = Infinity } = conditions ?? {};
      const step = { maxDepth: maxDepth > LARGEST_COUNTED_DEPTH ? undefined : maxDepth };
      const inside = name === undefined ? here.position : below(here.position, { ...step, name });
      if (inside && inside.depth?.admitsObjects !== false) visit(to, inside).sources.push(here);
    }
  }
  for (const { sources } of successes) for (const source of sources) successes.add(source);
  return new Set(starts.filter((each) => successes.has(each)).map(({ target }) => target));
}
