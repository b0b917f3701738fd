/** The groups and versions in which a key is written. Conditions are symbolic, so a few contexts stand for all. */
import { groupsOf } from '../../metadata/groups';
import { versionCompare } from '../../runtime/version-compare';
import { onBoth, type Gate, type Side, type Sides } from '../model';
import { gateOf, type Key } from './keys';

/** Stands for the groups that no condition names. */
export const OTHER_GROUPS = '';

/** Points on the line of versions: `2i + 1` is the bound at index i, and the even ones lie between bounds. */
class VersionLine {
  private readonly bounds: string[];

  constructor(gates: readonly Gate[]) {
    const all = gates.flat().flatMap(({ since, until }) => [since ?? [], until ?? []].flat());
    this.bounds = all
      .sort(versionCompare)
      .filter((bound, index) => index === 0 || versionCompare(bound, all[index - 1] ?? '') !== 0);
  }

  get points(): number[] {
    return Array.from({ length: 2 * this.bounds.length + 1 }, (_, point) => point);
  }

  admits(gate: Gate, point: number): boolean {
    const pointOf = (bound: string): number =>
      2 * this.bounds.findIndex((each) => versionCompare(each, bound) === 0) + 1;
    return gate.every(
      ({ since, until }) =>
        (since === undefined || point >= pointOf(since)) && (until === undefined || point <= pointOf(until)),
    );
  }

  /** Such as `before 2.0` and `after 1.9 up to 2.9`. All points together have no name. */
  ranges(points: readonly number[]): string[] {
    const starts = points.filter((point) => !points.includes(point - 1));
    const ends = points.filter((point) => !points.includes(point + 1));
    return starts.flatMap((start, index) => {
      const end = ends[index] ?? start;
      const [low, high] = [this.bounds[Math.floor((start - 1) / 2)], this.bounds[Math.floor(end / 2)]];
      if (start === end && start % 2 === 1) return low ?? [];
      const from = low === undefined ? '' : `${start % 2 === 1 ? 'from' : 'after'} ${low}`;
      const to = high === undefined ? '' : `${end % 2 === 1 ? 'up to' : 'before'} ${high}`;
      return `${from} ${to}`.trim() || [];
    });
  }
}

export interface Contexts {
  readonly groups: readonly string[];
  readonly versions: readonly string[];
}

export interface ContextChanges {
  readonly lost: Contexts;
  readonly gained: Contexts;
  /** The alternatives that stand for each other in some context. */
  readonly pairs: readonly Sides<Key>[];
}

function namedGroups(gates: readonly Gate[]): string[] {
  return [...new Set(gates.flat().flatMap(groupsOf))];
}

function inGroup(gate: Gate, group: string | undefined): boolean {
  return group === undefined || gate.every((conditions) => groupsOf(conditions).includes(group));
}

/** No groups are named for a key that is in all of them. */
export function contextsOf(keys: readonly Key[]): Contexts {
  const gates = keys.map(gateOf);
  const line = new VersionLine(gates);
  return {
    groups: namedGroups(gates).filter((group) => gates.some((gate) => inGroup(gate, group))),
    versions: line.ranges(line.points.filter((point) => gates.some((gate) => line.admits(gate, point)))),
  };
}

export function compareContexts(keys: Sides<readonly Key[]>): ContextChanges {
  const gated = onBoth(keys, (side) => side.map((key) => ({ key, gate: gateOf(key) })));
  const gates = [...gated.before, ...gated.after].map(({ gate }) => gate);
  const line = new VersionLine(gates);
  const groups = [...namedGroups(gates), OTHER_GROUPS];
  const written = (side: Side, group: string | undefined, point?: number): Key | undefined =>
    gated[side].findLast(
      ({ gate }) => inGroup(gate, group) && (point === undefined || line.admits(gate, point)),
    )?.key;
  const onlyIn = (side: Side, other: Side): Contexts => ({
    groups: groups.filter((group) =>
      [undefined, ...line.points].some(
        (point) =>
          written(side, group, point) && !written(other, group, point) && written(other, undefined, point),
      ),
    ),
    versions: line.ranges(
      line.points.filter((point) => written(side, undefined, point) && !written(other, undefined, point)),
    ),
  });

  const pairs: Sides<Key>[] = [];
  const contexts = [...groups, undefined].flatMap((group) => line.points.map((point) => ({ group, point })));
  for (const { group, point } of [...contexts, { group: undefined, point: undefined }]) {
    const [before, after] = [written('before', group, point), written('after', group, point)];
    if (before && after && !pairs.some((pair) => pair.before === before && pair.after === after))
      pairs.push({ before, after });
  }
  return { lost: onlyIn('before', 'after'), gained: onlyIn('after', 'before'), pairs };
}
