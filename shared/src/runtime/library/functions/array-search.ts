import { toInt } from '../../coercion';
import { looseEquals, strictEquals } from '../../comparison';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, PhpObject, type PhpKey, type PhpValue } from '../../value';
import { toArrayKey } from '../array-key';
import { CONSTANT_TIME, define, type FunctionEntry } from '../define';
import type { Entry } from '../entries';
import * as p from '../parameters';
import { SortFlag, valueOrder } from './sorting';

const strict = p.optional(p.bool, false);

function matches(needle: PhpValue, isStrict: boolean, host: Host): (entry: Entry) => boolean {
  return ([, value]) => (isStrict ? strictEquals : looseEquals)(needle, value, host);
}

function keyTest(name: string): FunctionEntry {
  return define(
    name,
    { key: p.mixed, array: p.array },
    ({ key, array }, { host }) => array.has(toArrayKey(key, host)),
    CONSTANT_TIME,
  );
}

/** `array_diff$suffix` and `array_intersect$suffix`, which tell entries apart by a text. */
function setFunctions(suffix: string, identify: (entry: Entry, host: Host) => string): FunctionEntry[] {
  return ['diff', 'intersect'].map((operation) =>
    define(
      `array_${operation}${suffix}`,
      { array: p.array, arrays: p.rest(p.array) },
      ({ array, arrays }, { host }) => {
        const others = arrays.map((other) => new Set([...other].map((entry) => identify(entry, host))));
        const stays = (entry: Entry): boolean =>
          others.every((other) => other.has(identify(entry, host)) === (operation === 'intersect'));
        return PhpArray.from([...array].filter(stays));
      },
    ),
  );
}

/** `array_udiff` and `array_uintersect`, whose last argument compares two values. */
function customSetFunction(operation: string): FunctionEntry {
  return define(
    `array_u${operation}`,
    { array: p.array, rest: p.rest(p.mixed) },
    ({ array, rest }, { host }) => {
      const others = rest.slice(0, -1);
      if (others.length === 0 || !others.every((other) => other instanceof PhpArray))
        throw new NotEvaluated(`array_u${operation}() is supported for arrays and a callback`);
      const order = (left: PhpValue, right: PhpValue): bigint =>
        toInt(host.callValue(rest.at(-1) ?? null, [left, right]));
      const equals = (left: PhpValue, right: PhpValue): boolean => {
        const forwards = order(left, right);
        // PHP sorts the arrays first, so a callback that is not an order gives an accident.
        if (forwards !== 0n && forwards * order(right, left) >= 0n)
          throw new NotEvaluated('the callback gives no order of the values');
        return forwards === 0n;
      };
      const stays = ([, value]: Entry): boolean =>
        others.every(
          (other) => other.values().some((item) => equals(value, item)) === (operation === 'intersect'),
        );
      return PhpArray.from([...array].filter(stays));
    },
  );
}

function unique(array: PhpArray, flags: number, host: Host): PhpArray {
  const result = new PhpArray();
  const texts = new Set<string>();
  const order = valueOrder(flags, host);
  for (const [key, value] of array) {
    const isNew =
      flags === SortFlag.STRING
        ? texts.size < texts.add(host.stringify(value)).size
        : result.values().every((other) => order(other, value) !== 0);
    if (isNew) result.set(key, value);
  }
  return result;
}

function cell(row: PhpValue, key: PhpKey, host: Host): PhpValue | undefined {
  if (!(row instanceof PhpObject)) return row instanceof PhpArray ? row.get(key) : undefined;
  const value = host.publicProperties(row).get(key);
  if (value === undefined && row.className !== 'stdClass') {
    throw new NotEvaluated(
      `whether array_column() can read ${row.className}::$${key} depends on where it is called`,
    );
  }
  return value;
}

const columnKey = p.nullable({ type: 'mixed', accept: (value, { host }) => toArrayKey(value, host) });

export const arraySearchFunctions: readonly FunctionEntry[] = [
  define('in_array', { needle: p.mixed, haystack: p.array, strict }, (args, { host }) =>
    [...args.haystack].some(matches(args.needle, args.strict, host)),
  ),
  define(
    'array_search',
    { needle: p.mixed, haystack: p.array, strict },
    (args, { host }) => [...args.haystack].find(matches(args.needle, args.strict, host))?.[0] ?? false,
  ),
  define('array_keys', { array: p.array, filter_value: p.omittable(p.mixed), strict }, (args, { host }) => {
    if (args.filter_value === undefined) return PhpArray.list(args.array.keys());
    return PhpArray.list(
      [...args.array].filter(matches(args.filter_value, args.strict, host)).map(([key]) => key),
    );
  }),
  keyTest('array_key_exists'),
  keyTest('key_exists'),
  define('array_key_first', { array: p.array }, ({ array: [first] }) => first?.[0] ?? null, CONSTANT_TIME),
  define('array_key_last', { array: p.array }, ({ array }) => array.keys().at(-1) ?? null),
  define('array_is_list', { array: p.array }, ({ array }) => array.isList()),
  ...setFunctions('', ([, value], host) => host.stringify(value)),
  ...['diff', 'intersect'].map(customSetFunction),
  ...setFunctions('_key', ([key]) => String(key)),
  ...setFunctions('_assoc', ([key, value], host) => JSON.stringify([String(key), host.stringify(value)])),
  define(
    'array_unique',
    { array: p.array, flags: p.optional(p.int, SortFlag.STRING) },
    ({ array, flags }, { host }) => (array.size < 2 ? array : unique(array, flags, host)),
  ),
  define('array_count_values', { array: p.array }, ({ array }, call) => {
    const counts = new PhpArray();
    for (const value of array.values()) {
      if (typeof value === 'string' || typeof value === 'bigint')
        counts.set(value, toInt(counts.get(value) ?? 0n) + 1n);
      else call.warn('Can only count string and integer values, entry skipped');
    }
    return counts;
  }),
  define(
    'array_column',
    { array: p.array, column_key: columnKey, index_key: p.optional(columnKey, null) },
    ({ array, column_key: column, index_key: index }, { host }) => {
      const result = new PhpArray();
      for (const row of array.values()) {
        const value = column === null ? row : cell(row, column, host);
        if (value === undefined) continue;
        const key = index === null ? undefined : cell(row, index, host);
        if (key === undefined) result.push(value);
        else result.set(toArrayKey(key, host), value);
      }
      return result;
    },
  ),
];
