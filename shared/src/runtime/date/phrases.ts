import {
  fullYear,
  hourOfHalfDay,
  microsecondsOf,
  MONTHS,
  scaleShift,
  setClock,
  WEEKDAYS,
  type Reading,
  type Shift,
} from './reading';
import { parseZone, ZERO_OFFSET } from './zones';

type Parts = Readonly<Partial<Record<string, string>>>;

/** One of the forms that `new DateTime()` and `modify()` read. */
export interface Phrase {
  readonly pattern: RegExp;
  /** What a text may give only once. */
  readonly gives?: readonly ('date' | 'time' | 'zone')[];
  /**  Returns false for a form that is not understood. */
  apply(reading: Reading, parts: Parts): unknown;
}

const UNITS = new Map<string, readonly [keyof Shift, number]>([
  ['microsecond', ['microsecond', 1]],
  ['usec', ['microsecond', 1]],
  ['millisecond', ['microsecond', 1000]],
  ['msec', ['microsecond', 1000]],
  ['second', ['second', 1]],
  ['sec', ['second', 1]],
  ['minute', ['minute', 1]],
  ['min', ['minute', 1]],
  ['hour', ['hour', 1]],
  ['day', ['day', 1]],
  ['week', ['day', 7]],
  ['fortnight', ['day', 14]],
  ['month', ['month', 1]],
  ['year', ['year', 1]],
]);

const STEPS = new Map([
  ['next', 1],
  ['this', 0],
  ['last', -1],
  ['previous', -1],
]);

const anyOf = (words: Iterable<string>): string => [...words].join('|');

const YEAR = '(?<year>\\d{4})';
const MONTH = '(?<month>1[0-2]|0?\\d)';
const DAY = '(?<day>3[01]|[0-2]?\\d)(?!\\d)';
const NAMED_MONTH = `(?<month>${anyOf(MONTHS.keys())})(?![a-z])`;
const WEEKDAY = `(?<weekday>${anyOf(WEEKDAYS.keys())})\\b`;
const UNIT = `(?<unit>${anyOf(UNITS.keys())})s?\\b`;
const STEP = `(?<step>${anyOf(STEPS.keys())})`;
const PACKED_DATE = `${YEAR}(?<month>0\\d|1[0-2])(?<day>[0-2]\\d|3[01])`;
const MINUTE_AND_SECOND = ':(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d|60)';
const NO_MORE_DIGITS = '(?![\\d:]|\\.\\d)';

function phrase(source: string, gives: Phrase['gives'], apply: Phrase['apply']): Phrase {
  return { pattern: new RegExp(source, 'iy'), gives, apply };
}

function setDate(reading: Reading, { year, month = '', day }: Parts): void {
  if (year) reading.year = year.length === 2 ? fullYear(Number(year)) : Number(year);
  reading.month = MONTHS.get(month.toLowerCase()) ?? Number(month);
  if (day ?? year) reading.day = Number(day ?? 1);
}

function setTime(reading: Reading, { hour, minute = '0', second = '0', fraction, meridian }: Parts): void {
  const hours = meridian ? hourOfHalfDay(Number(hour), meridian) : Number(hour);
  setClock(reading, hours, Number(minute), Number(second), microsecondsOf(fraction));
}

function setDateAndTime(reading: Reading, parts: Parts): void {
  setDate(reading, parts);
  setTime(reading, parts);
}

function setTimestamp(reading: Reading, { sign, whole, fraction }: Parts): void {
  const direction = sign ? -1 : 1;
  setDateAndTime(reading, { year: '1970', month: '1', day: '1', hour: '0' });
  reading.zone = ZERO_OFFSET;
  reading.shift.second += direction * Number(whole);
  reading.shift.microsecond += direction * microsecondsOf(fraction);
}

function addUnits(reading: Reading, amount: number, unit = ''): void {
  const [field, size] = UNITS.get(unit.toLowerCase()) ?? ['day', 0];
  reading.shift[field] += amount * size;
}

function stepByUnit(reading: Reading, { step = '', unit }: Parts): void {
  addUnits(reading, STEPS.get(step.toLowerCase()) ?? 0, unit);
  if (unit?.toLowerCase() === 'week') reading.weekday = { day: reading.weekday?.day ?? 1, from: 'monday' };
}

