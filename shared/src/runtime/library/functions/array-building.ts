import { asciiLower, asciiUpper, fromBinary, toBinary } from '../../bytes';
import { numericValue, toFloat, toInt } from '../../coercion';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, PhpObject, type PhpKey, type PhpValue } from '../../value';
import { define, type Call, type FunctionEntry } from '../define';
import { checkNesting, renumbered, unkeyed, valueList, type Entry } from '../entries';
import * as p from '../parameters';
import { rangeOf } from '../range';
import { chunks } from './strings';

const keepsKeys = p.optional(p.bool, false);

function keyFrom(value: PhpValue, host: Host): PhpKey {
  return typeof value === 'bigint' ? value : host.stringify(value);
}

function enter(array: PhpArray, host: Host, depth: number): PhpArray {
  checkNesting(depth);
  host.spend(array.size);
  return array.copy();
}

function replaceRecursively(base: PhpArray, other: PhpArray, host: Host, depth = 0): PhpArray {
  const result = enter(base, host, depth);
  host.spend(other.size);
  for (const [key, value] of other) {
    const old = result.get(key);
    const bothArrays = old instanceof PhpArray && value instanceof PhpArray;
    result.set(key, bothArrays ? replaceRecursively(old, value, host, depth + 1) : value);
  }
  return result;
}

function mergeRecursively(base: PhpArray, other: PhpArray, host: Host, depth = 0): PhpArray {
  const asArray = (value: PhpValue): PhpArray => {
    if (value instanceof PhpObject)
      throw new NotEvaluated('array_merge_recursive() is not supported with objects under one key');
    return value instanceof PhpArray ? value : PhpArray.list([value]);
  };
  const result = enter(base, host, depth);
  host.spend(other.size);
  for (const [key, value] of other) {
    const old = result.get(key);
    if (typeof key !== 'string') result.push(value);
    else
      result.set(
        key,
        old === undefined ? value : mergeRecursively(asArray(old), asArray(value), host, depth + 1),
      );
  }
  return result;
}

function steps<Value extends PhpValue>(
  span: number,
  step: number,
  call: Call,
  valueAt: (index: number) => Value,
): Value[] {
  if (step === 0 || (span > 0 && step > span))
    throw call.invalid('step', 'must not exceed the specified range');
  const length = span === 0 ? 1 : Math.floor(span / step + 1e-9) + 1;
  if (!Number.isFinite(length)) throw new NotEvaluated('the range has no end');
  call.host.spend(length);
  return Array.from({ length }, (_, index) => valueAt(index));
}

function range(start: PhpValue, end: PhpValue, signedStep: bigint | number, call: Call): PhpValue[] {
  const step = Math.abs(Number(signedStep));
  const areStrings = typeof start === 'string' && typeof end === 'string' && start !== '' && end !== '';
  const [first, last] = areStrings ? [numericValue(start), numericValue(end)] : [start, end];
  if (typeof first === 'number' || typeof last === 'number' || typeof signedStep === 'number') {
    const [from, to] = [toFloat(start), toFloat(end)];
    if (from === to) return [from];
    const values = steps(
      Math.abs(to - from),
      step,
      call,
      (index) => from + Math.sign(to - from) * index * step,
    );
    // Rounding may carry the last value past the end.
    return values.filter((value) => (from < to ? value <= to : value >= to));
  }
  const areLetters = areStrings && first === undefined && last === undefined;
  const bound = (value: PhpValue): bigint =>
    areLetters ? BigInt(toBinary(String(value)).charCodeAt(0)) : toInt(value);
  const [from, to] = [bound(start), bound(end)];
  if (areLetters && from === to) return [fromBinary(String.fromCharCode(Number(from)))];
  return steps(Math.abs(Number(to - from)), step, call, (index) => {
    const value = from + BigInt(index) * BigInt(to < from ? -step : step);
    return areLetters ? fromBinary(String.fromCharCode(Number(value))) : value;
  });
}

