import { contentOf, toBool, toFloat, toInt } from '../runtime/coercion';
import type { Host } from '../runtime/native';
import { PhpObject, type PhpValue } from '../runtime/value';
import type { ScalarKind } from './run';

const SCALAR_KINDS = new Map<string, ScalarKind>([
  ['string', 'string'],
  ['int', 'int'],
  ['integer', 'int'],
  ['float', 'float'],
  ['double', 'float'],
  ['bool', 'bool'],
  ['boolean', 'bool'],
  ['true', 'bool'],
  ['false', 'bool'],
]);

export function scalarKind(typeName: string): ScalarKind | undefined {
  return SCALAR_KINDS.get(typeName);
}

export function isArrayType(typeName: string): boolean {
  return typeName === 'array' || typeName === 'list' || typeName === 'iterable';
}

/** PHP's `(string)`, `(int)`, `(float)` and `(bool)`. */
export function castScalar(host: Host, kind: ScalarKind, data: PhpValue): string | bigint | number | boolean {
  if (kind === 'bool') return toBool(data);
  const value = contentOf(data) ?? data;
  if (kind === 'string') return typeof value === 'string' ? value : host.stringify(value);
  if (value instanceof PhpObject)
    host.warn(`Object of class ${value.className} could not be converted to ${kind}`);
  return kind === 'int' ? toInt(value) : toFloat(value);
}
