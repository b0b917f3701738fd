import { checkRange, modulo, weekdayOf, type WallTime } from '../../date/calendar';
import { DATE_FORMATS } from '../../date/format';
import { addInterval, difference } from '../../date/interval';
import { offsetOfMoment, wallTimeOf, type Moment } from '../../date/moment';
import { parseDateText } from '../../date/parse-text';
import { applyReading, noShift, type Shift } from '../../date/reading';
import { DateTimeState } from '../../date/states';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { NativeClass } from '../../native';
import { PhpObject } from '../../value';
import { costing, method, classMethods, staticMethod, type Method } from '../define';
import * as p from '../parameters';
import { DATE_COST, dateOf, dateParameter, FORMAT_CHARACTER_COST } from './date-common';
import { intervalObject, intervalOf } from './date-interval';
import { dateFromFormat, dateFromText, describeFault, lastErrors } from './date-time-creation';
import { timeZoneObject, zoneParameter } from './time-zone';

/** Applies a change to a date: in place, or to a copy when the class is immutable. */
type Change = (self: PhpObject, change: (moment: Moment) => Moment) => PhpObject;

const changeInPlace: Change = (self, change) => {
  self.native = dateOf(self).map(change);
  return self;
};

const changeCopy: Change = (self, change) => {
  const copy = new PhpObject(self.className, dateOf(self).map(change));
  for (const [name, value] of self.properties) copy.properties.set(name, value);
  return copy;
};

function withFields(fields: Partial<Shift>): (moment: Moment) => Moment {
  return (moment) => applyReading({ ...fields, shift: noShift() }, moment);
}

/** Week 1 is the one with the fourth of January. */
function isoDate(time: WallTime, year: number, week: number, dayOfWeek: number): Partial<Shift> {
  const firstMonday = 4 - modulo(weekdayOf({ ...time, year, month: 1, day: 4 }) - 1, 7);
  return { year, month: 1, day: firstMonday + (week - 1) * 7 + dayOfWeek - 1 };
}

const intervalParameter = p.converted(p.instance('DateInterval'), intervalOf);
const zero = p.optional(p.int, 0);

const readers = [
  method(
    '__construct',
    { datetime: p.optional(p.string, 'now'), timezone: p.maybe(zoneParameter) },
    (self, { datetime, timezone }, { host }) => {
      const date = dateFromText(host, datetime, timezone);
      if (!(date instanceof DateTimeState)) throw new PhpThrow('Exception', describeFault(datetime, date));
      self.native = date;
      return null;
    },
  ),
  method('format', { format: p.string }, (self, { format }, { host }) => {
    host.spend(format.length * FORMAT_CHARACTER_COST);
    return dateOf(self).format(format);
  }),
  method('getTimestamp', {}, (self) => BigInt(dateOf(self).observe(({ seconds }) => seconds))),
  method('getOffset', {}, (self) => BigInt(dateOf(self).observe(offsetOfMoment))),
  method('getTimezone', {}, (self) => timeZoneObject(dateOf(self).zone)),
  method(
    'diff',
    { targetObject: dateParameter, absolute: p.optional(p.bool, false) },
    (self, { targetObject, absolute }) => {
      const interval = difference(dateOf(self).moment, targetObject.moment);
      return intervalObject(absolute ? { ...interval, isNegative: false } : interval);
    },
  ),
];

function changers(change: Change): Method<PhpObject>[] {
  return [
    method('modify', { modifier: p.string }, (self, { modifier }, call) => {
      if (modifier.trim() === '')
        throw new NotEvaluated('modify() without a text depends on the PHP version');
      const reading = parseDateText(modifier);
      if ('message' in reading) {
        call.warn(describeFault(modifier, reading));
        return false;
      }
      const zone = modifier.includes('@') ? reading.zone : undefined;
      return change(self, (moment) => applyReading(reading, moment, zone));
    }),
    method('add', { interval: intervalParameter }, (self, { interval }) =>
      change(self, (moment) => addInterval(moment, interval, 1)),
    ),
    method('sub', { interval: intervalParameter }, (self, { interval }) =>
      change(self, (moment) => addInterval(moment, interval, -1)),
    ),
    method('setTimezone', { timezone: zoneParameter }, (self, { timezone }) =>
      change(self, (moment) => ({ ...moment, zone: timezone })),
    ),
    method('setTimestamp', { timestamp: p.int }, (self, { timestamp }) =>
      change(self, ({ zone }) => ({ seconds: checkRange(timestamp), microsecond: 0, zone })),
    ),
    method('setDate', { year: p.int, month: p.int, day: p.int }, (self, date) =>
      change(self, withFields(date)),
    ),
    method('setTime', { hour: p.int, minute: p.int, second: zero, microsecond: zero }, (self, time) =>
      change(self, withFields(time)),
    ),
    method(
      'setISODate',
      { year: p.int, week: p.int, dayOfWeek: p.optional(p.int, 1) },
      (self, { year, week, dayOfWeek }) =>
        change(self, (moment) => withFields(isoDate(wallTimeOf(moment), year, week, dayOfWeek))(moment)),
    ),
  ];
}

function copier(name: string, sourceClass: string): Method<string> {
  return staticMethod(
    name,
    { object: p.instance(sourceClass) },
    (calledClass, { object }) => new PhpObject(calledClass, dateOf(object)),
  );
}

const factories = [
  copier('createFromInterface', 'DateTimeInterface'),
  staticMethod('getLastErrors', {}, (_, _args, { host }) => lastErrors(host)),
  staticMethod(
    'createFromFormat',
    { format: p.string, datetime: p.string, timezone: p.maybe(zoneParameter) },
    (calledClass, { format, datetime, timezone }, call) => {
      if (datetime.includes('\0')) throw call.invalid('datetime', 'must not contain any null bytes');

      const date = dateFromFormat(call.host, format, datetime, timezone);
      return date ? new PhpObject(calledClass, date) : false;
    },
  ),
];

function dateClass(name: string, change: Change, fromOther: Method<string>): NativeClass {
  return {
    name,
    interfaces: ['DateTimeInterface'],
    constants: DATE_FORMATS,
    ...classMethods(name, costing(DATE_COST, [...readers, ...changers(change)]), [...factories, fromOther]),
  };
}

export const dateTimeClasses: readonly NativeClass[] = [
  { name: 'DateTimeInterface', constants: DATE_FORMATS },
  dateClass('DateTime', changeInPlace, copier('createFromImmutable', 'DateTimeImmutable')),
  dateClass('DateTimeImmutable', changeCopy, copier('createFromMutable', 'DateTime')),
];
