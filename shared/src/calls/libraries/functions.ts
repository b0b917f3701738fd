import { assign } from '../code/assignment';
import { unreadCall } from '../code/escape';
import { computedText } from '../code/names';
import { composedText } from '../code/operators';
import type { Call, Frame } from '../frame';
import { asArray, EMPTY_ARRAY, itemOf, merged, withEntry } from '../values/arrays';
import { anyOf, filterValue, mapValue } from '../values/either';
import { answerFor, answerOf, flagValue, isNullAnswer, isTruthy, negated } from '../values/truth';
import {
  type ArrayValue,
  leavesOf,
  listOf,
  NULL,
  PLAIN,
  plain,
  scalar,
  singlesOf,
  type Text,
  textIn,
  UNKNOWN,
  type Value,
} from '../values/value';

const RETURNS_PLAIN =
  /^(str|substr|mb_|preg_|is_|ctype_|hash|url|rawurl|base64_|json_|array_(keys?|sum|search)|in_array$|[lr]?trim$|[lu]cfirst$|implode$|explode$|join$|md5$|sha1$|uniqid$|date$|time$|microtime$|ceil$|floor$|round$|abs$|intdiv$|(int|float|bool)val$|number_format$|filter_var$|range$|random_|bin2hex$|file_|basename$|.*_exists$)/;
const CHANGES_ITS_ARRAY = /^(array_(pop|shift|splice|walk\w*)|extract)$/;

/** The texts of an array that holds nothing else. */
function textsOf(value: Value | undefined): Text[] | undefined {
  if (value?.kind !== 'array' || value.rest || value.entries.some(({ optional }) => optional))
    return undefined;
  const texts = value.entries.flatMap((entry) => (entry.value.kind === 'text' ? [entry.value] : []));
  return texts.length === value.entries.length ? texts : undefined;
}

/** An array of which some items are left out, by a test that is not followed. */
function someOf(array: ArrayValue): ArrayValue {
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

function formatted(frame: Frame, call: Call): Value {
  const texts = textsOf({ kind: 'array', entries: call.arguments });
  const [format, ...values] = texts?.map(({ string }) => string.text) ?? [];
  const pieces = format?.split('%s') ?? [];
  if (!texts || pieces.length !== values.length + 1 || pieces.join('').includes('%')) return plain('string');
  return composedText(
    frame,
    pieces.map((piece, index) => piece + (values[index] ?? '')).join(''),
    texts,
    call.location,
  );
}

function arrayFunction(frame: Frame, call: Call, values: readonly Value[]): Value | undefined {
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
      // Like a loop, it calls more than once.
      if (first.kind === 'closure' && !frame.reading.followsData)
        first.call(frame, [itemOf(second ?? UNKNOWN)]);
      return asArray(second ?? UNKNOWN, (array) =>
        listOf(
          first.kind === 'closure'
            ? first.call(frame, [itemOf(array)])
            : RETURNS_PLAIN.test(textIn(first) ?? '')
              ? PLAIN
              : UNKNOWN,
          array.keys,
        ),
      );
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

/** PHP's own functions, as far as groups, types and lists pass through them. */
export function functionValue(frame: Frame, call: Call): Value {
  const values = call.arguments.map(({ value }) => value);
  const [first = UNKNOWN, ...others] = values;
  const target = call.arguments[0]?.expression;
  if (target && CHANGES_ITS_ARRAY.test(call.name)) assign(frame, target, asArray(first, someOf));
  switch (call.name) {
    case 'array_push':
    case 'array_unshift':
      if (target)
        assign(
          frame,
          target,
          merged(
            first,
            frame.loops.some(({ repeats }) => repeats) || call.isOpen
              ? listOf(call.isOpen ? UNKNOWN : anyOf(others), 'list')
              : { kind: 'array', entries: others.map((value) => ({ value })) },
          ),
        );
      return plain('int');
    case 'sprintf':
      return formatted(frame, call);
    case 'get_class':
      return first.kind === 'object' && first.exact
        ? computedText(frame, first.className, call.location)
        : plain('string');
    case 'count':
    case 'sizeof':
      return first.kind === 'array' && !first.rest && first.entries.every(({ optional }) => !optional)
        ? scalar(BigInt(first.entries.length))
        : plain('int');
    case 'empty':
      return flagValue(negated(answerFor(first, isTruthy)));
    case 'is_null':
      return flagValue(answerFor(first, isNullAnswer));
    case 'isset':
      return others.length > 0 ? plain('bool') : flagValue(negated(answerFor(first, isNullAnswer)));
    case 'is_array':
    case 'is_string':
      return flagValue(
        answerFor(first, ({ kind }) =>
          ['unknown', 'plain', 'serialized'].includes(kind)
            ? 'unknown'
            : answerOf(kind === (call.name === 'is_array' ? 'array' : 'text')),
        ),
      );
    case 'json_decode':
    case 'json_encode':
      return leavesOf(first).some(({ kind }) => kind === 'serialized') ? first : PLAIN;
    case 'call_user_func':
      return mapValue(first, (callee) =>
        callee.kind === 'closure' ? callee.call(frame, others) : unreadCall(frame, call),
      );
    default: {
      const serialized = values.flatMap(singlesOf).find((each) => each.kind === 'serialized');
      if (serialized) return { ...serialized, altered: true };
      for (const value of values.flatMap(singlesOf))
        if (value.kind === 'text') frame.reading.examined.add(value.string);
      return (
        arrayFunction(frame, call, values) ??
        (RETURNS_PLAIN.test(call.name) ? PLAIN : unreadCall(frame, call))
      );
    }
  }
}
