import { toBool, toFloat, toInt } from '../../coercion';
import { MICROSECONDS } from '../../date/calendar';
import { formatInterval, parseDuration, type Interval } from '../../date/interval';
import { parseDateText } from '../../date/parse-text';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { NativeClass } from '../../native';
import { PhpObject, type PhpValue } from '../../value';
import { method, classMethods, staticMethod } from '../define';
import { notInitialized } from './date-common';
import * as p from '../parameters';

/** An interval lives in its object's properties, because PHP code may assign to them. */
export function intervalOf({ properties }: PhpObject): Interval {
  if (!properties.has('days')) throw notInitialized('DateInterval');
  const whole = (name: string): number => Number(toInt(properties.get(name) ?? null));
  return {
    year: whole('y'),
    month: whole('m'),
    day: whole('d'),
    hour: whole('h'),
    minute: whole('i'),
    second: whole('s'),
    microsecond: Math.round(toFloat(properties.get('f') ?? null) * MICROSECONDS),
    isNegative: toBool(properties.get('invert') ?? null),
    totalDays: properties.get('days') === false ? undefined : whole('days'),
  };
}

export function intervalObject(interval: Interval, object = new PhpObject('DateInterval')): PhpObject {
  const properties: Record<string, PhpValue> = {
    y: BigInt(interval.year),
    m: BigInt(interval.month),
    d: BigInt(interval.day),
    h: BigInt(interval.hour),
    i: BigInt(interval.minute),
    s: BigInt(interval.second),
    f: interval.microsecond / MICROSECONDS,
    invert: BigInt(interval.isNegative),
    days: interval.totalDays === undefined ? false : BigInt(interval.totalDays),
    from_string: false,
  };
  for (const [name, value] of Object.entries(properties)) object.properties.set(name, value);
  return object;
}

export const dateIntervalClass: NativeClass = {
  name: 'DateInterval',
  ...classMethods(
    'DateInterval',
    [
      method('__construct', { duration: p.string }, (self, { duration }) => {
        const interval = parseDuration(duration);
        if (!interval) throw new PhpThrow('Exception', `Unknown or bad format (${duration})`);
        intervalObject(interval, self);
        return null;
      }),
      method('format', { format: p.string }, (self, { format }) => formatInterval(format, intervalOf(self))),
    ],
    [
      staticMethod('createFromDateString', { datetime: p.string }, (_, { datetime }) => {
        const reading = parseDateText(datetime);
        if ('message' in reading || reading.weekday || reading.dayOfMonth) {
          throw new NotEvaluated(`the interval "${datetime}" is in a form that is not supported`);
        }
        return intervalObject({ ...reading.shift, isNegative: false });
      }),
    ],
  ),
};
