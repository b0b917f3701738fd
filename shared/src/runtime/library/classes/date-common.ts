import { DateTimeState } from '../../date/states';
import { PhpThrow } from '../../errors';
import type { PhpObject } from '../../value';

import * as p from '../parameters';

/** In steps. Each date operation may ask `Intl` for a dozen offsets. */
export const DATE_COST = 100;
export const FORMAT_CHARACTER_COST = 10;

export function notInitialized(className: string): PhpThrow {
  return new PhpThrow(
    'Error',
    `The ${className} object has not been correctly initialized by its constructor`,
  );
}

export function dateOf(object: PhpObject): DateTimeState {
  if (object.native instanceof DateTimeState) return object.native;
  throw notInitialized('DateTime');
}

export const dateParameter = p.converted(p.instance('DateTimeInterface'), dateOf);
