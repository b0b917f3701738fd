import { memoized } from '../../incremental/memoized';
import { toBinary } from '../bytes';
import { NotEvaluated } from '../errors';
import { isValidDate, normalized } from './calendar';
import {
  fullYear,
  hourOfHalfDay,
  microsecondsOf,
  MONTHS,
  noShift,
  setClock,
  WEEKDAYS,
  type Reading,
} from './reading';
import { readZone, ZERO_OFFSET } from './zones';

/** A warning or an error as `getLastErrors()` lists it. */
export interface Remark {
  readonly position: number;
  readonly message: string;
}

/** Without a `reading` the text was refused; `remark` then holds the error, if it is known to be the only one. */
export interface FormatResult {
  readonly reading?: Reading;
  readonly remark?: Remark;
}

/** Takes its part of the text from `position` on and returns that part's length, or undefined on a mismatch. */
type Directive = (text: string, position: number, reading: Reading) => number | undefined;

/** `store` returns false to refuse what the sticky pattern matched. */
function field(pattern: RegExp, store: (match: string, reading: Reading) => unknown = () => true): Directive {
  return (text, position, reading) => {
    pattern.lastIndex = position;
    if (!pattern.test(text)) return undefined;
    const match = text.slice(position, pattern.lastIndex);
    return store(match, reading) === false ? undefined : match.length;
  };
}

const ZERO = '0'.charCodeAt(0);

/** Like `field`, for the numbers that nearly every date consists of. */
function numeral(
  least: number,
  most: number,
  store: (number: number, reading: Reading) => unknown,
): Directive {
  return (text, position, reading) => {
    let length = 0;
    let number = 0;
    for (; length < most && position + length < text.length; length++) {
      const digit = text.charCodeAt(position + length) - ZERO;
      if (digit < 0 || digit > 9) break;
      number = number * 10 + digit;
    }
    return length < least || store(number, reading) === false ? undefined : length;
  };
}

function literal(character: string): Directive {
  return (text, position) => (text[position] === character ? 1 : undefined);
}

const ROMAN_MONTHS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];
const EPOCH = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0 };

function storeMonthName(name: string, reading: Reading): boolean {
  reading.month = MONTHS.get(name.toLowerCase()) ?? ROMAN_MONTHS.indexOf(name.toLowerCase()) + 1;
  return reading.month > 0;
}

function storeWeekday(name: string, reading: Reading): boolean {
  const day = WEEKDAYS.get(name.toLowerCase().replace(/(?<=day)s$/, ''));
  if (day !== undefined) reading.weekday = { day, from: 0 };
  return day !== undefined;
}

function storeDayOfYear(digits: string, reading: Reading): boolean {
  if (reading.year === undefined) return false;
  const { year, month, day } = normalized({ ...EPOCH, year: reading.year, day: Number(digits) + 1 });
  Object.assign(reading, { year, month, day });
  return true;
}

function storeMeridian(text: string, reading: Reading): boolean {
  if (reading.hour === undefined) return false;
  const meridian = text.replace(/^[^ap]*/i, '');
  if (reading.hour <= 12) reading.hour = hourOfHalfDay(reading.hour, meridian);
  else if (/^p/i.test(meridian)) reading.hour += 12;
  return true;
}

function signed(text: string): number {
  return Number(text.replace(/^[+-]+/, (signs) => (signs.split('-').length % 2 ? '' : '-')));
}

function storeTimestamp(digits: string, reading: Reading): void {
  Object.assign(reading, EPOCH, { zone: ZERO_OFFSET });
  reading.shift.second += signed(digits);
}

const zoneField: Directive = (whole, position, reading) => {
  const text = whole.slice(position);
  const { zone, length } = readZone(text);
  if (!zone && /^[+-][\d:]*:/.test(text))
    throw new NotEvaluated('the date has an offset in a form that is not supported');
  reading.zone = zone;
  return zone && length;
};

