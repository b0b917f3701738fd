// JavaScript's `**` is often one bit off where C's `pow`, which PHP uses, is not. The logarithms of the
// operands and of JavaScript's result, in 128-bit fixed point, tell by how much.

const BITS = 128n;
const ONE = 1n << BITS;
const SMALLEST_CORRECTED = 2 ** -960;
const LN_2 = logOfSmall(2n * ONE);

/** The logarithm of a number near 1, by the series of the inverse hyperbolic tangent. */
function logOfSmall(value: bigint): bigint {
  const ratio = ((value - ONE) << BITS) / (value + ONE);
  const square = (ratio * ratio) / ONE;
  let sum = 0n;
  for (let term = ratio, divisor = 1n; term !== 0n; term = (term * square) / ONE, divisor += 2n)
    sum += term / divisor;
  return 2n * sum;
}

function toFixed(value: number): bigint {
  return BigInt(Math.round(value * Number(ONE)));
}

function log(value: number): bigint {
  const exponent = Math.min(Math.round(Math.log2(value)), 1023);
  return logOfSmall(toFixed(value / 2 ** exponent)) + BigInt(exponent) * LN_2;
}

export function floatPower(base: number, exponent: number): number {
  // JavaScript gives NaN for these.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const estimate = base ** exponent;
  const [size, result] = [Math.abs(base), Math.abs(estimate)];
  const isOrdinary = (value: number): boolean => value > SMALLEST_CORRECTED && value < Infinity;
  if (size === 1 || !isOrdinary(size) || !isOrdinary(result)) return estimate;
  const error = (toFixed(exponent) * log(size)) / ONE - log(result);
  return estimate + estimate * (Number(error) / Number(ONE));
}
