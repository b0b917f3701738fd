/** What a parameter holds, which decides how it is checked and completed. */
export type ParameterKind =
  | 'type'
  /** A list of types in `[` and `]`. */
  | 'types'
  | 'enum-class'
  | 'date-format'
  /** One quoted format, or a list of them. */
  | 'date-formats'
  | 'time-zone'
  | 'integer'
  /** One of `choices`, in quotes. */
  | 'quoted-keyword'
  /** One of `choices`, without quotes. */
  | 'keyword';

export interface BuiltInParameter {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly choices?: readonly string[];
  readonly help: string;
}

export type TypeFamily =
  | 'string'
  | 'int'
  | 'bool'
  | 'float'
  | 'null'
  | 'collection'
  | 'date'
  | 'interval'
  | 'enum'
  | 'union'
  | 'uid'
  | 'object';

export interface BuiltInType {
  readonly name: string;
  readonly family: TypeFamily;
  /** JMS deals with it before it asks any handler, so no handler can replace it. */
  readonly primitive: boolean;
  /** The parameter lists that it takes. Parameters may be left out from the end. */
  readonly signatures: readonly (readonly BuiltInParameter[])[];
  readonly help: string;
  /** JSON that it writes. */
  readonly example: string;
  /** The first major version of JMS that has it. */
  readonly sinceMajor: number;
  /** Another name of a type, or one that is rarely written: completion may leave it out. */
  readonly rare: boolean;
}

const ELEMENTS: BuiltInType['signatures'] = [
  [{ name: 'T', kind: 'type', help: 'The type of the elements. Keys are dropped, so JSON gets a list.' }],
  [
    { name: 'K', kind: 'type', help: 'The type of the keys, `string` or `int`. JSON gets an object.' },
    { name: 'V', kind: 'type', help: 'The type of the values.' },
  ],
];

const DATE: BuiltInType['signatures'] = [
  [
    { name: 'format', kind: 'date-format', help: "A format as for PHP's `date()`. `'U'` writes an integer." },
    {
      name: 'zone',
      kind: 'time-zone',
      help: 'The time zone of input that names none. Output keeps its own.',
    },
    { name: 'inputFormats', kind: 'date-formats', help: 'The format, or a list of formats, for reading.' },
  ],
];

