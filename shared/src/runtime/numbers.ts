import { intOrFloat } from './coercion';
import { floatPower } from './power';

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
