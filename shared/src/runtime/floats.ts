/** Decimal digits without trailing zeros; the value is 0.digits times ten to the power of `point`. */
interface Digits {
  readonly digits: string;
  readonly point: number;
}

/** The fewest digits that read back as the same finite float. The sign is dropped. */
function shortestDigits(value: number): Digits {
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  return { digits: mantissa.replace('.', ''), point: Number(exponent) + 1 };
}

/** A finite float's magnitude is `mantissa` times two to the power of `exponent`. */
function binaryParts(value: number): { mantissa: bigint; exponent: number } {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  return {
    mantissa: BigInt.asUintN(52, bits) | (biased ? 1n << 52n : 0n),
    exponent: Math.max(biased, 1) - 1075,
  };
}

/** Every digit of a finite float's binary value. */
function exactDigits(value: number): Digits {
  const { mantissa, exponent: power } = binaryParts(value);
  const all = String(power >= 0 ? mantissa << BigInt(power) : mantissa * 5n ** BigInt(-power));
  return { digits: all.replace(/0+$/, ''), point: all.length + Math.min(power, 0) };
}

/** Ties go to the even digit, as in C; JavaScript's own formatting rounds them up. */
function keepDigits({ digits, point }: Digits, count: number): Digits {
  if (digits.length <= count) return { digits, point };
  if (count < 0) return { digits: '', point };
  const kept = BigInt(digits.slice(0, count));
  const rest = digits.slice(count);
  if (rest < '5' || (rest === '5' && kept % 2n === 0n)) {
    return { digits: digits.slice(0, count).replace(/0+$/, ''), point };
  }
  const raised = String(kept + 1n);
  return { digits: raised.replace(/0+$/, ''), point: point + raised.length - count };
}

export function significantDigits(value: number, count: number): Digits {
  if (value === 0) return { digits: '0', point: 1 };
  const shortest = shortestDigits(value);
  const isExactEnough = count <= 15 && shortest.digits.length <= count && Math.abs(value) > 1e-300;
  return isExactEnough ? shortest : keepDigits(exactDigits(value), count);
}

/** A finite float's magnitude with exactly that many decimals. */
export function fixedNotation(value: number, decimals: number): string {
  const exact = value === 0 ? { digits: '', point: 0 } : exactDigits(value);
  const { digits, point } = keepDigits(exact, exact.point + decimals);
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return decimals > 0 ? `${whole}.${fraction.padEnd(decimals, '0').slice(0, decimals)}` : whole;
}

/** A float under PHP's `precision` setting: 14 for casts, -1 (the shortest form) for JSON and `var_export`. */
export function floatToString(value: number, precision = 14): string {
  // In this range, JavaScript's shortest form is written as PHP's is.
  if (precision < 0 && Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15) return String(value);
  if (Number.isNaN(value)) return 'NAN';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  if (!Number.isFinite(value)) return `${sign}INF`;
  const { digits, point } = precision < 0 ? shortestDigits(value) : significantDigits(value, precision);
  if (point < -3 || point > (precision < 0 ? 17 : precision)) {
    return `${sign}${digits.charAt(0)}.${digits.slice(1) || '0'}E${point > 0 ? '+' : ''}${point - 1}`;
  }
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  if (digits.length <= point) return sign + digits.padEnd(point, '0');
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** A float as `var_export` prints it: always recognisable as a float. */
export function exportFloat(value: number): string {
  const text = floatToString(value, -1);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}
