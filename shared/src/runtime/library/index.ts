import type { NativeClass, NativeFunction } from '../native';
import type { PhpValue } from '../value';
import { dateIntervalClass } from './classes/date-interval';
import { dateTimeClasses } from './classes/date-time';
import { timeZoneClass } from './classes/time-zone';

const classes: readonly NativeClass[] = [
  { name: 'stdClass' },
  ...dateTimeClasses,
  timeZoneClass,
  dateIntervalClass,
];

export const nativeFunctions: ReadonlyMap<string, NativeFunction> = new Map();
export const nativeClasses: ReadonlyMap<string, NativeClass> = new Map(
  classes.map((native) => [native.name.toLowerCase(), native]),
);
export const nativeConstants: ReadonlyMap<string, PhpValue> = new Map();
