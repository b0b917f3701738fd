import { toBool } from '../../../runtime/coercion';
import type { PhpValue } from '../../../runtime/value';
import { failure, normalized, type Check } from './check';

function unless(passes: (value: PhpValue) => boolean, text: string): Check {
  return (subject) => (passes(subject.value) ? undefined : failure(subject, text));
}

function oneOf(...values: PhpValue[]): (value: PhpValue) => boolean {
  return (value) => values.includes(value);
}

const notBlank: Check = (subject) => {
  const value = typeof subject.value === 'string' ? normalized(subject, subject.value) : subject.value;
  const isPresent = toBool(value) || value === '0' || value === 0n || value === 0;
  const isExcused = value === null && toBool(subject.option('allowNull'));
  return isPresent || isExcused
    ? undefined
    : failure({ ...subject, value }, 'This value should not be blank.');
};

export const presenceChecks = {
  NotBlank: notBlank,
  Blank: unless(oneOf(null, ''), 'This value should be blank.'),
  NotNull: unless((value) => value !== null, 'This value should not be null.'),
  IsNull: unless(oneOf(null), 'This value should be null.'),
  IsTrue: unless(oneOf(null, true, 1n, '1'), 'This value should be true.'),
  IsFalse: unless(oneOf(null, false, 0n, '0'), 'This value should be false.'),
};
