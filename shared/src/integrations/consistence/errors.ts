/** Consistence's exceptions, and how its messages name values. */
import { debugType } from '../../runtime/coercion';
import { PhpThrow } from '../../runtime/errors';
import type { Host, NativeClass } from '../../runtime/native';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';

const NAMESPACES = {
  InvalidArgumentTypeException: 'Consistence',
  DuplicateValueSpecifiedException: 'Consistence\\Enum',
  InvalidEnumValueException: 'Consistence\\Enum',
  MultiEnumValueIsNotPowerOfTwoException: 'Consistence\\Enum',
  NoSingleEnumSpecifiedException: 'Consistence\\Enum',
  OperationSupportedOnlyForSameEnumException: 'Consistence\\Enum',
  DeserializationInvalidValueException: 'Consistence\\JmsSerializer\\Enum',
  MissingEnumNameException: 'Consistence\\JmsSerializer\\Enum',
  NotEnumException: 'Consistence\\JmsSerializer\\Enum',
  NotIterableValueException: 'Consistence\\JmsSerializer\\Enum',
  NotMultiEnumException: 'Consistence\\JmsSerializer\\Enum',
  SerializationInvalidValueException: 'Consistence\\JmsSerializer\\Enum',
};

type ConsistenceException = keyof typeof NAMESPACES;

export const exceptionClasses: readonly NativeClass[] = [
  { name: 'Consistence\\PhpException', parent: 'Exception' },
  ...Object.entries(NAMESPACES).map(([name, namespace]) => ({
    name: `${namespace}\\${name}`,
    parent: 'Consistence\\PhpException',
  })),
];

export function consistenceError(name: ConsistenceException, message: string): PhpThrow {
  return new PhpThrow(`${NAMESPACES[name]}\\${name}`, message);
}

export function isConsistenceError(error: unknown, name: ConsistenceException): error is PhpThrow {
  return error instanceof PhpThrow && error.className === `${NAMESPACES[name]}\\${name}`;
}

export function describeValue(host: Host, value: PhpValue): string {
  const type = debugType(value);
  if (value === null || value instanceof PhpArray) return `[${type}]`;
  if (value instanceof PhpObject && !host.isInstance(value, 'Stringable')) return type;
  return `${typeof value === 'boolean' ? String(value) : host.stringify(value)} [${type}]`;
}

export function wrongType(host: Host, value: PhpValue, expected: string): PhpThrow {
  return consistenceError(
    'InvalidArgumentTypeException',
    `${expected} expected, ${describeValue(host, value)} given`,
  );
}
