import { contentOf, toBool, toFloat, toInt } from '../runtime/coercion';
import type { Host } from '../runtime/native';
import { PhpObject, type PhpValue } from '../runtime/value';
import type { ScalarKind } from './run';

/** PHP's `(string)`, `(int)`, `(float)` and `(bool)`. */
export function castScalar(host: Host, kind: ScalarKind, data: PhpValue): string | bigint | number | boolean {
  if (kind === 'bool') return toBool(data);
  const value = contentOf(data) ?? data;
  if (kind === 'string') return typeof value === 'string' ? value : host.stringify(value);
  if (value instanceof PhpObject)
    host.warn(`Object of class ${value.className} could not be converted to ${kind}`);
  return kind === 'int' ? toInt(value) : toFloat(value);
}