function goToWeekday(reading: Reading, { step, weekday = '' }: Parts): boolean {
  if (reading.weekday) return false;
  const direction = STEPS.get(step?.toLowerCase() ?? 'this') ?? 0;
  reading.weekday = { day: WEEKDAYS.get(weekday.toLowerCase()) ?? 0, from: direction < 0 ? -7 : direction };
  setClock(reading);
  return true;
}

function goToDay(days: number): Phrase['apply'] {
  return (reading) => {
    reading.shift.day = days;
    setClock(reading);
  };
}

/** Where several phrases match, the longest wins, and among those the first. */
export const PHRASES: readonly Phrase[] = [
  phrase('now\\b', [], () => true),
  phrase('(?:today|midnight)\\b', [], (reading) => setClock(reading)),
  phrase('noon\\b', ['time'], (reading) => setClock(reading, 12)),
  phrase('tomorrow\\b', [], goToDay(1)),
  phrase('yesterday\\b', [], goToDay(-1)),
  phrase('@(?<sign>-)?(?<whole>\\d+)(?:\\.(?<fraction>\\d{1,6}))?$', ['date', 'time', 'zone'], setTimestamp),

  phrase(`(?<year>[+-]\\d{4,6})-(?<month>0\\d|1[0-2])-(?=\\d\\d)${DAY}`, ['date'], setDate),
  phrase(`${YEAR}(?<separator>[-/])${MONTH}\\k<separator>${DAY}`, ['date'], setDate),
  phrase(`${YEAR}-${MONTH}$`, ['date'], setDate),
  phrase(`${PACKED_DATE}(?![\\dt])`, ['date'], setDate),
  phrase(
    `${PACKED_DATE}t?(?<hour>[01]\\d|2[0-4])(?<minute>[0-5]\\d)(?<second>[0-5]\\d)(?![\\d.])`,
    ['date', 'time'],
    setDateAndTime,
  ),
  phrase(`${MONTH}/${DAY}/(?<year>\\d{4}|\\d\\d)(?!\\d)`, ['date'], setDate),
  phrase(`${DAY}[.-]${MONTH}[.-]${YEAR}(?!\\d)`, ['date'], setDate),
  phrase(
    `${DAY}(?:st|nd|rd|th)?[ .-]*${NAMED_MONTH}[ .-]*(?<year>\\d{4}|\\d\\d)${NO_MORE_DIGITS}`,
    ['date'],
    setDate,
  ),
  phrase(`${NAMED_MONTH}[ .]*${DAY}(?:st|nd|rd|th)?[ ,]+${YEAR}${NO_MORE_DIGITS}`, ['date'], setDate),
  phrase(`${NAMED_MONTH} +${YEAR}$`, ['date'], setDate),
  phrase(`(?<=day of +)${NAMED_MONTH}(?=$| +${STEP} +year$)`, ['date'], setDate),

  phrase(
    `t?(?<hour>[01]?\\d|2[0-4])${MINUTE_AND_SECOND}(?:\\.(?<fraction>\\d+))?)?${NO_MORE_DIGITS}`,
    ['time'],
    setTime,
  ),
  phrase(
    `(?<hour>0?[1-9]|1[0-2])(?:${MINUTE_AND_SECOND})?)? *(?<meridian>[ap])\\.?m\\.?(?= |$)`,
    ['time'],
    setTime,
  ),

  phrase('(?<end>first|last) day of\\b', [], (reading, { end }) => {
    reading.dayOfMonth = end?.toLowerCase() === 'first' ? 'first' : 'last';
  }),
  phrase(`(?<sign>[+-]?) *(?<amount>\\d{1,13}) *${UNIT}`, [], (reading, { sign, amount, unit }) =>
    addUnits(reading, Number(`${sign}${amount}`), unit),
  ),
  phrase(`${STEP} +${UNIT}`, [], stepByUnit),
  phrase(`(?:${STEP} +)?${WEEKDAY}`, [], goToWeekday),
  phrase(
    'ago\\b',
    [],
    (reading) =>
      (reading.shift = { ...scaleShift(reading.shift, -1), microsecond: reading.shift.microsecond }),
  ),

  phrase(
    '(?<name>(?:GMT)?[+-](?:[01]?\\d|2[0-4])(?::?[0-5]\\d)?(?![\\d:])|[a-z]{1,6}(?![\\w/])|[a-z]+(?:[_/-][a-z]+)+)',
    ['zone'],
    (reading, { name = '' }) => (reading.zone = parseZone(name)) !== undefined,
  ),
];
