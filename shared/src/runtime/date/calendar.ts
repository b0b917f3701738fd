import { NotEvaluated } from '../errors';

export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 86400;
export const MICROSECONDS = 1_000_000;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** A reading of the calendar and the clock. Months and days start at 1. */
export interface WallTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** `Intl` reaches about 270,000 years either way; this leaves room to look around a moment. */
const MAX_SECONDS = 8e12;

export function checkRange(seconds: number): number {
  if (Math.abs(seconds) <= MAX_SECONDS) return seconds;
  throw new NotEvaluated('the date is more than 250,000 years away');
}

/** Years are counted from March here, so that the leap day comes last. This is 0000-03-01. */
const FIRST_DAY = -719_468;

function firstOfMarch(year: number): number {
  return FIRST_DAY + year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** From March on, the lengths of the months repeat after five, which have 153 days. */
function daysFromMarch(months: number): number {
  return Math.floor((months * 153 + 2) / 5);
}

/** Seconds since 1970 if the clock were in UTC. A field out of range carries into the next. */
export function wallSeconds({ year, month, day, hour, minute, second }: WallTime): number {
  const days = firstOfMarch(year + Math.floor((month - 3) / 12)) + daysFromMarch(modulo(month - 3, 12));
  return checkRange((days + day - 1) * SECONDS_PER_DAY + hour * SECONDS_PER_HOUR + minute * 60 + second);
}

export function wallTimeAt(seconds: number): WallTime {
  const days = Math.floor(checkRange(seconds) / SECONDS_PER_DAY);
  const clock = Math.floor(seconds - days * SECONDS_PER_DAY) | 0;
  let year = Math.floor((days - FIRST_DAY) / 365.2425) + 1;
  while (firstOfMarch(year) > days) year--;
  const sinceMarch = days - firstOfMarch(year);
  const months = Math.floor((sinceMarch * 5 + 2) / 153);
  return {
    year: months < 10 ? year : year + 1,
    month: ((months + 2) % 12) + 1,
    day: sinceMarch - daysFromMarch(months) + 1,
    hour: Math.floor(clock / SECONDS_PER_HOUR),
    minute: Math.floor(clock / 60) % 60,
    second: clock % 60,
  };
}

export function normalized(time: WallTime): WallTime {
  return wallTimeAt(wallSeconds(time));
}

export function dayNumber(year: number, month: number, day: number): number {
  return wallSeconds({ year, month, day, hour: 0, minute: 0, second: 0 }) / SECONDS_PER_DAY;
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}

export function isValidDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** 0 is Sunday. */
export function weekdayOf({ year, month, day }: WallTime): number {
  return modulo(dayNumber(year, month, day) + 4, 7);
}

/** From 0. */
export function dayOfYear({ year, month, day }: WallTime): number {
  return dayNumber(year, month, day) - dayNumber(year, 1, 1);
}

/** An ISO week belongs to the year of its Thursday. */
export function isoWeekOf(time: WallTime): { year: number; week: number } {
  const thursday = normalized({ ...time, day: time.day + 3 - modulo(weekdayOf(time) - 1, 7) });
  return { year: thursday.year, week: Math.floor(dayOfYear(thursday) / 7) + 1 };
}

export function pad(value: number, width = 2): string {
  const digits = String(Math.abs(value));
  return digits.length >= width ? digits : digits.padStart(width, '0');
}
