import { toBool } from '../../coercion';
import { PhpArray } from '../../value';
import { define, type FunctionEntry } from '../define';
import type { Entry } from '../entries';
import * as p from '../parameters';

export const FilterMode = { USE_BOTH: 1, USE_KEY: 2 };

export const arrayCallbackFunctions: readonly FunctionEntry[] = [
  define(
    'array_map',
    { callback: p.nullable(p.callable), array: p.array, arrays: p.rest(p.array) },
    ({ callback, array, arrays }, { host }) => {
      if (arrays.length === 0)
        return callback ? PhpArray.from([...array].map(([key, value]) => [key, callback(value)])) : array;
      const columns = [array, ...arrays].map((each) => each.values());
      const length = columns.reduce((longest, column) => Math.max(longest, column.length), 0);
      host.spend(length * columns.length);
      const rows = Array.from({ length }, (_, index) => columns.map((column) => column[index] ?? null));
      return PhpArray.list(rows.map((row) => (callback ? callback(...row) : PhpArray.list(row))));
    },
  ),
  define(
    'array_filter',
    { array: p.array, callback: p.maybe(p.callable), mode: p.optional(p.int, 0) },
    ({ array, callback, mode }) => {
      const stays = ([key, value]: Entry): boolean => {
        if (!callback) return toBool(value);
        if (mode === FilterMode.USE_KEY) return toBool(callback(key));
        return toBool(mode === 0 ? callback(value) : callback(value, key));
      };
      return PhpArray.from([...array].filter(stays));
    },
  ),
  define(
    'array_reduce',
    { array: p.array, callback: p.callable, initial: p.optional(p.mixed, null) },
    ({ array, callback, initial }) =>
      array.values().reduce((carry, value) => callback(carry, value), initial),
  ),
];
