import { DAY_NAMES, MONTH_NAMES, normalized, SECONDS_PER_HOUR, weekdayOf, type WallTime } from './calendar';
import { later, momentAt, offsetOfMoment, wallTimeOf, type Moment } from './moment';
import type { Zone } from './zones';

/** Years, months and days move the calendar; the smaller units are elapsed time. */
export type Shift = Record<keyof WallTime | 'microsecond', number>;

/** What a text says about a date. A field that it leaves out comes from another moment. */
export interface Reading extends Partial<Shift> {
  zone?: Zone;
  shift: Shift;
  /** Move on to this day of the week (0 is Sunday), within the week that starts `from` days away. */
  weekday?: { readonly day: number; readonly from: number };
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
  Object.assign(reading, { hour, minute, second, microsecond });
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

/** The moment that a reading means, with `base` giving the zone and whatever is left out. */
export function applyReading(reading: Reading, base: Moment, zone = base.zone): Moment {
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
  if (weekday) {
    const start = { ...time, day: time.day + weekday.from };
    time = { ...start, day: start.day + ((weekday.day - weekdayOf(start) + 7) % 7) };
  }
  time = normalized(time);
  time = {
    ...time,
    year: time.year + shift.year,
    month: time.month + shift.month,
    day: time.day + shift.day,
  };
  if (dayOfMonth)
    time = dayOfMonth === 'first' ? { ...time, day: 1 } : { ...time, month: time.month + 1, day: 0 };

  const isRelative = Boolean(weekday ?? dayOfMonth) || Object.values(shift).some(Boolean);
  const start = momentAt(time, zone, isRelative ? offsetOfMoment(base) : undefined);
  const elapsed = shift.hour * SECONDS_PER_HOUR + shift.minute * 60 + shift.second;
  return later(start, elapsed, (reading.microsecond ?? base.microsecond) + shift.microsecond);
}
