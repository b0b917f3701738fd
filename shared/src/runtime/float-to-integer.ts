import { toInt } from './coercion';
import { floatToString } from './floats';
import type { Host } from './native';
import type { PhpValue } from './value';

export function fitsInteger(float: number): boolean {
  return float >= -(2 ** 63) && float < 2 ** 63;
}

/** An implicit conversion, deprecated where it loses something. `written` is the value that the float came from. */
export function floatToInteger(float: number, host: Host | undefined, written: PhpValue = float): bigint {
  const integer = toInt(typeof written === 'string' ? written : float);
  if (Number(integer) !== float) {
    const source =
      typeof written === 'string' ? `float-string "${written}"` : `float ${floatToString(float, -1)}`;
    host?.warn(`Implicit conversion from ${source} to int loses precision`);
  }
  return integer;
}
