import { toInt } from '../coercion';
import { PhpThrow } from '../errors';
import { normalizeKey, type PhpKey, type PhpValue } from '../value';

/** A value as the key that it is in `$array[$value]`. */
export function arrayKey(value: PhpValue): PhpKey {
  if (value === null) return '';
  if (typeof value === 'object') throw new PhpThrow('TypeError', 'Illegal offset type');
  return typeof value === 'string' ? normalizeKey(value) : toInt(value);
}

export function undefinedKey(key: PhpKey): string {
  return `Undefined array key ${typeof key === 'string' ? `"${key}"` : key}`;
}
