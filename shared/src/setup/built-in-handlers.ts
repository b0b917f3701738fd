import { COLLECTION_TYPES, HANDLERS } from '../runtime/library/classes/jms-handlers';

const within = (namespace: string, names: string): string[] =>
  names.split(' ').map((name) => `Symfony\\Component\\${namespace}\\${name}`);

/** JMS's own handlers by their short class names, with the types that they serve. */
const TYPES = {
  DateHandler: ['DateTime', 'DateTimeImmutable', 'DateTimeInterface', 'DateInterval'],
  StdClassHandler: ['stdClass'],
  ArrayCollectionHandler: COLLECTION_TYPES,
  IteratorHandler: ['Iterator', 'ArrayIterator', 'Generator'],
  UnionHandler: ['union'],
  EnumHandler: ['enum'],
  SymfonyUidHandler: within('Uid', 'Ulid Uuid UuidV1 UuidV3 UuidV4 UuidV5 UuidV6 UuidV7 UuidV8'),
  ConstraintViolationHandler: within('Validator', 'ConstraintViolation ConstraintViolationList'),
  FormErrorHandler: within('Form', 'Form FormInterface FormError'),
};

export type BuiltInHandler = keyof typeof TYPES;

/** What `addDefaultHandlers()` registers while enum support is off. */
export const DEFAULT_HANDLERS: readonly BuiltInHandler[] = [
  'DateHandler',
  'StdClassHandler',
  'ArrayCollectionHandler',
  'IteratorHandler',
  'UnionHandler',
];

export const BUILT_IN_HANDLERS: readonly BuiltInHandler[] = [
  ...DEFAULT_HANDLERS,
  'EnumHandler',
  'SymfonyUidHandler',
  'ConstraintViolationHandler',
  'FormErrorHandler',
];

export function typesServedBy(handler: BuiltInHandler): readonly string[] {
  return TYPES[handler];
}

export function builtInHandlerFor(typeName: string): BuiltInHandler | undefined {
  return BUILT_IN_HANDLERS.find((handler) => typesServedBy(handler).includes(typeName));
}

export function builtInHandlerNamed(className: string): BuiltInHandler | undefined {
  return BUILT_IN_HANDLERS.find((handler) => className === HANDLERS + handler);
}
