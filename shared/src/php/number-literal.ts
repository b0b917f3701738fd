import { INT_MAX } from '../text/integers';

const INTEGER = /^(?:0x[\da-f]+|0b[01]+|0o[0-7]+|0|[1-9]\d*)$/i;

/** An integer that does not fit 64 bits is a float, as in PHP. Undefined for a malformed literal such as `09`. */
export function decodeNumberLiteral(literal: string): bigint | number | undefined {
  const digits = literal.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o');
  if (INTEGER.test(digits)) {
    const value = BigInt(digits);
    return value > INT_MAX ? Number(value) : value;
  }
  return Number.isNaN(Number(digits)) ? undefined : Number(digits);
}
