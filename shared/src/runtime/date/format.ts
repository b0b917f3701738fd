import { memoized } from '../../incremental/memoized';
import {
  DAY_NAMES,
  dayOfYear,
  daysInMonth,
  isoWeekOf,
  modulo,
  MONTH_NAMES,
  pad,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  weekdayOf,
  type WallTime,
} from './calendar';
import { offsetOfMoment, wallTimeOf, type Moment } from './moment';
import { abbreviationAt, formatOffset, observesDstAt, zoneName } from './zones';

export const ATOM = 'Y-m-d\\TH:i:sP';
export const ISO_8601 = 'Y-m-d\\TH:i:sO';

/** The constants of `DateTimeInterface`, which are also global with the prefix `DATE_`. */
export const DATE_FORMATS: ReadonlyMap<string, string> = new Map([
  ['ATOM', ATOM],
  ['COOKIE', 'l, d-M-Y H:i:s T'],
  ['ISO8601', ISO_8601],
  ['ISO8601_EXPANDED', 'X-m-d\\TH:i:sP'],
  ['RFC822', 'D, d M y H:i:s O'],
  ['RFC850', 'l, d-M-y H:i:s T'],
  ['RFC1036', 'D, d M y H:i:s O'],
  ['RFC1123', 'D, d M Y H:i:s O'],
  ['RFC7231', 'D, d M Y H:i:s \\G\\M\\T'],
  ['RFC2822', 'D, d M Y H:i:s O'],
  ['RFC3339', 'Y-m-d\\TH:i:sP'],
  ['RFC3339_EXTENDED', 'Y-m-d\\TH:i:s.vP'],
  ['RSS', 'D, d M Y H:i:s O'],
  ['W3C', 'Y-m-d\\TH:i:sP'],
]);

type Printer = (time: WallTime, moment: Moment) => string | number | undefined;

const signedYear = (year: number, plus: string): string => (year < 0 ? '-' : plus) + pad(year, 4);
const hour12 = (time: WallTime): number => time.hour % 12 || 12;

