import { compareBytes } from './bytes';
import { contentOf, debugType, numericValue, scalarToString, toBool, toFloat, toInt } from './coercion';
import { NotEvaluated } from './errors';
import type { Host } from './native';
import { PhpArray, PhpObject, type NativeState, type PhpValue } from './value';

/** Lets a comparison call `__toString` and charge its work. Without it, the former is not evaluated. */
type ComparisonHost = Pick<Host, 'stringify' | 'isInstance' | 'spend' | 'warn'>;

/** The state of a native object that takes part in `==` and `<`. */
export abstract class ComparableState implements NativeState {
  abstract copy(): NativeState;
  /** The order against another object's state; undefined leaves it to the classes and properties. */
  abstract compareTo(
    other: NativeState,
    compareValues: (a: PhpValue, b: PhpValue) => number,
  ): number | undefined;
}

/** What `<=>` gives for values without an order, whichever comes first. */
const UNCOMPARABLE = 1;
const MAX_DEPTH = 256;

export function strictEquals(left: PhpValue, right: PhpValue, host?: ComparisonHost, depth = 0): boolean {
  if (left === right) return true;
  if (!(left instanceof PhpArray && right instanceof PhpArray) || left.size !== right.size) return false;
  checkDepth(depth);
  host?.spend(left.size);
  const others = [...right];
  return [...left].every(([key, value], index) => {
    const other = others[index];
    return other?.[0] === key && strictEquals(value, other[1], host, depth + 1);
  });
}

export function looseEquals(left: PhpValue, right: PhpValue, host?: ComparisonHost): boolean {
  return compare(left, right, host) === 0;
}

/** `<=>`: -1, 0 or 1. As in PHP, `$a > $b` is `compare(b, a) < 0`, which matters for NAN. */
export function compare(left: PhpValue, right: PhpValue, host?: ComparisonHost, depth = 0): number {
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right);
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  if (left === null && typeof right === 'string') return right === '' ? 0 : -1;
  if (typeof left === 'string' && right === null) return left === '' ? 0 : 1;
  if (left === null && right instanceof PhpObject) return -1;
  if (left instanceof PhpObject && right === null) return 1;
  if (left === null || right === null || typeof left === 'boolean' || typeof right === 'boolean') {
    return Number(toBool(left)) - Number(toBool(right));
  }
  checkDepth(depth);
  if (left instanceof PhpObject) {
    if (right instanceof PhpObject) return compareObjects(left, right, host, depth);
    const cast = castLike(left, right, host);
    return cast === undefined ? 1 : compare(cast, right);
  }
  if (right instanceof PhpObject) {
    const cast = castLike(right, left, host);
    return cast === undefined ? -1 : compare(left, cast);
  }
  if (left instanceof PhpArray)
    return right instanceof PhpArray ? compareEntries(left, right, host, depth) : 1;
  if (right instanceof PhpArray) return -1;
  return compareNumberAndString(left, right);
}

function isNumber(value: PhpValue): value is bigint | number {
  return typeof value === 'bigint' || typeof value === 'number';
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH)
    throw new NotEvaluated('the compared values are nested too deeply or refer to themselves');
}

function compareNumbers(left: bigint | number, right: bigint | number): number {
  const [a, b] = typeof left === typeof right ? [left, right] : [Number(left), Number(right)];
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function compareStrings(left: string, right: string): number {
  const a = numericValue(left);
  const b = a === undefined ? undefined : numericValue(right);
  if (a === undefined || b === undefined) return compareBytes(left, right);
  const overflowed = (text: string, value: bigint | number): boolean =>
    typeof value === 'number' && (!Number.isFinite(value) || !/[.eE]/.test(text));
  // Floats cannot tell huge numbers apart, so PHP falls back on their text.
  if (a === b && overflowed(left, a) && overflowed(right, b)) return compareBytes(left, right);
  if (typeof a === 'bigint' && overflowed(right, b)) return b > 0 ? -1 : 1;
  if (typeof b === 'bigint' && overflowed(left, a)) return a > 0 ? 1 : -1;
  return compareNumbers(a, b);
}

function compareNumberAndString(left: bigint | number | string, right: bigint | number | string): number {
  if (Number.isNaN(left) || Number.isNaN(right)) return UNCOMPARABLE;
  const a = typeof left === 'string' ? numericValue(left) : left;
  const b = typeof right === 'string' ? numericValue(right) : right;
  if (a !== undefined && b !== undefined) return compareNumbers(a, b);
  return compareBytes(scalarToString(left), scalarToString(right));
}

/** An object beside another kind of value is cast to that kind, where it can be. */
function castLike(
  object: PhpObject,
  other: PhpValue,
  host: ComparisonHost | undefined,
): PhpValue | undefined {
  if (isNumber(other)) {
    if (contentOf(object) !== undefined) return typeof other === 'bigint' ? toInt(object) : toFloat(object);
    if (host?.isInstance(object, 'UnitEnum')) return undefined;
    host?.warn(`Object of class ${object.className} could not be converted to ${debugType(other)}`);
    return 1n;
  }
  if (typeof other !== 'string') return undefined;
  if (!host) throw new NotEvaluated(`comparing ${object.className} with a string may call __toString()`);
  return host.isInstance(object, 'Stringable') ? host.stringify(object) : undefined;
}

function compareObjects(
  left: PhpObject,
  right: PhpObject,
  host: ComparisonHost | undefined,
  depth: number,
): number {
  if (left === right) return 0;
  if (left.native instanceof ComparableState && right.native) {
    const order = left.native.compareTo(right.native, (a, b) => compare(a, b, host, depth + 1));
    if (order !== undefined) return order;
  }
  const hasIdentityOnly =
    ['Closure', 'DateInterval'].includes(left.className) || host?.isInstance(left, 'UnitEnum');
  if (left.className !== right.className || hasIdentityOnly) return UNCOMPARABLE;
  return compareEntries(PhpArray.from(left.properties), PhpArray.from(right.properties), host, depth);
}

function compareEntries(
  left: PhpArray,
  right: PhpArray,
  host: ComparisonHost | undefined,
  depth: number,
): number {
  if (left === right) return 0;
  if (left.size !== right.size) return left.size < right.size ? -1 : 1;
  host?.spend(left.size);
  for (const [key, value] of left) {
    const other = right.get(key);
    const order = other === undefined ? UNCOMPARABLE : compare(value, other, host, depth + 1);
    if (order !== 0) return order;
  }
  return 0;
}