const FLOAT: BuiltInType['signatures'] = [
  [
    { name: 'precision', kind: 'integer', help: 'The number of decimals to round to when writing.' },
    {
      name: 'mode',
      kind: 'quoted-keyword',
      choices: ['HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'HALF_ODD'],
      help: 'How a half is rounded.',
    },
    { name: 'decimals', kind: 'integer', help: 'The number of decimals that XML shows, padded with zeros.' },
  ],
];

const ENUM: BuiltInType['signatures'] = [
  [
    { name: 'Enum', kind: 'enum-class', help: 'The full name of the enum.' },
    {
      name: 'mode',
      kind: 'quoted-keyword',
      choices: ['name', 'value'],
      help: "Whether a case is written by name or by value. A backed enum defaults to `'value'`.",
    },
    {
      name: 'valueType',
      kind: 'quoted-keyword',
      choices: ['string', 'int', 'integer', 'float', 'double', 'bool', 'boolean'],
      help: 'The type that the value is cast to when writing.',
    },
  ],
];

const UID: BuiltInType['signatures'] = [
  [
    {
      name: 'format',
      kind: 'keyword',
      choices: ['canonical', 'base32', 'base58', 'rfc4122'],
      help: 'How the identifier is written.',
    },
  ],
];

const UNION: BuiltInType['signatures'] = [
  [{ name: '[T, …]', kind: 'types', help: 'The primitive types to try, in order, when reading.' }],
];

type Details = Pick<BuiltInType, 'help' | 'example'> & Partial<BuiltInType>;

/** The first name is the usual one. */
function define(family: TypeFamily, names: readonly string[], details: Details): BuiltInType[] {
  return names.map((name, index) => ({
    name,
    family,
    primitive: false,
    signatures: [],
    sinceMajor: 0,
    rare: index > 0,
    ...details,
  }));
}

const primitive = true;
const ATOM = '"2024-03-09T14:05:00+01:00"';
const list = { signatures: ELEMENTS, example: '["a","b"]' };
const uidClasses = (...names: string[]): string[] => names.map((name) => `Symfony\\Component\\Uid\\${name}`);

export const builtInTypes: readonly BuiltInType[] = [
  ...define('string', ['string'], { primitive, help: 'Casts the value to a string.', example: '"Ada"' }),
  ...define('int', ['int', 'integer'], { primitive, help: 'Casts the value to an integer.', example: '42' }),
  ...define('bool', ['bool', 'boolean'], {
    primitive,
    help: 'Casts the value to a boolean.',
    example: 'true',
  }),
  ...define('bool', ['true', 'false'], {
    primitive,
    rare: true,
    sinceMajor: 3,
    help: 'The same as `bool`.',
    example: 'true',
  }),
  ...define('float', ['float', 'double'], {
    primitive,
    signatures: FLOAT,
    help: 'Casts the value to a float, and rounds it when a precision is given.',
    example: '19.5',
  }),
  ...define('null', ['NULL'], {
    primitive,
    rare: true,
    help: 'Always null, whatever the value.',
    example: 'null',
  }),
  ...define('collection', ['array'], {
    ...list,
    primitive,
    help: 'A PHP array: a list as `array<T>`, a hash as `array<K, V>`, and as it is without parameters.',
  }),
  ...define('collection', ['list'], { ...list, primitive, sinceMajor: 3, help: 'The same as `array`.' }),
  ...define('collection', ['iterable'], {
    ...list,
    primitive,
    sinceMajor: 3,
    help: 'An array or a Traversable, written like `array` and read as an array.',
  }),
  ...define(
    'collection',
    [
      'ArrayCollection',
      'Doctrine\\Common\\Collections\\ArrayCollection',
      'Doctrine\\ORM\\PersistentCollection',
      'Doctrine\\ODM\\MongoDB\\PersistentCollection',
      'Doctrine\\ODM\\PHPCR\\PersistentCollection',
    ],
    { ...list, help: 'A Doctrine collection, written like `array` and read as an `ArrayCollection`.' },
  ),
  ...define('collection', ['Iterator', 'ArrayIterator'], {
    ...list,
    sinceMajor: 2,
    help: 'An iterator, written like `array` and read as an `ArrayIterator`.',
  }),
  ...define('collection', ['Generator'], {
    ...list,
    sinceMajor: 2,
    help: 'A generator, written like `array` and read as a `Generator`.',
  }),
  ...define('date', ['DateTime'], { signatures: DATE, help: 'A mutable date and time.', example: ATOM }),
  ...define('date', ['DateTimeImmutable'], {
    signatures: DATE,
    help: 'An immutable date and time.',
    example: ATOM,
  }),
  ...define('date', ['DateTimeInterface'], {
    signatures: DATE,
    sinceMajor: 3,
    help: 'Writes any date and time, and reads a `DateTime`.',
    example: ATOM,
  }),
  ...define('date', ['Symfony\\Component\\Clock\\DatePoint'], {
    signatures: DATE,
    sinceMajor: 3,
    rare: true,
    help: "Symfony's immutable date and time.",
    example: ATOM,
  }),
  ...define('interval', ['DateInterval'], { help: 'A duration in ISO 8601 form.', example: '"P1DT2H"' }),
  ...define('enum', ['enum'], {
    signatures: ENUM,
    sinceMajor: 3,
    help: 'A case of a PHP enum, by value or by name. It needs enum support to be turned on.',
    example: '"hearts"',
  }),
  ...define('union', ['union'], {
    signatures: UNION,
    sinceMajor: 3,
    rare: true,
    help: 'One of several types. JMS infers it from a PHP union type.',
    example: '42',
  }),
  ...define('object', ['stdClass'], {
    help: 'An object with all its dynamic properties. Reading gives an empty object.',
    example: '{"key":"value"}',
  }),
  ...define('uid', uidClasses('Uuid', 'UuidV1', 'UuidV3', 'UuidV4', 'UuidV5', 'UuidV6', 'UuidV7', 'UuidV8'), {
    signatures: UID,
    sinceMajor: 3,
    help: "A Symfony UUID. The bundle registers its handler; `SerializerBuilder`'s defaults do not.",
    example: '"0b8f6c1e-5d0a-4c57-9a55-3f1c2b7e9d10"',
  }),
  ...define('uid', uidClasses('Ulid'), {
    signatures: UID,
    sinceMajor: 3,
    help: "A Symfony ULID. The bundle registers its handler; `SerializerBuilder`'s defaults do not.",
    example: '"01HRH5ZK80M3V7Q2X9T4B6N8CD"',
  }),
];

const byName = new Map(builtInTypes.map((type) => [type.name, type]));

/** Names are case-sensitive. */
export function builtInType(name: string): BuiltInType | undefined {
  return byName.get(name);
}

/** The signature that fits a number of written parameters, or else the longest. */
export function signatureFor(type: BuiltInType, count: number): readonly BuiltInParameter[] {
  return type.signatures.find((signature) => signature.length >= count) ?? type.signatures.at(-1) ?? [];
}