function ordinalSuffix({ day }: WallTime): string {
  return (day < 10 || day > 19 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th';
}

function swatchBeats(_time: WallTime, { seconds }: Moment): string {
  return pad(Math.floor((modulo(seconds + SECONDS_PER_HOUR, SECONDS_PER_DAY) * 10) / 864), 3);
}

function offsetOrZ(_time: WallTime, moment: Moment): string {
  const offset = offsetOfMoment(moment);
  const isUtc =
    offset === 0 && /^(\+00:00|Z|(Etc\/)?(UTC|Universal|Zulu)|Etc\/UCT)$/i.test(zoneName(moment.zone));
  return isUtc ? 'Z' : formatOffset(offset);
}

const CHARACTERS: readonly (readonly [character: string, help: string, print: Printer])[] = [
  ['d', 'Day of the month, 01 to 31', (time) => pad(time.day)],
  ['j', 'Day of the month, 1 to 31', (time) => time.day],
  ['D', 'Day of the week, Mon to Sun', (time) => DAY_NAMES[weekdayOf(time)]?.slice(0, 3)],
  ['l', 'Day of the week, Monday to Sunday', (time) => DAY_NAMES[weekdayOf(time)]],
  ['N', 'Day of the week, 1 (Monday) to 7', (time) => weekdayOf(time) || 7],
  ['w', 'Day of the week, 0 (Sunday) to 6', weekdayOf],
  ['S', 'English suffix of the day: st, nd, rd or th', ordinalSuffix],
  ['z', 'Day of the year, 0 to 365', dayOfYear],
  ['W', 'ISO week of the year, 01 to 53', (time) => pad(isoWeekOf(time).week)],
  ['m', 'Month, 01 to 12', (time) => pad(time.month)],
  ['n', 'Month, 1 to 12', (time) => time.month],
  ['M', 'Month, Jan to Dec', (time) => MONTH_NAMES[time.month - 1]?.slice(0, 3)],
  ['F', 'Month, January to December', (time) => MONTH_NAMES[time.month - 1]],
  ['t', 'Days in the month, 28 to 31', (time) => daysInMonth(time.year, time.month)],
  ['Y', 'Year, at least four digits', (time) => signedYear(time.year, '')],
  ['y', 'Year, two digits', ({ year }) => (year < 0 && year % 100 ? year % 100 : pad(year % 100))],
  ['X', 'Year with a sign', (time) => signedYear(time.year, '+')],
  ['x', 'Year, with a sign after 9999', (time) => signedYear(time.year, time.year > 9999 ? '+' : '')],
  ['o', 'Year that the ISO week belongs to', (time) => isoWeekOf(time).year],
  ['L', '1 in a leap year, otherwise 0', (time) => daysInMonth(time.year, 2) - 28],
  ['H', 'Hour, 00 to 23', (time) => pad(time.hour)],
  ['G', 'Hour, 0 to 23', (time) => time.hour],
  ['h', 'Hour, 01 to 12', (time) => pad(hour12(time))],
  ['g', 'Hour, 1 to 12', hour12],
  ['a', 'am or pm', (time) => (time.hour < 12 ? 'am' : 'pm')],
  ['A', 'AM or PM', (time) => (time.hour < 12 ? 'AM' : 'PM')],
  ['i', 'Minute, 00 to 59', (time) => pad(time.minute)],
  ['s', 'Second, 00 to 59', (time) => pad(time.second)],
  ['v', 'Milliseconds, three digits', (_, moment) => pad(Math.floor(moment.microsecond / 1000), 3)],
  ['u', 'Microseconds, six digits', (_, moment) => pad(moment.microsecond, 6)],
  ['B', 'Swatch Internet Time, 000 to 999', swatchBeats],
  ['e', 'Time zone, such as Europe/Berlin', (_, moment) => zoneName(moment.zone)],
  ['T', 'Time zone abbreviation, such as CET', (_, moment) => abbreviationAt(moment.zone, moment.seconds)],
  ['P', 'Offset from UTC, such as +01:00', (_, moment) => formatOffset(offsetOfMoment(moment))],
  ['p', 'Offset from UTC, such as +01:00, or Z for UTC', offsetOrZ],
  ['O', 'Offset from UTC, such as +0100', (_, moment) => formatOffset(offsetOfMoment(moment), '')],
  ['Z', 'Offset from UTC in seconds', (_, moment) => offsetOfMoment(moment)],
  [
    'I',
    '1 during daylight saving time, otherwise 0',
    (_, moment) => Number(observesDstAt(moment.zone, moment.seconds)),
  ],
  ['U', 'Seconds since 1970', (_, moment) => moment.seconds],
  ['c', 'ISO 8601 date and time', (time, moment) => paddedYear(time) + formatDate('-m-d\\TH:i:sP', moment)],
  ['r', 'RFC 2822 date and time', (time, moment) => formatDate(`D, d M ${paddedYear(time)} H:i:s O`, moment)],
];

/** In the complete formats, a minus sign counts toward the year's four places. */
function paddedYear({ year }: WallTime): string {
  return year < 0 ? `-${pad(year, 3)}` : pad(year, 4);
}

const PRINTERS = new Map(CHARACTERS.map(([character, , print]) => [character, print]));

/** A line of help for each character that `format()` replaces, and those that only `createFromFormat()` knows. */
export const FORMAT_CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...CHARACTERS.map(([character, help]): [string, string] => [character, help]),
  ['!', 'When reading: starts from 1970-01-01 00:00:00 instead of the current time'],
  ['|', 'When reading: takes the fields that were not read from 1970-01-01 00:00:00'],
  ['+', 'When reading: allows more text after the date'],
  ['?', 'When reading: any one byte'],
  ['*', 'When reading: any bytes up to the next separator or digit'],
  ['#', 'When reading: one of ; : / . , - ( )'],
]);

/** A format as the printers of its characters and the text between them. */
const partsOf = memoized((format) =>
  (format.match(/\\.?|[a-zA-Z]|[^\\a-zA-Z]+/gs) ?? []).map(
    // A final backslash escapes the byte that ends the string in C.
    (part) => PRINTERS.get(part) ?? (part.startsWith('\\') ? part.slice(1) || '\0' : part),
  ),
);

export function formatDate(format: string, moment: Moment): string {
  const time = wallTimeOf(moment);
  let text = '';
  for (const part of partsOf(format)) text += typeof part === 'string' ? part : (part(time, moment) ?? '');
  return text;
}
