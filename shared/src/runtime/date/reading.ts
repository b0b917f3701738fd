import {
  DAY_NAMES,
  MONTH_NAMES,
  normalized,
  MICROSECONDS,
  modulo,
  wallSeconds,
  weekdayOf,
  type WallTime,
} from './calendar';
import { momentAt, offsetOfMoment, wallTimeOf, type Moment } from './moment';
import { offsetAt, type Zone } from './zones';

export type Shift = Record<keyof WallTime | 'microsecond', number>;

/** What a text says about a date. A field that it leaves out comes from another moment. */
export interface Reading extends Partial<Shift> {
  zone?: Zone;
  shift: Shift;
  /** Move to this day of the week (0 is Sunday), within the seven days that start `from` days away or on Monday. */
  weekday?: { readonly day: number; readonly from: number | 'monday' };
  dayOfMonth?: 'first' | 'last';
}

export function noShift(): Shift {
  return { year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0, microsecond: 0 };
}

export function scaleShift(shift: Shift, factor: number): Shift {
  const scale = (amount: number): number => amount * factor || 0;
  return {
    year: scale(shift.year),
    month: scale(shift.month),
    day: scale(shift.day),
    hour: scale(shift.hour),
    minute: scale(shift.minute),
    second: scale(shift.second),
    microsecond: scale(shift.microsecond),
  };
}

export function setClock(reading: Reading, hour = 0, minute = 0, second = 0, microsecond = 0): void {
  reading.hour = hour;
  reading.minute = minute;
  reading.second = second;
  reading.microsecond = microsecond;
}

export function fullYear(twoDigits: number): number {
  return twoDigits + (twoDigits < 70 ? 2000 : 1900);
}

export function hourOfHalfDay(hour: number, meridian: string): number {
  return (hour % 12) + (/^p/i.test(meridian) ? 12 : 0);
}

export function microsecondsOf(fraction = ''): number {
  return Number(fraction.slice(0, 6).padEnd(6, '0'));
}

function byName(names: readonly string[], first: number): [string, number][] {
  return names.flatMap((name, index): [string, number][] => [
    [name.toLowerCase(), index + first],
    [name.toLowerCase().slice(0, 3), index + first],
  ]);
}

export const MONTHS: ReadonlyMap<string, number> = new Map([...byName(MONTH_NAMES, 1), ['sept', 9]]);
export const WEEKDAYS: ReadonlyMap<string, number> = new Map([
  ...byName(DAY_NAMES, 0),
  ['tues', 2],
  ['wednes', 3],
  ['thur', 4],
  ['thurs', 4],
]);

/**
 * The moment that a reading means, with `base` giving whatever is left out. Without a `zone` it is a change
 * of `base`, which stays on its side of a change of clocks if it can.
 */
export function applyReading(reading: Reading, base: Moment, zone?: Zone): Moment {
  const { shift, weekday, dayOfMonth } = reading;
  const known = wallTimeOf(base);
  let time: WallTime = {
    year: reading.year ?? known.year,
    month: reading.month ?? known.month,
    day: dayOfMonth ? 1 : (reading.day ?? known.day),
    hour: reading.hour ?? known.hour,
    minute: reading.minute ?? known.minute,
    second: reading.second ?? known.second,
  };
  time = normalized(time);
  if (weekday) {
    const from = weekday.from === 'monday' ? -modulo(weekdayOf(time) - 1, 7) : weekday.from;
    const start = { ...time, day: time.day + from };
    time = normalized({ ...start, day: start.day + ((weekday.day - weekdayOf(start) + 7) % 7) });
  }
  time = {
    ...time,
    year: time.year + shift.year,
    month: time.month + shift.month,
    day: time.day + shift.day,
  };
  if (dayOfMonth)
    time = dayOfMonth === 'first' ? { ...time, day: 1 } : { ...time, month: time.month + 1, day: 0 };

  const microseconds = (reading.microsecond ?? base.microsecond) + shift.microsecond;
  const second = time.second + shift.second + Math.floor(microseconds / MICROSECONDS);
  time = { ...time, hour: time.hour + shift.hour, minute: time.minute + shift.minute, second };
  const start = momentAt(
    time,
    zone ?? base.zone,
    zone ? offsetForNewDate(reading, time, zone) : offsetOfMoment(base),
  );
  return { ...start, microsecond: modulo(microseconds, MICROSECONDS) };
}

/** The moment of a reading that has every field and no change to them, as most dates in data do. */
export function plainMoment(reading: Reading, zone: Zone): Moment | undefined {
  if (!hasEveryField(reading) || reading.weekday || reading.dayOfMonth) return undefined;
  const { year, month, day, hour, minute, second, microsecond } = reading.shift;
  if (year || month || day || hour || minute || second || microsecond) return undefined;
  const { seconds } = momentAt(reading, zone, offsetForNewDate(reading, reading, zone));
  return { seconds, microsecond: reading.microsecond ?? 0, zone };
}

function hasEveryField(reading: Reading): reading is Reading & WallTime {
  const { year, month, day, hour, minute, second } = reading;
  return ![year, month, day, hour, minute, second].includes(undefined);
}

/** Of an hour that comes twice, PHP takes the first where the text names the zone; otherwise the second, east of UTC. */
function offsetForNewDate(reading: Reading, time: WallTime, zone: Zone): number | undefined {
  return reading.zone ? undefined : offsetAt(zone, wallSeconds(time));
}
