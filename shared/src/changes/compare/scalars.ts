/** Two shapes that have the same JSON type and no parts. */
import type { Shape, WireValue } from '../../shape/model';
import type { Sides, Verdict } from '../model';
import { placeNow } from '../places';
import { described, listed, quoted, theNamed, valueText } from '../wording';
import type { Wires } from './wires';

const JSON_TYPES = new Map([
  ['bigint', 'int'],
  ['number', 'float'],
  ['boolean', 'bool'],
]);
const DATE_SHORTHANDS = new Map([
  ['c', 'Y-m-d\\TH:i:sP'],
  ['r', 'D, d M Y H:i:s O'],
]);

export function jsonTypeOf(shape: Shape): string | undefined {
  if (shape.kind === 'scalar') return shape.type;
  if (shape.kind === 'date') return shape.format === 'U' ? 'int' : 'string';
  if (shape.kind !== 'values') return undefined;
  const type = typeof (shape.values.find(({ value }) => value !== null)?.value ?? '');
  return JSON_TYPES.get(type) ?? type;
}

/** One spelling for the formats that write the same. */
function normalFormat(format: string): string {
  return format.replace(
    /\\.|[cr]/gs,
    (part) => DATE_SHORTHANDS.get(part) ?? part.replace(/\\(?=[^a-zA-Z\\])/, ''),
  );
}

function compareReadingFormats({ before, after }: Sides<readonly string[]>): Verdict[] {
  const lost = before.filter((format) => !after.includes(format)).map(quoted);
  const gained = after.filter((format) => !before.includes(format)).map(quoted);
  if (lost.length > 0)
    return [{ level: 'breaking', kind: 'type-changed', text: `is no longer read as ${listed(lost, 'or')}` }];
  return gained.length > 0
    ? [{ level: 'safe', kind: 'type-changed', text: `is now also read as ${listed(gained)}` }]
    : [];
}

function compareLists(wires: Wires, { before, after }: Sides<readonly WireValue[]>): Verdict[] {
  const without = (values: readonly WireValue[], others: readonly WireValue[]): WireValue[] => {
    const known = new Set(others.map(({ value }) => value));
    return values.filter(({ value }) => !known.has(value));
  };
  const [lost, gained] = [without(before, after), without(after, before)];
  if (lost.length + gained.length === 0) return [];
  const text = [
    ...(lost.length > 0 ? [`no longer has ${theNamed('value', lost.map(valueText))}`] : []),
    ...(gained.length > 0 ? [`has ${theNamed('new value', gained.map(valueText))}`] : []),
  ].join(', and ');
  const location = gained[0]?.location ?? (lost[0]?.location && placeNow(wires.comparison, lost[0].location));
  const level = lost.length > 0 ? 'breaking' : wires.isReading ? 'safe' : 'exposed';
  return [{ level, kind: 'values-changed', text, location }];
}

export function compareScalars(wires: Wires, { before, after }: Sides<Shape>): Verdict[] {
  const verdict = (level: Verdict['level']): Verdict[] => [
    { level, kind: 'type-changed', text: `was ${described(before)} and is now ${described(after)}` },
  ];
  if (before.kind === 'values' && after.kind === 'values')
    return compareLists(wires, { before: before.values, after: after.values });
  if (before.kind === 'date' && after.kind === 'date') {
    if (before.read && after.read) return compareReadingFormats({ before: before.read, after: after.read });
    return normalFormat(before.format) === normalFormat(after.format) ? [] : verdict('breaking');
  }
  if (before.kind === 'scalar' && after.kind === 'scalar') {
    if (before.format === after.format) return [];
    return verdict(before.format && after.format ? 'breaking' : 'unknown');
  }
  if (before.kind === after.kind) return [];
  // A plain string may always have held one of the values, or a date in that format.
  if (before.kind === 'scalar' && after.kind === 'values')
    return verdict(wires.isReading ? 'breaking' : 'safe');
  if (before.kind === 'values' && after.kind === 'scalar')
    return verdict(wires.isReading ? 'safe' : 'exposed');
  return verdict(before.kind === 'scalar' || after.kind === 'scalar' ? 'unknown' : 'breaking');
}
