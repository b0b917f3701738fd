/** Which classes an endpoint's response gets to, and under which context. */
import { isDeepStrictEqual } from 'node:util';
import { derived } from '../../incremental/derived';
import { PhpThrow } from '../../runtime/errors';
import type { PhpArray } from '../../runtime/value';
import { isAdmitted, type Position, positionBelow, rootPosition, type Step } from '../../shape/exclusion';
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
  return gate.every((conditions) => isAdmitted(conditions, position));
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
        isAdmitted(conditions, position) && below(position, { name, maxDepth: conditions?.maxDepth });
      if (inside) for (const each of next) queue.push({ target: each, position: inside });
    }
  }
  return reach;
});

/** Endpoints with the same classes and context share one walk, which outlasts edits of their actions. */
const startsOn = derived((_wire: Wire) => ({
  byContent: new Map<string, Start>(),
  byContext: new WeakMap<ResponseContext, Start>(),
}));

/** `given` is one of the response's two contexts. */
export function reachOf(
  comparison: Comparison,
  side: Side,
  { shape, isContextKnown }: Response,
  given: ResponseContext,
): Reach {
  const wire = graphOf(comparison, side);
  const { byContent, byContext } = startsOn(wire);
  let start = byContext.get(given);
  if (!start) {
    // One whose groups cannot be read may get anywhere.
    const context = isContextKnown ? given : { ...given, groups: undefined, version: undefined };
    const targets = targetsIn(shape);
    const content = JSON.stringify([targets, context]);
    start = byContent.get(content) ?? { wire, targets, context };
    byContent.set(content, start);
    byContext.set(given, start);
  }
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

/** Whether a key is sent: always (2), with some of the groups (1) or never (0). */
function certaintyOf(
  comparison: Comparison,
  side: Side,
  response: Response | undefined,
  { classes, gates }: Audience,
): number {
  const contexts = response ? [response.context, response.widestContext] : [];
  return contexts.filter((context) => {
    const positions = response && reachOf(comparison, side, response, context).get(classes[side] ?? '');
    return positions?.some((position) => gates[side].some((gate) => passes(gate, position)));
  }).length;
}

export function endpointsReached(comparison: Comparison, audience: Audience): ReachedEndpoint[] {
  return responsePairs(comparison).flatMap((pair): ReachedEndpoint | [] => {
    const response = pair.after ?? pair.before;
    if (!response) return [];
    const { route, title, isContextKnown } = response;
    const { before, after } = onBoth(SIDES, (side) => certaintyOf(comparison, side, pair[side], audience));
    if (audience.isAboutAccess && before !== after)
      return { route, title, effect: after < before ? 'loses' : 'gains' };
    return before > 0 && after > 0 && !(audience.isAboutAccess && isContextKnown) ? { route, title } : [];
  });
}
