import type { ExpressionOf } from '../../php/ast';
import type { Answer } from '../../php/class-info';
import { concatMapped, mappedString } from '../../text/mapped-string';
import { locate, type Location, type Span } from '../../text/span';
import type { Frame } from '../frame';
import { fork } from '../state';
import { castToArray, united } from '../values/arrays';
import { mapValue, withoutNull } from '../values/either';
import {
  answerFor,
  answerOf,
  flagValue,
  isIdentical,
  isNullAnswer,
  isTruthy,
  negated,
} from '../values/truth';
import {
  isNullValue,
  listOf,
  PLAIN,
  plain,
  scalar,
  type Single,
  type Text,
  UNKNOWN,
  type Value,
} from '../values/value';
import { branch } from './conditions';

const MAX_TEXT_LENGTH = 10_000;

/** Where a text is written or, if it comes from a constant, where that is named. */
export function placeOf({ path, via, string: { segments } }: Text): Location {
  return via ?? { path, start: segments[0]?.start ?? 0, end: segments.at(-1)?.end ?? 0 };
}

/** A text that is put together from several. It belongs to the caller that gave a part, if one did. */
export function composedText(frame: Frame, text: string, parts: readonly Text[], span: Span): Text {
  const place =
    parts.map(placeOf).find(({ path }) => path !== frame.file.path) ?? locate(frame.file.path, span);
  const string = mappedString(text, place, 'computed');
  const { examined } = frame.reading;
  if (parts.some((part) => examined.has(part.string))) examined.add(string);
  return { kind: 'text', path: place.path, string };
}

function joinedTexts(frame: Frame, parts: readonly Text[], span: Span): Text {
  const isInside = ({ path, start, end }: Location): boolean =>
    path === frame.file.path && start >= span.start && end <= span.end;
  if (!parts.map(placeOf).every(isInside))
    return composedText(frame, parts.map(({ string }) => string.text).join(''), parts, span);
  const strings = parts.map(({ string, via }) => (via ? mappedString(string.text, via, 'computed') : string));
  return { kind: 'text', path: frame.file.path, string: concatMapped(strings) };
}

export function concatenated(frame: Frame, left: Value, right: Value, span: Span): Value {
  return mapValue(left, (a) =>
    mapValue(right, (b) => {
      const serialized = [a, b].find((each) => each.kind === 'serialized');
      if (serialized) return { ...serialized, altered: true };
      const areTexts = a.kind === 'text' && b.kind === 'text' && a.string.text.length < MAX_TEXT_LENGTH;
      return areTexts ? joinedTexts(frame, [a, b], span) : plain('string');
    }),
  );
}

function compared(operator: string, a: Single, b: Single): Answer {
  if (operator === '===') return isIdentical(a, b);
  if (operator === '!==') return negated(isIdentical(a, b));
  if (operator === '!=' || operator === '<>') return negated(compared('==', a, b));
  if (operator === '==' && [a, b].some(isNullValue)) return negated(isTruthy(isNullValue(a) ? b : a));
  if (operator === '==' && a.kind === 'object') return isIdentical(a, b);
  if (operator === '==' && a.kind === 'text' && b.kind === 'text' && !/\d/.test(a.string.text))
    return isIdentical(a, b);
  if (
    a.kind !== 'scalar' ||
    b.kind !== 'scalar' ||
    typeof a.value !== 'bigint' ||
    typeof b.value !== 'bigint'
  )
    return 'unknown';
  return answerOf(operator.includes(a.value < b.value ? '<' : a.value > b.value ? '>' : '='));
}

/** An operator whose operands are both evaluated. */
export function applied(frame: Frame, operator: string, left: Value, right: Value, span: Span): Value {
  if (operator === '.') return concatenated(frame, left, right, span);
  if (/^([=!]==?|<>|[<>]=?)$/.test(operator))
    return flagValue(answerFor(left, (a) => answerFor(right, (b) => compared(operator, a, b))));
  if (operator !== '+') return PLAIN;
  return mapValue(left, (a) =>
    mapValue(right, (b) => {
      if (a.kind === 'array' && b.kind === 'array') return united(a, b);
      if ([a, b].some(({ kind }) => kind === 'array')) return listOf(UNKNOWN);
      return [a, b].some(({ kind }) => kind === 'scalar' || kind === 'plain') ? PLAIN : UNKNOWN;
    }),
  );
}

/** `$left ?? $right` */
export function coalesced(frame: Frame, left: Value, right: () => Value): Value {
  const answer = answerFor(left, isNullAnswer);
  if (answer !== 'unknown') return answer === 'yes' ? right() : left;
  return fork(frame, [() => withoutNull(left), right]);
}

export function binaryValue(frame: Frame, node: ExpressionOf<'binary'>): Value {
  const { operator, left, right } = node;
  const evaluate = (side = right): Value => frame.reading.evaluate(frame, side);
  const truth = (): Value => flagValue(answerFor(evaluate(), isTruthy));
  if (operator === '&&' || operator === 'and') return branch(frame, left, truth, () => scalar(false));
  if (operator === '||' || operator === 'or') return branch(frame, left, () => scalar(true), truth);
  if (operator === '??') return coalesced(frame, evaluate(left), evaluate);
  return applied(frame, operator, evaluate(left), evaluate(), node);
}

export function castValue({ type }: ExpressionOf<'cast'>, operand: Value): Value {
  if (type === 'object') return UNKNOWN;
  if (type === 'bool') return flagValue(answerFor(operand, isTruthy));
  return mapValue(operand, (single) => {
    if (type === 'string')
      return single.kind === 'text' || single.kind === 'serialized' ? single : plain(type);
    if (type !== 'array')
      return single.kind === 'scalar' && typeof single.value === 'bigint' && type === 'int'
        ? single
        : plain(type);
    return castToArray(single);
  });
}
