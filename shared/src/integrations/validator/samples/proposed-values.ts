/** Values that a constraint is likely to accept. */
import { toBool } from '../../../runtime/coercion';
import { PhpArray, type PhpValue } from '../../../runtime/value';
import { ULIDS, UUIDS } from '../../../samples/generator/vocabulary';
import { isDate, limitOption, type Subject } from '../checks/check';
import { choicesOf } from '../checks/choice';
import { limitOf } from '../checks/comparison';
import { textsMatching } from './matching-text';

type Proposer = (subject: Subject) => PhpValue[];

/** They include the generator's own values, so that it keeps those. */
const TEXTS: Readonly<Record<string, readonly string[]>> = {
  Email: ['ada@example.com', 'grace@example.com'],
  Uuid: UUIDS,
  Ulid: ULIDS,
  Hostname: ['example.com', 'example.org'],
  Currency: ['EUR', 'USD'],
  Locale: ['en', 'fr'],
  Timezone: ['Europe/London', 'Europe/Paris'],
  Date: ['2024-03-09', '2024-04-18'],
  Week: ['2024-W10'],
  Json: ['{"key":"value"}'],
  Iban: ['GB82WEST12345698765432'],
  Bic: ['WESTGB2L'],
  CardScheme: ['4111111111111111'],
  Luhn: ['4111111111111111'],
  Issn: ['0378-5955'],
  Isin: ['US0378331005'],
  CssColor: ['#3366cc', '#dc3912'],
  MacAddress: ['00:00:5e:00:53:01'],
  PasswordStrength: ['Example-secret-4-every-1!'],
};

/** The clock is not known, so a limit such as "today" is met by dates far from it. */
const FUTURE = ['2099-03-09T14:05:00+01:00', '2099-04-18T09:30:00+02:00'];
const PAST = ['1985-12-10T00:00:00+00:00', '1976-12-09T00:00:00+00:00'];

/** The limit itself, and its neighbour in the direction. For a date: texts. */
function beyond(subject: Subject, limit: () => PhpValue, direction: 1 | -1): PhpValue[] {
  if (isDate(subject, subject.value)) return direction > 0 ? FUTURE : PAST;
  const value = limit();
  if (typeof value === 'bigint') return [value + BigInt(direction), value];
  return typeof value === 'number' ? [value + direction, value] : [];
}

function comparison(direction: 1 | -1): Proposer {
  return (subject) => beyond(subject, () => limitOf(subject, 'value', 'propertyPath'), direction);
}

const range: Proposer = (subject) => {
  const [min, max] = [subject.option('min', 'minPropertyPath'), subject.option('max', 'maxPropertyPath')];
  if (isDate(subject, subject.value))
    return min !== null && max !== null ? [min, max] : min === null ? PAST : FUTURE;
  return [
    ...beyond(subject, () => limitOf(subject, 'min', 'minPropertyPath'), 1),
    ...beyond(subject, () => limitOf(subject, 'max', 'maxPropertyPath'), -1),
  ];
};

const MAX_SIZE = 1000;

/** The nearest size that the constraint allows. */
export function allowedSize(subject: Subject, size: number): number {
  const exactly = limitOption(subject, 'exactly', 'value');
  const [min, max] = [limitOption(subject, 'min') ?? exactly, limitOption(subject, 'max') ?? exactly];
  return Math.max(0, Math.min(Math.max(size, Number(min ?? 0)), Number(max ?? MAX_SIZE), MAX_SIZE));
}

const length: Proposer = (subject) => {
  const text = typeof subject.value === 'string' ? subject.value : subject.php.stringify(subject.value);
  const size = allowedSize(subject, text.length);
  const filler = typeof subject.value === 'string' ? 'x' : '0';
  const short = text.includes('@') ? ['a@example.com'.padStart(size, 'a'), 'a@b.io'] : [];
  return [...short, text.slice(0, size).trimEnd().padEnd(size, filler)];
};

const choice: Proposer = (subject) => {
  const choices = choicesOf(subject);
  if (!toBool(subject.option('multiple'))) return choices;
  return [PhpArray.list(choices.slice(0, allowedSize(subject, 2)))];
};

const url: Proposer = (subject) => {
  const protocols = subject.option('protocols');
  const [protocol = 'https'] = protocols instanceof PhpArray ? protocols.values() : [];
  return [`${subject.php.stringify(protocol)}://example.com`];
};

const dateTime: Proposer = ({ php, option }) => [
  php.callMethod(php.construct('DateTime', ['2024-03-09T14:05:00+01:00']), 'format', [
    option('format', 'value') ?? 'Y-m-d H:i:s',
  ]),
];

function isSet(subject: Subject, option: string, pattern: RegExp): boolean {
  return pattern.test(subject.php.stringify(subject.option(option, 'value')));
}

const equal: Proposer = (subject) => [limitOf(subject, 'value', 'propertyPath')];
const different: Proposer = () => [7n, 'Something else', true, false];

const PROPOSERS: Readonly<Record<string, Proposer>> = {
  NotBlank: () => [true],
  Blank: () => [null, ''],
  IsNull: () => [null],
  IsTrue: () => [true, 1n],
  IsFalse: () => [false, 0n],
  EqualTo: equal,
  IdenticalTo: equal,
  NotEqualTo: different,
  NotIdenticalTo: different,
  GreaterThan: comparison(1),
  GreaterThanOrEqual: comparison(1),
  LessThan: comparison(-1),
  LessThanOrEqual: comparison(-1),
  Positive: () => [1n],
  PositiveOrZero: () => [1n],
  Negative: () => [-1n],
  NegativeOrZero: () => [-1n],
  DivisibleBy: (subject) => [subject.option('value')],
  Range: range,
  Length: length,
  Choice: choice,
  Regex: (subject) => textsMatching(subject.php.stringify(subject.option('pattern', 'value'))),
  Type: () => ['example', '42', 'EXAMPLE'],
  Url: url,
  DateTime: dateTime,
  Time: (subject) => [subject.option('withSeconds') === false ? '14:05' : '14:05:00'],
  Ip: (subject) => (isSet(subject, 'version', /^6/) ? ['2001:db8::1'] : ['192.0.2.1', '192.0.2.2']),
  Cidr: (subject) => [isSet(subject, 'version', /^6/) ? '2001:db8::/32' : '192.0.2.0/24'],
  Isbn: (subject) => [isSet(subject, 'type', /10/) ? '0-306-40615-2' : '978-3-16-148410-0'],
  Country: (subject) => (toBool(subject.option('alpha3')) ? ['GBR'] : ['GB', 'FR']),
  Language: (subject) => (toBool(subject.option('alpha3')) ? ['eng'] : ['en', 'fr']),
};

const proposers = new Map<string, Proposer>([
  ...Object.entries(TEXTS).map(([name, texts]): [string, Proposer] => [name, () => [...texts]]),
  ...Object.entries(PROPOSERS),
]);

/** `subject.value` is the value that the sample has so far. */
export function proposedValues(constraintName: string, subject: Subject): PhpValue[] {
  return proposers.get(constraintName)?.(subject) ?? [];
}
