/** Searches the class graph backwards, so that one search answers for all endpoints. */
import { below } from '../../changes/endpoints/reach';
import { checkpoint } from '../../incremental/interruption';
import { isAdmitted, type Position } from '../../shape/exclusion';
import type { Conditions } from '../../shape/model';
import type { ClassGraph } from './class-graph';

/** By class, the conditions of the fields that are looked for; undefined for one that is always written. */
export type Goals = ReadonlyMap<string, readonly (Conditions | undefined)[]>;

/** A context, and the classes that endpoints send with it. */
export interface Start {
  readonly position: Position;
  readonly roots: readonly string[];
}

/** A larger maximum depth is not counted down, which in a cycle would take as many rounds. */
const LARGEST_COUNTED_DEPTH = 20;

function isGoal(goals: Goals, target: string, position: Position): boolean {
  return goals.get(target)?.some((conditions) => isAdmitted(conditions, position)) ?? false;
}

/**
 * For each target, a bit for each of the positions from which it leads to a goal. This leaves aside what depends on
 * the way there: nested groups and depths.
 */
function candidates(graph: ClassGraph, goals: Goals, starts: readonly Position[]): Map<string, bigint> {
  const positions = starts.map((start) => (start.groups?.below ? { ...start, groups: undefined } : start));
  const bitsWhere = (holds: (position: Position) => boolean): bigint =>
    positions.reduceRight((bits, position) => (bits << 1n) | BigInt(holds(position)), 0n);
  const gates = new Map<string | undefined, bigint>();
  const leading = new Map(
    Array.from(goals.keys(), (target) => [target, bitsWhere((position) => isGoal(goals, target, position))]),
  );
  // A target that gains a bit after its turn is added again, at the end.
  const pending = new Set(goals.keys());
  for (const target of pending) {
    pending.delete(target);
    const bits = leading.get(target) ?? 0n;
    for (const { from, gate, conditions } of graph.to.get(target) ?? []) {
      let open = gates.get(gate);
      if (open === undefined)
        gates.set(gate, (open = bitsWhere((position) => isAdmitted(conditions, position))));
      const before = leading.get(from) ?? 0n;
      const after = before | (bits & open);
      if (after === before) continue;
      leading.set(from, after);
      pending.add(from);
    }
  }
  return leading;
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

/** Walks forwards through the candidates, and keeps the roots that get to a goal. */
function confirmed(
  graph: ClassGraph,
  goals: Goals,
  { position: start, roots }: Start,
  isCandidate: (target: string) => boolean,
): Set<string> {
  checkpoint();
  const [visits, byTarget] = [new Set<Visit>(), new Map<string, Visit[]>()];
  const visit = (target: string, position: Position): Visit => {
    const known = byTarget.get(target) ?? [];
    const same = known.find((each) => isSame(each.position, position));
    const result = same ?? { target, position, sources: [] };
    if (!same) byTarget.set(target, [...known, result]);
    visits.add(result);
    return result;
  };
  const starts = roots.map((root) => visit(root, start));
  const successes = new Set<Visit>();
  for (const here of visits) {
    if (isGoal(goals, here.target, here.position)) successes.add(here);
    for (const { to, name, conditions } of successes.has(here) ? [] : (graph.from.get(here.target) ?? [])) {
      if (!isCandidate(to) || !isAdmitted(conditions, here.position)) continue;
      const { maxDepth = Infinity } = conditions ?? {};
      const step = { maxDepth: maxDepth > LARGEST_COUNTED_DEPTH ? undefined : maxDepth };
      const inside = name === undefined ? here.position : below(here.position, { ...step, name });
      if (inside && inside.depth?.admitsObjects !== false) visit(to, inside).sources.push(here);
    }
  }
  for (const { sources } of successes) for (const source of sources) successes.add(source);
  return new Set(starts.filter((each) => successes.has(each)).map(({ target }) => target));
}

/** For each start, those of its roots from which a response gets to a goal. */
export function rootsLeadingTo(graph: ClassGraph, goals: Goals, starts: readonly Start[]): Set<string>[] {
  const leading = candidates(
    graph,
    goals,
    starts.map(({ position }) => position),
  );
  return starts.map(({ position, roots: all }, index) => {
    const bit = 1n << BigInt(index);
    const isCandidate = (target: string): boolean => ((leading.get(target) ?? 0n) & bit) !== 0n;
    const roots = all.filter(isCandidate);
    const dependsOnTheWay = position.groups?.below ?? (position.depth && graph.hasMaxDepth);
    return dependsOnTheWay ? confirmed(graph, goals, { position, roots }, isCandidate) : new Set(roots);
  });
}
