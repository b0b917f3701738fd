import { PhpThrow } from '../errors';
import { floatToInteger } from '../float-to-integer';
import type { Host } from '../native';
import { known } from '../opaque';
import { normalizeKey, type PhpKey, type PhpValue } from '../value';

export function undefinedKey(key: PhpKey): string {
  return `Undefined array key ${typeof key === 'string' ? `"${key}"` : key}`;
}

/** A value as the key that it is in `$array[$value]`. `where` completes PHP's message, as in "Illegal offset type in unset". */
export function toArrayKey(offset: PhpValue, host: Host, where = ''): PhpKey {
  if (typeof offset === 'string' || typeof offset === 'bigint') return normalizeKey(offset);
  if (typeof offset === 'number') return floatToInteger(offset, host);
  if (typeof offset === 'boolean') return BigInt(offset);
  if (known(offset) === null) return '';
  throw new PhpThrow('TypeError', `Illegal offset type${where}`);
}
