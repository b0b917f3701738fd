import type { TypeHint } from '../../../php/ast';
import { isScalarOrNull, numericValue, type PhpScalar, scalarToString, toBool } from '../../coercion';
import { fitsInteger, floatToInteger } from '../../float-to-integer';
import type { Host } from '../../native';
import { OpaqueValue } from '../../opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import type { Context, Machine } from '../frame';

/** In the order in which PHP prints them, after the class names. */
const KEYWORDS = [
  'mixed',
  'static',
  'callable',
  'object',
  'array',
  'string',
  'int',
  'float',
  'bool',
  'false',
  'true',
  'void',
  'never',
  'null',
];

export type DeclaredType = Pick<TypeHint, 'names' | 'hasIntersection'>;

/** The value as a declaration of this type takes it, or undefined where PHP throws a TypeError. */
export function coerceToType(
  value: PhpValue,
  type: DeclaredType,
  strict: boolean,
  context: Context,
  machine: Machine,
): PhpValue | undefined {
  if (value instanceof OpaqueValue) return value;
  if (accepts(type, value, context, machine)) return value;
  if (typeof value === 'bigint' && type.names.includes('float')) return Number(value);
  return strict ? undefined : coerceWeakly(value, type.names, machine);
}

function accepts(
  { names, hasIntersection }: DeclaredType,
  value: PhpValue,
  context: Context,
  machine: Machine,
): boolean {
  const needsAll = hasIntersection && names.length === 2 && !names.some((name) => KEYWORDS.includes(name));
  for (const name of names) if (matches(value, name, context, machine) !== needsAll) return !needsAll;
  return needsAll;
}

function matches(value: PhpValue, name: string, context: Context, machine: Machine): boolean {
  switch (name) {
    case 'mixed':
      return true;
    case 'null':
    case 'void':
      return value === null;
    case 'never':
      return false;
    case 'int':
      return typeof value === 'bigint';
    case 'float':
      return typeof value === 'number';
    case 'string':
      return typeof value === 'string';
    case 'bool':
      return typeof value === 'boolean';
    case 'true':
    case 'false':
      return value === (name === 'true');
    case 'array':
      return value instanceof PhpArray;
    case 'object':
      return value instanceof PhpObject;
    case 'iterable':
      return value instanceof PhpArray || matches(value, 'Traversable', context, machine);
    case 'callable':
      return machine.isCallable(value);
    // Unknown is never an error: the object is taken to be what the code declares.
    default:
      return (
        value instanceof PhpObject &&
        machine.classes.isA(value.className, classNameIn(context, name)) !== 'no'
      );
  }
}

function classNameIn(context: Context, name: string): string {
  if (name === 'parent') return context.self?.parent?.name ?? name;
  return name === 'self' || name === 'static' ? (context[name]?.name ?? name) : name;
}

function coerceWeakly(value: PhpValue, names: readonly string[], machine: Machine): PhpValue | undefined {
  if (!isScalarOrNull(value)) {
    return names.includes('string') && machine.isInstance(value, 'Stringable')
      ? machine.stringify(value)
      : undefined;
  }
  return coerceScalar(value, names, machine);
}

/** A scalar as a declaration of other types takes it without `strict_types`. */
export function coerceScalar(value: PhpScalar, names: readonly string[], host?: Host): PhpScalar | undefined {
  if (value === null) return undefined;
  const number =
    typeof value === 'string' ? numericValue(value) : typeof value === 'boolean' ? BigInt(value) : value;
  if (names.includes('int') && number !== undefined) {
    if (typeof number === 'bigint' || (typeof value === 'string' && names.includes('float'))) return number;

    if (fitsInteger(number)) return floatToInteger(number, host, value);
  }
  if (names.includes('float') && number !== undefined) return Number(number);
  if (names.includes('string')) return scalarToString(value);
  return names.includes('bool') ? toBool(value) : undefined;
}

/** As PHP writes a type in a TypeError. */
export function describeType(type: DeclaredType, context: Context): string {
  const names = type.names.flatMap((name) => (name === 'iterable' ? ['Traversable', 'array'] : [name]));
  const ordered = [
    ...names.filter((name) => !KEYWORDS.includes(name)),
    ...KEYWORDS.filter((keyword) => names.includes(keyword)),
  ].map((name) => classNameIn(context, name));
  if (ordered.length === 2 && ordered[1] === 'null') return `?${ordered[0]}`;
  return ordered.join(type.hasIntersection ? '&' : '|');
}
