import { debugType, toBool } from '../../../runtime/coercion';
import { compare, looseEquals, strictEquals } from '../../../runtime/comparison';
import { NotEvaluated } from '../../../runtime/errors';
import type { PhpValue } from '../../../runtime/value';
import { failure, isDate, shownAsLimit, type Check, type Subject } from './check';

type Relation = (value: PhpValue, limit: PhpValue, subject: Subject) => boolean;

/** Reads a plain property path as Symfony's PropertyAccess does: by a getter, or else directly. */
function propertyValue({ php, object }: Subject, path: string): PhpValue {
  if (!/^\w+$/.test(path)) throw new NotEvaluated(`the property path "${path}" is not supported`);
  const getter = ['get', 'is', 'has']
    .map((prefix) => prefix + path)
    .find((name) => toBool(php.callValue('method_exists', [object, name])));
  return getter ? php.callMethod(object, getter, []) : (php.readProperty(object, path) ?? null);
}

/** A date's limit may be given as text. */
export function limitOf(subject: Subject, option: string, pathOption: string): PhpValue {
  const path = subject.option(pathOption);
  const limit = typeof path === 'string' ? propertyValue(subject, path) : subject.option(option);
  return typeof limit === 'string' && isDate(subject, subject.value)
    ? subject.php.construct('DateTimeImmutable', [limit])
    : limit;
}

function comparison(holds: Relation, text: string, fixedLimit?: bigint): Check {
  return (subject) => {
    if (subject.value === null) return undefined;
    const limit = fixedLimit ?? limitOf(subject, 'value', 'propertyPath');
    if (holds(subject.value, limit, subject)) return undefined;
    return failure(subject, `This value should ${text}.`, {
      value: shownAsLimit(subject, subject.value),
      compared_value: shownAsLimit(subject, limit),
      compared_value_type: debugType(limit),
    });
  };
}

const less: Relation = (value, limit, { php }) => limit === null || compare(value, limit, php) < 0;
const atMost: Relation = (value, limit, { php }) => limit === null || compare(value, limit, php) <= 0;
const greater: Relation = (value, limit, { php }) => limit === null || compare(limit, value, php) < 0;
const atLeast: Relation = (value, limit, { php }) => limit === null || compare(limit, value, php) <= 0;

const range: Check = (subject) => {
  const { php, value } = subject;
  if (value === null) return undefined;
  const [min, max] = [limitOf(subject, 'min', 'minPropertyPath'), limitOf(subject, 'max', 'maxPropertyPath')];
  if (!toBool(php.callValue('is_numeric', [value])) && !isDate(subject, value)) {
    if ([min, max].every((limit) => limit === null || typeof limit === 'string'))
      throw new NotEvaluated('its limits may be dates');
    return failure(subject, 'This value should be a valid number.', {}, 'invalidMessage');
  }
  const side = !atLeast(value, min, subject) ? 'min' : !atMost(value, max, subject) ? 'max' : undefined;
  if (!side) return undefined;
  const limits = { min: shownAsLimit(subject, min), max: shownAsLimit(subject, max) };
  const parameters = { ...limits, value: shownAsLimit(subject, value), limit: limits[side] };
  // Symfony 5 still takes the message for one side when both limits are set.
  if (min !== null && max !== null && subject.option(`${side}Message`) === null) {
    return failure(
      subject,
      'This value should be between {{ min }} and {{ max }}.',
      parameters,
      'notInRangeMessage',
    );
  }
  return failure(
    subject,
    `This value should be {{ limit }} or ${side === 'min' ? 'more' : 'less'}.`,
    parameters,
    `${side}Message`,
  );
};

export const comparisonChecks = {
  Range: range,
  EqualTo: comparison(
    (value, limit, { php }) => looseEquals(value, limit, php),
    'be equal to {{ compared_value }}',
  ),
  NotEqualTo: comparison(
    (value, limit, { php }) => !looseEquals(value, limit, php),
    'not be equal to {{ compared_value }}',
  ),
  IdenticalTo: comparison(
    (value, limit) => strictEquals(value, limit),
    'be identical to {{ compared_value_type }} {{ compared_value }}',
  ),
  NotIdenticalTo: comparison(
    (value, limit) => !strictEquals(value, limit),
    'not be identical to {{ compared_value_type }} {{ compared_value }}',
  ),
  LessThan: comparison(less, 'be less than {{ compared_value }}'),
  LessThanOrEqual: comparison(atMost, 'be less than or equal to {{ compared_value }}'),
  GreaterThan: comparison(greater, 'be greater than {{ compared_value }}'),
  GreaterThanOrEqual: comparison(atLeast, 'be greater than or equal to {{ compared_value }}'),
  Positive: comparison(greater, 'be positive', 0n),
  PositiveOrZero: comparison(atLeast, 'be either positive or zero', 0n),
  Negative: comparison(less, 'be negative', 0n),
  NegativeOrZero: comparison(atMost, 'be either negative or zero', 0n),
};
