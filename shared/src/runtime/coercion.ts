import { fitsInt, INT_MAX, INT_MIN } from '../text/integers';
import { floatToString } from './floats';
import { PhpArray, PhpObject, type PhpValue } from './value';

export { floatToString };

export type PhpScalar = null | boolean | bigint | number | string;

const NUMERIC_PREFIX = /^[ \t\n\r\v\f]*([+-]?(?:\d+(\.\d*)?|(\.\d+))([eE][+-]?\d+)?)[ \t\n\r\v\f]*/;

export function isScalarOrNull(value: PhpValue): value is PhpScalar {
  return value === null || typeof value !== 'object';
}

/** The result of integer arithmetic: a float once it leaves 64 bits. */
export function intOrFloat(value: bigint): bigint | number {
  return fitsInt(value) ? value : Number(value);
}

/** The number that a string starts with; `whole` is false when other text follows, as in `"12 apples"`. */
export function numericPrefix(text: string): { value: bigint | number; whole: boolean } | undefined {
  const match = NUMERIC_PREFIX.exec(text);
  if (!match) return undefined;
  const [all, literal = '', fraction, bareFraction, exponent] = match;
  const float = Number(literal);
  const isFloat = Boolean(fraction ?? bareFraction ?? exponent) || Math.abs(float) > 1e19;
  return { value: isFloat ? float : intOrFloat(BigInt(literal)), whole: all.length === text.length };
}

/** The value of a string for which `is_numeric` holds. */
export function numericValue(text: string): bigint | number | undefined {
  const prefix = numericPrefix(text);
  return prefix?.whole ? prefix.value : undefined;
}

/** The text of an object that counts as that text in casts and arithmetic. */
export function contentOf(value: PhpValue): string | undefined {
  return value instanceof PhpObject ? value.native?.content?.text : undefined;
}

export function toBool(value: PhpValue): boolean {
  if (typeof value === 'string') return value !== '' && value !== '0';
  if (typeof value === 'number') return value !== 0;
  if (value instanceof PhpArray) return value.size > 0;
  return value instanceof PhpObject ? (value.native?.content?.isTruthy ?? true) : Boolean(value);
}

/** `(int) $value`. An object without content gives 1; the warning that goes with it is the caller's. */
export function toInt(value: PhpValue): bigint {
  if (typeof value === 'bigint') return value;
  if (value instanceof PhpObject) return toInt(contentOf(value) ?? 1n);
  if (typeof value === 'number') {
    return Number.isFinite(value) ? BigInt.asIntN(64, BigInt(Math.trunc(value))) : 0n;
  }
  if (typeof value !== 'string') return toBool(value) ? 1n : 0n;
  const number = numericPrefix(value)?.value ?? 0n;
  // Unlike a float, a string out of range saturates.
  if (typeof number === 'number' && Number.isFinite(number) && Math.abs(number) >= 2 ** 63)
    return number > 0 ? INT_MAX : INT_MIN;
  return toInt(number);
}

/** `(float) $value`. An object without content gives 1; the warning that goes with it is the caller's. */
export function toFloat(value: PhpValue): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  if (value instanceof PhpObject) return toFloat(contentOf(value) ?? 1);
  if (typeof value === 'string') return Number(NUMERIC_PREFIX.exec(value)?.[1] ?? 0);
  return toBool(value) ? 1 : 0;
}

/** `(string) $value` for what needs no `__toString`. */
export function scalarToString(value: PhpScalar): string {
  if (typeof value === 'number') return floatToString(value);
  if (value === null || value === false) return '';
  return value === true ? '1' : String(value);
}

/** `gettype($value)`. */
export function typeName(value: PhpValue): string {
  if (value === null) return 'NULL';
  if (typeof value === 'bigint') return 'integer';
  if (typeof value === 'number') return 'double';
  return value instanceof PhpArray ? 'array' : typeof value;
}

/** `get_debug_type($value)`, which is also how a TypeError names a value. */
export function debugType(value: PhpValue): string {
  if (value === null) return 'null';
  if (value instanceof PhpObject) return value.className;
  if (value instanceof PhpArray) return 'array';
  if (typeof value === 'bigint') return 'int';
  if (typeof value === 'number') return 'float';
  return typeof value === 'boolean' ? 'bool' : 'string';
}