export const arrayBuildingFunctions: readonly FunctionEntry[] = [
  define('array_values', { array: p.array }, ({ array }) => PhpArray.list(array.values())),
  define('array_merge', { arrays: p.rest(p.array) }, ({ arrays }) =>
    renumbered(arrays.flatMap((array) => [...array])),
  ),
  define('array_merge_recursive', { arrays: p.rest(p.array) }, ({ arrays }, { host }) =>
    arrays.reduce((result, array) => mergeRecursively(result, array, host), new PhpArray()),
  ),
  define('array_replace', { array: p.array, replacements: p.rest(p.array) }, ({ array, replacements }) =>
    PhpArray.from([array, ...replacements].flatMap((each) => [...each])),
  ),
  define(
    'array_replace_recursive',
    { array: p.array, replacements: p.rest(p.array) },
    ({ array, replacements }, { host }) =>
      replacements.reduce((result, other) => replaceRecursively(result, other, host), array),
  ),
  define('array_combine', { keys: p.array, values: p.array }, ({ keys, values }, call) => {
    if (keys.size !== values.size)
      throw call.invalid('keys', 'and argument #2 ($values) must have the same number of elements');
    const items = values.values();
    return PhpArray.from(keys.values().map((key, index) => [keyFrom(key, call.host), items[index] ?? null]));
  }),
  define('array_flip', { array: p.array }, ({ array }, call) =>
    PhpArray.from(
      [...array].flatMap(([key, value]): Entry[] => {
        if (typeof value === 'string' || typeof value === 'bigint') return [[value, key]];
        call.warn('Can only flip string and integer values, entry skipped');
        return [];
      }),
    ),
  ),
  define(
    'array_fill',
    { start_index: p.int64, count: p.int, value: p.mixed },
    ({ start_index: start, count, value }, call) => {
      if (count < 0) throw call.invalid('count', 'must be greater than or equal to 0');
      call.host.spend(count);
      return PhpArray.from(Array.from({ length: count }, (_, index) => [start + BigInt(index), value]));
    },
  ),
  define('array_fill_keys', { keys: p.array, value: p.mixed }, ({ keys, value }, { host }) =>
    PhpArray.from(keys.values().map((key) => [keyFrom(key, host), value])),
  ),
  define(
    'array_pad',
    { array: p.array, length: p.int, value: p.mixed },
    ({ array, length, value }, { host }) => {
      const missing = Math.abs(length) - array.size;
      if (missing <= 0) return array;
      host.spend(missing);
      const padding = unkeyed(Array.from({ length: missing }, () => value));
      return renumbered(length < 0 ? [...padding, ...array] : [...array, ...padding]);
    },
  ),
  define(
    'array_slice',
    { array: p.array, offset: p.int, length: p.maybe(p.int), preserve_keys: keepsKeys },
    ({ array, offset, length, preserve_keys }) =>
      (preserve_keys ? PhpArray.from : renumbered)([...array].slice(...rangeOf(array.size, offset, length))),
  ),
  define('array_reverse', { array: p.array, preserve_keys: keepsKeys }, ({ array, preserve_keys }) =>
    (preserve_keys ? PhpArray.from : renumbered)([...array].reverse()),
  ),
  define(
    'array_chunk',
    { array: p.array, length: p.int, preserve_keys: keepsKeys },
    ({ array, length, preserve_keys }, call) => {
      if (length < 1) throw call.invalid('length', 'must be greater than 0');
      return PhpArray.list(
        chunks([...array], length, call.host).map((chunk) =>
          preserve_keys ? PhpArray.from(chunk) : valueList(chunk),
        ),
      );
    },
  ),
  define('array_change_key_case', { array: p.array, case: p.optional(p.int, 0) }, (args) =>
    PhpArray.from(
      [...args.array].map(([key, value]) => [(args.case ? asciiUpper : asciiLower)(String(key)), value]),
    ),
  ),
  define(
    'range',
    { start: p.mixed, end: p.mixed, step: p.optional(p.number, 1n) },
    ({ start, end, step }, call) => PhpArray.list(range(start, end, step, call)),
  ),
];
