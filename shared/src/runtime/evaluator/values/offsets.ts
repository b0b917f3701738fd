import { fromBinary, toBinary } from '../../bytes';
import { debugType, numericPrefix, toBool, toInt } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import { floatToInteger } from '../../float-to-integer';
import { toArrayKey, undefinedKey } from '../../library/array-key';
import type { Host } from '../../native';
import { known } from '../../opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../value';

const ARRAY_WRAPPERS = new Set(['ArrayObject', 'ArrayIterator']);

export const IN_ISSET = ' in isset or empty';

export function append(array: PhpArray, value: PhpValue): void {
  if (array.nextKey >= 2n ** 63n)
    throw new PhpThrow('Error', 'Cannot add element to the array as the next element is already occupied');
  array.push(value);
}

/** Calls one of ArrayAccess's methods. */
export function callOffsetMethod(
  object: PhpObject,
  method: string,
  args: readonly PhpValue[],
  host: Host,
): PhpValue {
  if (!host.isInstance(object, 'ArrayAccess') && object.className !== 'SimpleXMLElement') {
    throw new PhpThrow('Error', `Cannot use object of type ${object.className} as array`);
  }
  return host.callMethod(object, method, args);
}

/** `$base[$offset]`. */
export function readOffset(base: PhpValue, offset: PhpValue, host: Host): PhpValue {
  if (base instanceof PhpObject) return callOffsetMethod(base, 'offsetGet', [offset], host);
  if (typeof base === 'string') return readCharacter(base, stringOffset(offset, host), host);
  if (!(base instanceof PhpArray)) {
    host.warn(`Trying to access array offset on value of type ${debugType(base)}`);
    return null;
  }
  const key = toArrayKey(offset, host);
  const value = base.get(key);
  if (value === undefined) host.warn(undefinedKey(key));
  return value ?? null;
}

/** `$base[$offset] ?? null`. */
export function peekOffset(base: PhpValue, offset: PhpValue, host: Host, where = ''): PhpValue {
  if (base instanceof PhpArray) return base.get(toArrayKey(offset, host, where)) ?? null;
  if (base instanceof PhpObject) return hasOffset(base, offset, host) ? readOffset(base, offset, host) : null;
  const index = typeof offset === 'number' && where === '' ? toInt(offset) : offset;
  return hasOffset(base, index, host) ? readOffset(base, toInt(index), host) : null;
}

/** `isset($base[$offset])`. */
export function hasOffset(base: PhpValue, offset: PhpValue, host: Host): boolean {
  if (base instanceof PhpObject) {
    const exists = toBool(known(callOffsetMethod(base, 'offsetExists', [offset], host)));
    // Only PHP's own array classes look at the value too.
    return exists && !(ARRAY_WRAPPERS.has(base.className) && readOffset(base, offset, host) === null);
  }
  if (base instanceof PhpArray) return (known(base.get(toArrayKey(offset, host, IN_ISSET))) ?? null) !== null;
  if (typeof base !== 'string' || (known(offset) !== null && typeof offset === 'object')) return false;
  const prefix = typeof offset === 'string' ? numericPrefix(offset) : undefined;
  if (typeof offset === 'string' && !(prefix?.whole && typeof prefix.value === 'bigint')) return false;
  const index = typeof offset === 'number' ? floatToInteger(offset, host) : toInt(offset);
  return bytesOf(base, host).at(Number(index)) !== undefined;
}

function bytesOf(text: string, host: Host): string {
  host.spend(Math.floor(text.length / 256));
  return toBinary(text);
}

function stringOffset(offset: PhpValue, host: Host): bigint {
  if (typeof offset === 'bigint') return offset;
  if (typeof offset === 'string') {
    const prefix = numericPrefix(offset);
    if (typeof prefix?.value !== 'bigint')
      throw new PhpThrow('TypeError', 'Cannot access offset of type string on string');
    if (!prefix.whole) host.warn(`Illegal string offset "${offset}"`);
    return prefix.value;
  }
  if (offset !== null && typeof offset === 'object') {
    throw new PhpThrow('TypeError', `Cannot access offset of type ${debugType(offset)} on string`);
  }
  host.warn('String offset cast occurred');
  return toInt(offset);
}

function readCharacter(text: string, index: bigint, host: Host): string {
  const character = bytesOf(text, host).at(Number(index));
  if (character === undefined) host.warn(`Uninitialized string offset ${index}`);
  return fromBinary(character ?? '');
}

/** The string after `$text[$offset] = $value`. */
export function replaceCharacter(text: string, offset: PhpValue, value: PhpValue, host: Host): string {
  const [bytes, replacement] = [bytesOf(text, host), toBinary(host.stringify(value))];
  const written = Number(stringOffset(offset, host));
  const index = written < 0 ? written + bytes.length : written;
  if (replacement === '') throw new PhpThrow('Error', 'Cannot assign an empty string to a string offset');
  if (index < 0 || replacement.length > 1)
    throw new NotEvaluated('This write to a string offset is not supported.');
  host.spend(Math.floor(Math.max(index, bytes.length) / 16));
  return fromBinary(bytes.slice(0, index).padEnd(index) + replacement + bytes.slice(index + 1));
}
