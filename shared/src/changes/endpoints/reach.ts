/** Which classes an endpoint's response gets to, and under which context. */
import { isDeepStrictEqual } from 'node:util';
import { derived, derivedByKey } from '../../incremental/derived';
import { PhpThrow } from '../../runtime/errors';
import type { PhpArray } from '../../runtime/value';
import {
  excludingOption,
  type Position,
  positionBelow,
  rootPosition,
  type Step,
} from '../../shape/exclusion';
import { groupsToPhp } from '../../shape/groups';
import type { Wire } from '../../shape/wire';
import {
  type Audience,
  type Comparison,
  type Gate,
  onBoth,
  type ReachedEndpoint,
  type Response,
  type ResponseContext,
  type Side,
  SIDES,
  type Sides,
} from '../model';
import { graphOf, nodeOf, targetsIn, variantsBehind } from '../scope/graph';

export type Reach = ReadonlyMap<string, readonly Position[]>;

export function startOf({ groups, ...options }: ResponseContext): Position {
  return rootPosition({ ...options, groups: groups && groupsToPhp(groups) });
}

/** Undefined where nested groups are malformed there, so that JMS throws. */
export function below(position: Position, step: Step): Position | undefined {
  try {
    return positionBelow(position, step);
  } catch (error) {
    if (error instanceof PhpThrow) return undefined;
    throw error;
  }
}

export function passes(gate: Gate, position: Position): boolean {
  return gate.every((conditions) => excludingOption(conditions, position) === undefined);
}

function isSamePosition(one: Position, other: Position): boolean {
  const entriesOf = ({ groups }: Position): PhpArray | undefined => groups?.below?.entries;
  return (
    one.depth?.room === other.depth?.room &&
    entriesOf(one) === entriesOf(other) &&
    isDeepStrictEqual(one.groups?.names, other.groups?.names)
  );
}

interface Start {
  readonly wire: Wire;
  readonly targets: readonly string[];
  readonly context: ResponseContext;
}

const walk = derived(({ wire, targets, context }: Start): Reach => {
  const reach = new Map<string, Position[]>();
  const queue = targets.map((target) => ({ target, position: startOf(context) }));
  for (const { target, position } of queue) {
    const known = reach.get(target) ?? [];
    if (known.some((each) => isSamePosition(each, position))) continue;
    reach.set(target, [...known, position]);
    const variants = variantsBehind(wire, target);
    for (const variant of variants ?? []) queue.push({ target: variant, position });
    for (const { name, conditions, targets: next } of variants ? [] : nodeOf(wire, target).edges) {
      const inside =
        (!conditions || passes([conditions], position)) &&
        below(position, { name, maxDepth: conditions?.maxDepth });
      if (inside) for (const each of next) queue.push({ target: each, position: inside });
    }
  }
  return reach;
});

/** Endpoints with the same classes and context share one walk, which outlasts edits of their actions. */
const startsOn = derived((_wire: Wire) => new Map<string, Start>());

export function reachOf(
  comparison: Comparison,
  side: Side,
  { shape }: Response,
  context: ResponseContext,
): Reach {
  const wire = graphOf(comparison, side);
  const targets = targetsIn(shape);
  const [starts, key] = [startsOn(wire), JSON.stringify([targets, context])];
  const start = starts.get(key) ?? { wire, targets, context };
  starts.set(key, start);
  return walk(start);
}

/** An endpoint on both sides: by its route's name, or else by its method and path. */
export const responsePairs = derived((comparison: Comparison): Sides<Response | undefined>[] => {
  const old = new Map(
    comparison.plugins.responses(comparison.before).map((response) => [response.route, response]),
  );
  const take = (before: Response | undefined): Response | undefined =>
    before && old.delete(before.route) ? before : undefined;
  const pairs = comparison.plugins
    .responses(comparison.after)
    .map((after) => ({
      before: old.get(after.route)?.title === after.title ? take(old.get(after.route)) : undefined,
      after,
    }))
    .map(({ before, after }) => ({
      before: before ?? take([...old.values()].find(({ title }) => title === after.title)),
      after,
    }))
    .map(({ before, after }) => ({ before: before ?? take(old.get(after.route)), after }));
  return [...pairs, ...Array.from(old.values(), (before) => ({ before, after: undefined }))];
});

const pairsReaching = derivedByKey((comparison: Comparison, key) => {
  const [before = '', after = ''] = key.split(' ');
  const classes = { before, after };
  return responsePairs(comparison).flatMap((pair) => {
    const positions = onBoth(SIDES, (side) => {
      const response = pair[side];
      return (
        (response && reachOf(comparison, side, response, response.widestContext).get(classes[side])) ?? []
      );
    });
    return positions.before.length + positions.after.length > 0 ? { pair, positions } : [];
  });
});

/** One whose groups cannot be read counts wherever it gets to the class. */
export function endpointsReached(
  comparison: Comparison,
  { classes, gates, isAboutAccess }: Audience,
): ReachedEndpoint[] {
  return pairsReaching(comparison, `${classes.before ?? ''} ${classes.after ?? ''}`).flatMap(
    ({ pair, positions }) => {
      const { before, after } = onBoth(SIDES, (side) =>
        positions[side].some((position) => gates[side].some((gate) => passes(gate, position))),
      );
      const response = pair.after ?? pair.before;
      const isReached = !response?.isContextKnown || (isAboutAccess ? before !== after : before && after);
      return response && isReached ? { route: response.route, title: response.title } : [];
    },
  );
}
