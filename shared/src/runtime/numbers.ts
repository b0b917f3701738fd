import { intOrFloat } from './coercion';
import { binaryParts } from './floats';

export type PhpNumber = bigint | number;

/** An int result that leaves 64 bits is computed again in floats. */
export function add(left: PhpNumber, right: PhpNumber): PhpNumber {
  const exact = typeof left === 'bigint' && typeof right === 'bigint' ? intOrFloat(left + right) : undefined;
  return typeof exact === 'bigint' ? exact : Number(left) + Number(right);
}

export function multiply(left: PhpNumber, right: PhpNumber): PhpNumber {
  const exact = typeof left === 'bigint' && typeof right === 'bigint' ? intOrFloat(left * right) : undefined;
  return typeof exact === 'bigint' ? exact : Number(left) * Number(right);
}

/** Squares and multiplies, so that a huge exponent costs 64 rounds and an overflow rounds as in PHP. */
export function power(base: PhpNumber, exponent: PhpNumber): PhpNumber {
  if (typeof base !== 'bigint' || typeof exponent !== 'bigint' || exponent < 0n)
    return floatPower(Number(base), Number(exponent));
  let [result, square, remaining]: [PhpNumber, PhpNumber, bigint] = [1n, base, exponent];
  while (remaining > 0n && typeof result === 'bigint' && typeof square === 'bigint') {
    if (remaining % 2n === 1n) [result, remaining] = [multiply(result, square), remaining - 1n];
    else [square, remaining] = [multiply(square, square), remaining / 2n];
  }
  return remaining === 0n ? result : Number(result) * floatPower(Number(square), Number(remaining));
}

const MAX_EXACT_EXPONENT = 400;

/** JavaScript's operator is often one bit off C's `pow`, as for 10 ** -5, so whole exponents are worked out exactly. */
function floatPower(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const estimate = base ** exponent;
  const isOrdinary = Math.abs(estimate) > 1e-250 && Math.abs(estimate) < 1e250 && Number.isFinite(base);
  if (!isOrdinary || !Number.isInteger(exponent) || Math.abs(exponent) > MAX_EXACT_EXPONENT) return estimate;
  const { mantissa, exponent: twos } = binaryParts(base);
  const raised = mantissa ** BigInt(Math.abs(exponent));
  const [top, bottom] = exponent < 0 ? [1n, raised] : [raised, 1n];
  // A quotient of about 80 bits, whose last bit records a remainder, rounds as the whole fraction would.
  const shift = 80 + 4 * (bottom.toString(16).length - top.toString(16).length);
  const [dividend, divisor] = shift > 0 ? [top << BigInt(shift), bottom] : [top, bottom << BigInt(-shift)];
  const quotient = (dividend / divisor) | BigInt(dividend % divisor !== 0n);
  return Math.sign(estimate) * Number(quotient) * 2 ** (twos * exponent - shift);
}
