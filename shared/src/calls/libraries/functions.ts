import { assign } from '../code/assignment';
import { unreadCall } from '../code/escape';
import { computedText } from '../code/names';
import { composedText } from '../code/operators';
import type { Call, Frame } from '../frame';
import { asArray, merged } from '../values/arrays';
import { anyOf, mapValue } from '../values/either';
import { answerFor, answerOf, flagValue, isNullAnswer, isTruthy, negated } from '../values/truth';
import { leavesOf, listOf, PLAIN, plain, scalar, singlesOf, UNKNOWN, type Value } from '../values/value';
import { RETURNS_PLAIN, textsOf, someOf, arrayFunction, callbackValue } from './array-functions';

const CHANGES_ITS_ARRAY = /^(array_(pop|shift|splice|walk\w*)|extract)$/;

function mayReplaceItems({ name, arguments: given }: Call): boolean {
  if (!name.startsWith('array_walk')) return name === 'array_splice' && given.length > 3;
  const callback = given[1]?.expression;
  return callback?.kind !== 'closure' || callback.parameters.some(({ byReference }) => byReference);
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

/** PHP's own functions, as far as groups, types and lists pass through them. */
export function functionValue(frame: Frame, call: Call): Value {
  const values = call.arguments.map(({ value }) => value);
  const [first = UNKNOWN, ...others] = values;
  const target = call.arguments[0]?.expression;
  if (target && CHANGES_ITS_ARRAY.test(call.name))
    assign(frame, target, mayReplaceItems(call) ? listOf(UNKNOWN) : asArray(first, someOf));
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
      return mapValue(first, (callee) => callbackValue(frame, call, callee, others));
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
