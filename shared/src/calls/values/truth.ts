import type { Answer } from '../../php/class-info';
import { isNullValue, plain, scalar, type Single, singlesOf, type Value } from './value';

export function answerFor(value: Value, test: (single: Single) => Answer): Answer {
  const [first = 'unknown', ...others] = singlesOf(value).map(test);
  return others.every((answer) => answer === first) ? first : 'unknown';
}

export function answerOf(flag: boolean): Answer {
  return flag ? 'yes' : 'no';
}

export function negated(answer: Answer): Answer {
  return answer === 'unknown' ? answer : answerOf(answer === 'no');
}

export function flagValue(answer: Answer): Single {
  return answer === 'unknown' ? plain('bool') : scalar(answer === 'yes');
}

export function isTruthy(value: Single): Answer {
  if (value.kind === 'scalar') return answerOf(Boolean(value.value));
  if (value.kind === 'text') return answerOf(!['', '0'].includes(value.string.text));
  if (value.kind === 'array') {
    if (value.entries.some(({ optional }) => !optional)) return 'yes';
    return value.entries.length > 0 || value.rest ? 'unknown' : 'no';
  }
  // A documented type often leaves out null, so only an object that was seen being made is sure to be there.
  return value.kind === 'closure' || (value.kind === 'object' && value.exact) ? 'yes' : 'unknown';
}

export function isNullAnswer(value: Single): Answer {
  const mayBe =
    value.kind === 'unknown' ||
    (value.kind === 'plain' && !value.type) ||
    (value.kind === 'object' && !value.exact);
  return mayBe ? 'unknown' : answerOf(isNullValue(value));
}

export function isIdentical(a: Single, b: Single): Answer {
  if (isNullValue(a)) return isNullAnswer(b);
  if (isNullValue(b)) return isNullAnswer(a);
  if (a.kind === 'text' && b.kind === 'text') return answerOf(a.string.text === b.string.text);
  if (a.kind === 'scalar' && b.kind === 'scalar') return answerOf(a.value === b.value);
  if (a.kind === 'object' && b.kind === 'object' && a.case && b.case)
    return answerOf(a.className === b.className && a.case === b.case);
  if (a.kind === 'array' && b.kind === 'array') {
    const filled = [isTruthy(a), isTruthy(b)];
    return filled.includes('no') && !filled.includes('unknown')
      ? answerOf(!filled.includes('yes'))
      : 'unknown';
  }
  const areWritten = [a, b].every(({ kind }) => kind === 'text' || kind === 'scalar' || kind === 'array');
  return areWritten ? 'no' : 'unknown';
}