const FIELDS = new Map(
  Object.entries({
    dj: numeral(1, 2, (number, reading) => (reading.day = number)),
    Dl: field(/[^ ,\t;:/.()-]*/y, storeWeekday),
    S: field(/(?:st|nd|rd|th)?/iy),
    z: field(/\d{1,3}/y, storeDayOfYear),
    mn: numeral(1, 2, (number, reading) => (reading.month = number)),
    MF: field(/[a-z]*/iy, storeMonthName),
    y: numeral(1, 2, (number, reading) => (reading.year = fullYear(number))),
    Y: numeral(1, 4, (number, reading) => (reading.year = number)),
    Xx: field(/[+-]*\d{1,19}/y, (digits, reading) => (reading.year = signed(digits))),
    gh: numeral(1, 2, (number, reading) => (reading.hour = number) <= 12),
    GH: numeral(1, 2, (number, reading) => (reading.hour = number)),
    aA: field(/[^ap]*[ap](?:m|\.m\.)/iy, storeMeridian),
    i: numeral(2, 2, (number, reading) => (reading.minute = number)),
    s: numeral(2, 2, (number, reading) => (reading.second = number)),
    u: field(/\d{1,6}/y, (digits, reading) => (reading.microsecond = microsecondsOf(digits))),
    v: field(/\d{1,3}/y, (digits, reading) => (reading.microsecond = microsecondsOf(digits))),
    U: field(/[+-]*\d{1,24}/y, storeTimestamp),
    eOPpT: zoneField,
    ' ': field(/(?:[ \t]|\xc2\xa0|\xe2\x80\xaf)*/y),
    '#': field(/[;:/.,()-]/y),
    '?': field(/./sy),
    '*': field(/.[^ \t.,:;/\d-]*/sy),
    '+': field(/(?:)/y),
    '!': field(/(?:)/y, (_, reading) => Object.assign(reading, EPOCH, { microsecond: 0, zone: undefined })),
    '|': field(/(?:)/y, (_, reading) => Object.assign(reading, { ...EPOCH, microsecond: 0, ...reading })),
  }).flatMap(([characters, read]) => [...characters].map((character) => [character, read])),
);

const stepsOf = memoized((format) =>
  (toBinary(format).match(/\\?./gs) ?? []).map((step) => ({
    step,
    read: FIELDS.get(step) ?? literal(step.slice(-1)),
  })),
);

/** Reads a text as `createFromFormat()` does. */
export function parseWithFormat(format: string, input: string): FormatResult {
  const text = toBinary(input);
  const reading: Reading = { shift: noShift() };
  const steps = stepsOf(format);
  let position = 0;
  const refusal = (message: string): FormatResult =>
    overflowWarning(reading) ? {} : { remark: { position, message } };
  for (const { step, read } of steps) {
    if (step === '\\') return {};
    if (position >= text.length && !'!|+'.includes(step))
      return refusal('Not enough data available to satisfy format');
    const length = read(text, position, reading);
    if (length === undefined) return {};
    position += length;
  }
  if (position < text.length && !steps.some(({ step }) => step === '+')) return refusal('Trailing data');

  const { hour, minute, second, microsecond } = reading;
  if ((hour ?? minute ?? second ?? microsecond) !== undefined)
    setClock(reading, hour, minute, second, microsecond);
  const message = overflowWarning(reading) ?? (position < text.length ? 'Trailing data' : undefined);
  return { reading, remark: message ? { position, message } : undefined };
}

function overflowWarning({
  year,
  month,
  day,
  hour = 0,
  minute = 0,
  second = 0,
}: Reading): string | undefined {
  const hasDate = year !== undefined && month !== undefined && day !== undefined;
  if (hasDate && !isValidDate(year, month, day)) return 'The parsed date was invalid';
  return hour > 23 || minute > 59 || second > 59 ? 'The parsed time was invalid' : undefined;
}
