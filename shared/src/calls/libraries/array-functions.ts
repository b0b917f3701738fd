import { unreadCall } from '../code/escape';
import type { Call, Frame } from '../frame';
import { asArray, EMPTY_ARRAY, itemOf, merged, withEntry } from '../values/arrays';
import { anyOf, filterValue } from '../values/either';
import { answerFor, isTruthy } from '../values/truth';
import {
  type ArrayValue,
  instance,
  leavesOf,
  listOf,
  NULL,
  PLAIN,
  type Text,
  textIn,
  UNKNOWN,
  type Value,
} from '../values/value';

export const RETURNS_PLAIN =
  /^(str|substr|mb_|preg_|is_|ctype_|hash|url|rawurl|base64_|json_|array_(keys?|sum|search)|in_array$|[lr]?trim$|[lu]cfirst$|implode$|explode$|join$|md5$|sha1$|uniqid$|date$|time$|microtime$|ceil$|floor$|round$|abs$|intdiv$|(int|float|bool)val$|number_format$|filter_var$|range$|random_|bin2hex$|file_|basename$|.*_exists$)/;

/** The texts of an array that holds nothing else. */
export function textsOf(value: Value | undefined): Text[] | undefined {
  if (value?.kind !== 'array' || value.rest || value.entries.some(({ optional }) => optional))
    return undefined;
  const texts = value.entries.flatMap((entry) => (entry.value.kind === 'text' ? [entry.value] : []));
  return texts.length === value.entries.length ? texts : undefined;
}

/** An array of which some items are left out, by a test that is not followed. */
export function someOf(array: ArrayValue): ArrayValue {
  const hasNames = leavesOf(array).some(({ kind }) => kind === 'text');
  return listOf(hasNames ? PLAIN : itemOf(array), array.keys === 'map' ? 'map' : undefined);
}

function withoutEmptyItems(array: ArrayValue): ArrayValue {
  const entries = array.entries.flatMap((entry) => {
    const answer = answerFor(entry.value, isTruthy);
    const value = filterValue(entry.value, (single) => isTruthy(single) !== 'no');
    return answer === 'no'
      ? []
      : [{ ...entry, value, optional: entry.optional === true || answer === 'unknown' }];
  });
  return { ...array, entries };
}

/** Calls a closure, a function's name, or a pair of an object or class and a method's name. */
export function callbackValue(frame: Frame, call: Call, callback: Value, values: readonly Value[]): Value {
  if (callback.kind === 'closure') return callback.call(frame, values);
  const [holder, method] = callback.kind === 'array' ? callback.entries.map(({ value }) => value) : [];
  const name = textIn(method)?.toLowerCase();
  if (!holder || name === undefined)
    return RETURNS_PLAIN.test(textIn(callback) ?? '') ? PLAIN : unreadCall(frame, call);
  const receiver = holder.kind === 'text' ? { ...instance(holder.string.text), exact: true } : holder;
  return frame.reading.send(frame, receiver, {
    ...call,
    name,
    arguments: values.map((value) => ({ value })),
  });
}

function mapped(frame: Frame, call: Call, callback: Value, array: ArrayValue): ArrayValue {
  const map = (item: Value): Value => callbackValue(frame, call, callback, [item]);
  // Like a loop, it calls more than once.
  if (array.rest && !frame.reading.followsData) map(array.rest);
  return {
    ...array,
    entries: array.entries.map((entry) => ({ ...entry, value: map(entry.value) })),
    rest: array.rest && map(array.rest),
  };
}

export function arrayFunction(frame: Frame, call: Call, values: readonly Value[]): Value | undefined {
  const [first = UNKNOWN, second] = values;
  const optional = (texts: readonly Text[]): ArrayValue => ({
    kind: 'array',
    entries: texts.map((value) => ({ value, optional: true })),
  });
  switch (call.name) {
    case 'array_merge':
      return call.isOpen ? listOf(UNKNOWN) : values.reduce(merged, EMPTY_ARRAY);
    case 'array_values':
      return asArray(first, (array) => ({
        ...array,
        keys: 'list',
        entries: array.entries.map((entry) => ({ ...entry, key: undefined })),
      }));
    case 'array_unique':
    case 'array_reverse':
    case 'iterator_to_array':
      return asArray(first);
    case 'array_filter':
      return asArray(first, second ? someOf : withoutEmptyItems);
    case 'array_slice':
      return asArray(first, someOf);
    case 'array_diff': {
      const removed = values.length === 2 ? textsOf(second)?.map(textIn) : undefined;
      return asArray(first, (array) =>
        removed && textsOf(array)
          ? { ...array, entries: array.entries.filter(({ value }) => !removed.includes(textIn(value))) }
          : someOf(array),
      );
    }
    case 'array_intersect': {
      const lists = values.map(textsOf).filter((list) => list !== undefined);
      const common = lists[0]?.filter((text) =>
        lists.every((list) => list.map(textIn).includes(textIn(text))),
      );
      if (!common) return asArray(first, someOf);
      return lists.length === values.length
        ? { kind: 'array', entries: common.map((value) => ({ value })) }
        : optional(common);
    }
    case 'array_map':
      return values.length === 2
        ? asArray(second ?? UNKNOWN, (array) => mapped(frame, call, first, array))
        : listOf(UNKNOWN);
    case 'reset':
    case 'end':
    case 'current':
    case 'array_pop':
    case 'array_shift':
      return anyOf([itemOf(first), NULL]);
    case 'compact':
      return values.reduce(
        (array: ArrayValue, name) =>
          withEntry(array, {
            key: textIn(name),
            value: frame.state.variables.get(textIn(name) ?? '') ?? UNKNOWN,
          }),
        EMPTY_ARRAY,
      );
    default:
      return undefined;
  }
}
