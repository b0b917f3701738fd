import { toBool, toInt } from '../../../runtime/coercion';
import {
  failure,
  isStringable,
  limitOption,
  normalized,
  refuseOptions,
  wrongType,
  type Check,
  type Failure,
  type Subject,
} from './check';

/** Texts in which `%` stands for the unit, which takes an "s" unless the limit is one. */
interface SizeTexts {
  readonly unit: string;
  readonly min: string;
  readonly max: string;
  readonly exact?: string;
}

export function sizeFailure(subject: Subject, size: bigint, texts: SizeTexts): Failure | undefined {
  const exactly = texts.exact === undefined ? undefined : limitOption(subject, 'exactly', 'value');
  const [min, max] = [limitOption(subject, 'min') ?? exactly, limitOption(subject, 'max') ?? exactly];
  const broken =
    max !== undefined && size > max ? 'max' : min !== undefined && size < min ? 'min' : undefined;
  if (!broken) return undefined;
  const kind = min === max && texts.exact !== undefined ? 'exact' : broken;
  const limit = broken === 'max' ? max : min;
  const text = (texts[kind] ?? '').replace('%', limit === 1n ? texts.unit : `${texts.unit}s`);
  const parameters = { limit: String(limit), count: String(size), value_length: String(size) };
  return { ...failure(subject, text, parameters, `${kind}Message`), plural: limit };
}

const length: Check = (subject) => {
  const { php, value } = subject;
  if (value === null || (value === '' && toBool(subject.option('allowEmptyString')))) return undefined;
  if (!isStringable(subject, value)) return wrongType('string');
  refuseOptions(subject, 'charset', 'countUnit');
  const text = normalized(subject, php.stringify(value));
  return sizeFailure({ ...subject, value: text }, BigInt([...text].length), {
    unit: 'character',
    min: 'This value is too short. It should have {{ limit }} % or more.',
    max: 'This value is too long. It should have {{ limit }} % or less.',
    exact: 'This value should have exactly {{ limit }} %.',
  });
};

const count: Check = (subject) => {
  const { php, value } = subject;
  if (value === null) return undefined;
  if (!toBool(php.callValue('is_countable', [value]))) return wrongType('array|\\Countable');
  refuseOptions(subject, 'divisibleBy');
  return sizeFailure(subject, toInt(php.callValue('count', [value])), {
    unit: 'element',
    min: 'This collection should contain {{ limit }} % or more.',
    max: 'This collection should contain {{ limit }} % or less.',
    exact: 'This collection should contain exactly {{ limit }} %.',
  });
};

export const sizeChecks = { Length: length, Count: count };
