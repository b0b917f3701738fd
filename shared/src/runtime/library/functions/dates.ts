import { checkRange, isValidDate } from '../../date/calendar';
import { applyReading, fullYear, noShift } from '../../date/reading';
import { DateTimeState, dependsOnClock } from '../../date/states';
import { UTC } from '../../date/zones';
import { PhpObject } from '../../value';
import { DATE_COST, FORMAT_CHARACTER_COST } from '../classes/date-common';
import { dateFromFormat, dateFromText } from '../classes/date-time-creation';
import { zoneParameter } from '../classes/time-zone';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';

function dateAt(timestamp: number | null): DateTimeState {
  if (timestamp === null) return DateTimeState.now(UTC);
  return DateTimeState.of({ seconds: checkRange(timestamp), microsecond: 0, zone: UTC });
}

const timestampOf = (date: DateTimeState): bigint => BigInt(date.observe(({ seconds }) => seconds));
const maybeInt = p.maybe(p.int);

/** The default time zone is UTC, so the `gm` twins hardly differ. */
function clockFunctions(prefix: string): FunctionEntry[] {
  return [
    define(
      `${prefix}date`,
      { format: p.string, timestamp: p.maybe(p.int) },
      ({ format, timestamp }, { host }) => {
        host.spend(DATE_COST + format.length * FORMAT_CHARACTER_COST);
        // Only gmdate() calls UTC "GMT".
        const pattern = prefix
          ? format.replace(/\\.|T/gs, (match) => (match === 'T' ? '\\G\\M\\T' : match))
          : format;
        return dateAt(timestamp)
          .map((moment) => ({ ...moment, microsecond: 0 }))
          .format(pattern);
      },
    ),
    define(
      `${prefix}mktime`,
      { hour: p.int, minute: maybeInt, second: maybeInt, month: maybeInt, day: maybeInt, year: maybeInt },
      (args, { host }) => {
        host.spend(DATE_COST);
        const year =
          args.year !== null && args.year >= 0 && args.year <= 100 ? fullYear(args.year) : args.year;
        const fields = Object.fromEntries(
          Object.entries({ ...args, year }).filter(([, value]) => value !== null),
        );
        return timestampOf(
          DateTimeState.now(UTC).map((moment) => applyReading({ ...fields, shift: noShift() }, moment)),
        );
      },
    ),
  ];
}

function creators(suffix: string, className: string): FunctionEntry[] {
  const timezone = p.maybe(zoneParameter);
  return [
    define(`date_create${suffix}`, { datetime: p.optional(p.string, 'now'), timezone }, (args, { host }) => {
      const date = dateFromText(host, args.datetime, args.timezone);
      return date instanceof DateTimeState && new PhpObject(className, date);
    }),
    define(
      `date_create${suffix}_from_format`,
      { format: p.string, datetime: p.string, timezone },
      (args, { host }) => {
        const date = dateFromFormat(host, args.format, args.datetime, args.timezone);
        return date ? new PhpObject(className, date) : false;
      },
    ),
  ];
}

const mutableDate = p.instance('DateTime');
const anyDate = p.instance('DateTimeInterface');

export const dateFunctions: readonly FunctionEntry[] = [
  ...clockFunctions(''),
  ...clockFunctions('gm'),
  ...creators('', 'DateTime'),
  ...creators('_immutable', 'DateTimeImmutable'),
  define('time', {}, dependsOnClock),
  define('date_default_timezone_get', {}, () => 'UTC'),
  define(
    'checkdate',
    { month: p.int, day: p.int, year: p.int },
    ({ month, day, year }) => year >= 1 && year <= 32767 && isValidDate(year, month, day),
  ),
  define(
    'strtotime',
    { datetime: p.string, baseTimestamp: maybeInt },
    ({ datetime, baseTimestamp }, { host }) => {
      const date = datetime !== '' && dateFromText(host, datetime, null, dateAt(baseTimestamp));
      return date instanceof DateTimeState && timestampOf(date);
    },
  ),
  define('date_format', { object: anyDate, format: p.string }, ({ object, format }, { host }) =>
    host.callMethod(object, 'format', [format]),
  ),
  ...['add', 'sub'].map((name) =>
    define(`date_${name}`, { object: mutableDate, interval: p.instance('DateInterval') }, (args, { host }) =>
      host.callMethod(args.object, name, [args.interval]),
    ),
  ),
  define('date_modify', { object: mutableDate, modifier: p.string }, ({ object, modifier }, { host }) =>
    host.callMethod(object, 'modify', [modifier]),
  ),
  define('date_timestamp_get', { object: anyDate }, ({ object }, { host }) =>
    host.callMethod(object, 'getTimestamp', []),
  ),
  define(
    'date_diff',
    { baseObject: anyDate, targetObject: anyDate, absolute: p.optional(p.bool, false) },
    (args, { host }) => host.callMethod(args.baseObject, 'diff', [args.targetObject, args.absolute]),
  ),
];
