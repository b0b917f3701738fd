import { NotEvaluated } from '../errors';
import {
  dayNumber,
  daysInMonth,
  MICROSECONDS,
  modulo,
  pad,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  type WallTime,
} from './calendar';
import { compareMoments, later, offsetOfMoment, wallTimeOf, type Moment } from './moment';
import { applyReading, noShift, scaleShift, type Shift } from './reading';
import { offsetAt, zoneName } from './zones';

export interface Interval extends Shift {
  readonly isNegative: boolean;
  /** Known only for the difference of two dates. */
  readonly totalDays?: number;
}

const AMOUNT = '(\\d{1,12})';
const DESIGNATORS = new RegExp(
  `^P(?!$)(?:${AMOUNT}Y)?(?:${AMOUNT}M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?!$)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
);
const COMBINED = /^P(\d{4})-(0\d|1[0-2])-()([0-2]\d|3[01])T([01]\d|2[0-4]):([0-5]\d):([0-5]\d)$/;

/** An ISO 8601 duration, as `new DateInterval()` reads it; undefined where that throws. */
export function parseDuration(input: string): Interval | undefined {
  const text = input.trim();
  const match = DESIGNATORS.exec(text) ?? COMBINED.exec(text);
  if (!match && /^(?:R\d|\d{4}-?\d\d-?\d\dT|P\w*[YMWDHS][/ ,.P])/.test(text)) {
    throw new NotEvaluated(`the interval "${text.slice(0, 60)}" is in a form that is not supported`);
  }
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  const date = { year: part(1), month: part(2), day: part(3) * 7 + part(4) };
  return { ...date, hour: part(5), minute: part(6), second: part(7), microsecond: 0, isNegative: false };
}

/** The shortest ISO 8601 duration with these fields. The sign and microseconds have no place in one. */
export function durationText({ year, month, day, hour, minute, second }: Shift): string {
  const part = (amount: number, unit: string): string => (amount > 0 ? `${amount}${unit}` : '');
  const date = part(year, 'Y') + part(month, 'M') + part(day, 'D');
  const time = part(hour, 'H') + part(minute, 'M') + part(second, 'S');
  return date || time ? `P${date}${time && `T${time}`}` : 'P0DT0S';
}

const FORMAT_FIELDS = new Map<string, keyof Shift>([
  ['y', 'year'],
  ['m', 'month'],
  ['d', 'day'],
  ['h', 'hour'],
  ['i', 'minute'],
  ['s', 'second'],
  ['f', 'microsecond'],
]);

/** `DateInterval::format()`. */
export function formatInterval(format: string, interval: Interval): string {
  return format.replace(/%(.?)/gs, (all, letter: string) => {
    const field = FORMAT_FIELDS.get(letter.toLowerCase());
    if (field) {
      const amount = interval[field];
      const width = letter >= 'a' ? 1 : field === 'microsecond' ? 6 : 2;
      return amount < 0 ? `-${pad(amount, width - 1)}` : pad(amount, width);
    }
    if (letter === 'a') return String(interval.totalDays ?? '(unknown)');
    if (letter === 'r' || letter === 'R') return interval.isNegative ? '-' : letter === 'R' ? '+' : '';
    return letter === '%' || letter === '' ? letter : all;
  });
}

/** In the hour that comes twice, PHP computes with either of the two, depending on how the date was made. */
function requireUnambiguous({ zone, seconds }: Moment): void {
  if (offsetAt(zone, seconds - SECONDS_PER_HOUR) > offsetAt(zone, seconds + SECONDS_PER_HOUR)) {
    throw new NotEvaluated('the date is in the hour that a change of clocks repeats');
  }
}

/** `add()` with a direction of 1, `sub()` with -1. */
export function addInterval(moment: Moment, interval: Interval, direction: number): Moment {
  const shift = scaleShift(interval, interval.isNegative ? -direction : direction);
  requireUnambiguous(moment);
  // The difference of two dates moves the clock's hands; any other interval counts elapsed hours.
  if (interval.totalDays !== undefined) return applyReading({ shift }, moment);
  const { year, month, day } = shift;
  const elapsed = shift.hour * SECONDS_PER_HOUR + shift.minute * 60 + shift.second;
  const moved =
    year || month || day ? applyReading({ shift: { ...noShift(), year, month, day } }, moment) : moment;
  return later(moved, elapsed, shift.microsecond);
}

const clockOf = (time: WallTime): number => time.hour * SECONDS_PER_HOUR + time.minute * 60 + time.second;

/** `$from->diff($to)`. */
export function difference(from: Moment, to: Moment): Interval {
  requireUnambiguous(from);
  requireUnambiguous(to);
  const isNegative = compareMoments(from, to) > 0;
  const [first, last] = isNegative ? [to, from] : [from, to];
  const [start, end] = [wallTimeOf(first), wallTimeOf(last)];

  const fraction = last.microsecond - first.microsecond;
  const clock = clockOf(end) - clockOf(start) - offsetCorrection(first, last) - (fraction < 0 ? 1 : 0);
  const carry = Math.floor(clock / SECONDS_PER_DAY);
  const seconds = modulo(clock, SECONDS_PER_DAY);

  let months = (end.year - start.year) * 12 + end.month - start.month;
  let day = end.day - start.day + carry;
  for (let borrowed = 0; day < 0; borrowed++, months--) {
    day += isNegative
      ? daysInMonth(start.year, start.month + borrowed)
      : daysInMonth(end.year, end.month - 1 - borrowed);
  }
  return {
    year: Math.floor(months / 12),
    month: modulo(months, 12),
    day,
    hour: Math.floor(seconds / SECONDS_PER_HOUR),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    microsecond: modulo(fraction, MICROSECONDS),
    isNegative,
    totalDays:
      dayNumber(end.year, end.month, end.day) - dayNumber(start.year, start.month, start.day) + carry,
  };
}

/** Within one named zone the clocks are compared as they read; otherwise elapsed time counts. */
function offsetCorrection(first: Moment, last: Moment): number {
  const change = offsetOfMoment(last) - offsetOfMoment(first);
  if (first.zone.kind !== 'named' || zoneName(first.zone) !== zoneName(last.zone)) return change;
  const margin = SECONDS_PER_DAY + 2 * SECONDS_PER_HOUR;
  const isNearChange = offsetAt(last.zone, last.seconds - margin) !== offsetOfMoment(last);
  if (change === 0 || !isNearChange) return 0;
  if (
    last.seconds - first.seconds < SECONDS_PER_DAY - Math.abs(change) &&
    last.seconds - first.seconds > Math.abs(change)
  )
    return change;
  throw new NotEvaluated(
    'a difference that ends within a day after a change of clocks depends on the PHP version',
  );
}
