/** Two shapes of one value. Writing may narrow it and reading may widen it; the other way round breaks clients. */
import type { Shape } from '../../shape/model';
import { optionsOf, union } from '../../shape/shapes';
import { variantsOf } from '../../shape/variants';
import type { Wire } from '../../shape/wire';
import { byGravity, type Sides, type Verdict } from '../model';
import { secretsIn } from '../secrets';
import { described, quoted } from '../wording';
import { codeDifference } from './code';
import { keysOf } from './keys';
import { compareScalars, jsonTypeOf } from './scalars';
import type { Wires } from './wires';

const MAX_DETAILS = 3;

function isObject(shape: Shape): boolean {
  return shape.kind === 'object' || shape.kind === 'record';
}

function isSameClass({ nameNow }: Wires, was: Shape, is: Shape): boolean {
  if (was.kind === 'class') return is.kind === 'class' && nameNow(was.className) === is.className;
  return was.kind === 'object' && is.kind === 'object' && nameNow(was.className) === is.className;
}

function isSameSort(was: Shape, is: Shape): boolean {
  return was.kind === is.kind && was.kind !== 'object' && jsonTypeOf(was) === jsonTypeOf(is);
}

/** Whether a client may take one for the other, so that it is worth looking inside. */
function isAlike(was: Shape, is: Shape): boolean {
  if ('item' in was && 'item' in is) return was.kind === 'array' || is.kind === 'array';
  return (
    (isObject(was) && isObject(is)) || (jsonTypeOf(was) !== undefined && jsonTypeOf(was) === jsonTypeOf(is))
  );
}

/** Takes the matching options out of both sides. */
function takePairs(options: Sides<Shape[]>, matches: (was: Shape, is: Shape) => boolean): Sides<Shape>[] {
  return [...options.before].flatMap((before) => {
    const index = options.after.findIndex((is) => matches(before, is));
    const [after] = index < 0 ? [] : options.after.splice(index, 1);
    if (after) options.before.splice(options.before.indexOf(before), 1);
    return after ? { before, after } : [];
  });
}

function withVariants(wire: Wire, options: readonly Shape[]): Shape[] {
  return options.flatMap((shape) =>
    shape.kind === 'class' ? optionsOf(variantsOf(wire, shape.className)) : shape,
  );
}

/** Objects of different classes, or arrays that code builds. */
function compareInside(wires: Wires, { before, after }: Sides<Shape>): Verdict[] {
  const names = [before, after].flatMap((shape) => (shape.kind === 'object' ? shape.className : []));
  for (const name of names) wires.absorbed.add(name);
  const pair = names.join(' ');
  if (names.length === 2 && wires.visited.has(pair)) return [];
  wires.visited.add(pair);
  const keys = { before: keysOf(wires.before, before), after: keysOf(wires.after, after) };
  const differences = wires.compareKeys(wires, keys).sort(byGravity);
  const [gravest] = differences;
  if (!gravest) return [];
  const details = differences.map(({ key, text }) => `${key === undefined ? 'it' : quoted(key)} ${text}`);
  const more = details.length > MAX_DETAILS ? [`${details.length - MAX_DETAILS} more changes`] : [];
  const start = after.kind === 'object' ? `is now ${described(after)}` : 'has changed inside';
  return [
    {
      level: gravest.level,
      kind: gravest.kind === 'code-changed' ? 'code-changed' : 'type-changed',
      text: `${start}: ${[...details.slice(0, MAX_DETAILS), ...more].join('; ')}`,
      location: after.kind === 'record' ? (gravest.location ?? after.fields[0]?.location) : undefined,
      secrets: differences.flatMap(({ secrets }) => secrets ?? []),
    },
  ];
}

function comparePair(wires: Wires, pair: Sides<Shape>): Verdict[] {
  const { before, after } = pair;
  if (isObject(after)) return compareInside(wires, pair);
  if (before.kind === 'unknown' && after.kind === 'unknown') {
    // With more types declared, the same code is followed further. A new call shows in the method that makes it.
    const followed = Math.max(1, Math.min(before.code.length, after.code.length));
    const difference = codeDifference(wires, {
      before: before.code.slice(0, followed),
      after: after.code.slice(0, followed),
    });
    const text = `may differ, because its code has changed and ${after.reason}`;
    return difference ? [{ level: 'unknown', kind: 'code-changed', text, ...difference }] : [];
  }
  if (!('item' in before && 'item' in after)) return compareScalars(wires, pair);
  const inside = compareValues(wires, { before: before.item, after: after.item });
  const whole = `was ${described(before)} and is now ${described(after)}`;
  if (before.kind !== after.kind && !wires.isXml && inside.every(({ level }) => level === 'safe'))
    return [{ level: 'unknown', kind: 'type-changed', text: whole }];
  return inside.map((verdict) => {
    if (verdict.kind !== 'type-changed') return verdict;
    return {
      ...verdict,
      text: verdict.text.startsWith('was ') ? whole : `has items of which each ${verdict.text}`,
    };
  });
}

function compareUnmatched(wires: Wires, { before, after }: Sides<Shape[]>): Verdict[] {
  const [was, is] = [described(union(before)), described(union(after))];
  const thrown = after.find((shape) => shape.kind === 'throws');
  if (thrown) {
    const text = `now makes JMS throw: ${quoted(thrown.thrown.message)}`;
    return [{ level: 'breaking', kind: 'exception-changed', text }];
  }
  if (before.some(({ kind }) => kind === 'throws'))
    return [{ level: 'safe', kind: 'exception-changed', text: 'no longer makes JMS throw' }];
  const unknown = [...after, ...before].find((shape) => shape.kind === 'unknown');
  const secrets = wires.isReading ? [] : secretsIn(wires.after, union(after));
  const verdict = (level: Verdict['level'], text: string): Verdict[] => [
    {
      level: unknown && level !== 'safe' ? 'unknown' : level,
      kind: 'type-changed',
      text,
      location: unknown && after.includes(unknown) ? unknown.code[0] : undefined,
      secrets,
    },
  ];
  if (before.length > 0 && after.length > 0) return verdict('breaking', `was ${was} and is now ${is}`);
  if (before.length > 0) return verdict(wires.isReading ? 'breaking' : 'safe', `can no longer be ${was}`);
  if (after.length === 0) return [];
  const subtypes = after.every(({ kind }) => kind === 'object');
  return verdict(wires.isReading ? 'safe' : subtypes ? 'exposed' : 'breaking', `may now also be ${is}`);
}

export function compareValues(wires: Wires, shapes: Sides<Shape>): Verdict[] {
  const direct = { before: [...optionsOf(shapes.before)], after: [...optionsOf(shapes.after)] };
  // A class that stays has changes of its own.
  const staysClass = (was: Shape, is: Shape): boolean => isSameClass(wires, was, is);
  takePairs(direct, staysClass);
  const options = {
    before: withVariants(wires.before, direct.before),
    after: withVariants(wires.after, direct.after),
  };
  const tags = takePairs(options, staysClass).flatMap(({ before, after }) =>
    before.kind === 'object' && after.kind === 'object' && before.tag && after.tag
      ? { before: before.tag.value, after: after.tag.value }
      : [],
  );
  const pairs = [...tags, ...takePairs(options, isSameSort), ...takePairs(options, isAlike)];
  return [...pairs.flatMap((pair) => comparePair(wires, pair)), ...compareUnmatched(wires, options)];
}
