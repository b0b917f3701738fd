/** The kinds of value that a generated property can hold. */
import type { Random } from './random';

export interface Sampler {
  readonly random: Random;
  /** Its lists hold no null. */
  readonly isWellTyped?: boolean;
  /** Sample text for an object of the class, a reference to an earlier one, or undefined if it is too deep. */
  object(className: string): string | undefined;
}

export interface Kind {
  readonly family: 'scalar' | 'list' | 'map' | 'object' | 'other';
  /** The JMS type; absent where only PHP's own type can say it. */
  readonly type?: string;
  readonly native?: string;
  readonly initial?: string;
  sample(sampler: Sampler): string | undefined;
}

const STRINGS = [
  '',
  'plain',
  'two words',
  '0',
  '12',
  '1.50',
  '1e3',
  ' 7',
  '12 eggs',
  'true',
  'null',
  'a/b',
  'é€😀',
  '<a href="x">&</a>',
  "it's",
  'x]]>y',
  'line\nbreak\r\ttab',
  '- item',
  '2024-01-02',
  '#1: {a}',
].map((text) => JSON.stringify(text));
const INTEGERS = ['0', '1', '-1', '42', '1700000000', '9007199254740993', '-9223372036854775807'];
const FLOATS = [
  '0.0',
  '1.0',
  '-2.5',
  '0.1',
  '1.955',
  '2.345',
  '1234567.891',
  '0.30000000000000004',
  '1.0e25',
  '1.5e-7',
  '100000000000000000000.0',
];
const BOOLEANS = ['true', 'false'];
const SCALARS = [...STRINGS, ...INTEGERS, ...FLOATS, ...BOOLEANS];
const MOMENTS = [
  '"2024-03-09T14:05:00+01:00"',
  '"1969-12-31T23:59:59.250000+00:00"',
  '"2023-10-29T02:30:00+02:00", "@zone": "Europe/Berlin"',
  '"2030-01-01T00:00:00-08:00"',
];
// Without "!" or "|", parsing would take the missing fields from the clock.
const DATE_PARAMETERS = [
  '',
  '',
  "<'Y-m-d H:i:s'>",
  "<'U'>",
  "<'U', 'Asia/Tokyo'>",
  "<'Y-m-d', '', '!Y-m-d'>",
  "<'d.m.Y H:i', 'Europe/Prague', ['Y-m-d|', 'd.m.Y H:i']>",
  "<'Y-m-d\\TH:i:s.uP'>",
];
const KEYS = ['a', 'b', 'some key', 'é', '0', '1', '7', 'x-y'];
const COLLECTION = 'Doctrine\\Common\\Collections\\ArrayCollection';

const oneOf =
  (texts: readonly string[]) =>
  ({ random }: Sampler) =>
    random.pick(texts);
const instance = (className: string, value: string) =>
  `{"@class": ${JSON.stringify(className)}, "@value": ${value}}`;

function items({ sample }: Pick<Kind, 'sample'>, sampler: Sampler, keyed: boolean): string {
  const { random } = sampler;
  const entries = random.some(KEYS, 0, 3).flatMap((key) => {
    const value = (random.chance(8) ? undefined : sample(sampler)) ?? 'null';
    if (value === 'null' && sampler.isWellTyped) return [];
    return keyed ? `"${key}": ${value}` : value;
  });
  return keyed ? `{${entries.join(', ')}}` : `[${entries.join(', ')}]`;
}

function anything(sampler: Sampler): string {
  return sampler.random.chance(25)
    ? items({ sample: anything }, sampler, sampler.random.chance(50))
    : sampler.random.pick(SCALARS);
}

function scalarKind(random: Random, legacy: boolean): Kind {
  const floats = legacy
    ? ['float', 'double']
    : ['float', 'double', 'float<2>', "float<2, 'HALF_EVEN'>", "float<1, 'HALF_DOWN', 3>"];
  const kind = random.pick<Kind>([
    { family: 'scalar', type: 'string', native: 'string', initial: "'none'", sample: oneOf(STRINGS) },
    { family: 'scalar', type: 'string', native: 'string', initial: "''", sample: oneOf(STRINGS) },
    {
      family: 'scalar',
      type: random.pick(['int', 'integer']),
      native: 'int',
      initial: '3',
      sample: oneOf(INTEGERS),
    },
    { family: 'scalar', type: random.pick(floats), native: 'float', initial: '0.5', sample: oneOf(FLOATS) },
    {
      family: 'scalar',
      type: random.pick(['bool', 'boolean']),
      native: 'bool',
      initial: 'true',
      sample: oneOf(BOOLEANS),
    },
  ]);
  return random.chance(15) ? { family: 'scalar', type: kind.type, sample: oneOf(SCALARS) } : kind;
}

function dateKind(random: Random, legacy: boolean): Kind {
  if (random.chance(20)) {
    const durations = ['"P1DT2H"', '"P0D"', '"PT90M"', '"P1Y2M3DT4H5M6S"', '"P2W"'];
    return {
      family: 'scalar',
      type: 'DateInterval',
      native: '\\DateInterval',
      sample: (s) => instance('DateInterval', s.random.pick(durations)),
    };
  }
  const className = random.pick(['DateTime', 'DateTimeImmutable']);
  const typeName = !legacy && random.chance(15) ? 'DateTimeInterface' : className;
  const type = typeName + random.pick(legacy ? DATE_PARAMETERS.slice(2, -2) : DATE_PARAMETERS);
  return {
    family: 'scalar',
    type,
    native: `\\${typeName}`,
    sample: (s) => instance(className, s.random.pick(MOMENTS)),
  };
}

function enumKind(random: Random): Kind {
  const [className, ...cases] = random.pick([
    ['App\\Tone', 'Warm', 'Cold'],
    ['App\\Rank', 'Low', 'High'],
    ['App\\Side', 'Left', 'Right'],
  ]);
  const type = random.pick([
    undefined,
    `enum<${className}>`,
    `enum<${className}, 'name'>`,
    `enum<${className}, 'value'>`,
  ]);
  return {
    family: 'scalar',
    type,
    native: `\\${className}`,
    sample: (s) => instance(className, `"${s.random.pick(cases)}"`),
  };
}

function containerKind(random: Random, item: Kind, legacy: boolean): Kind {
  const keyed = random.chance(40);
  const parameters =
    item.type === undefined
      ? ''
      : `<${keyed ? `${random.pick(['string', 'string', 'int'])}, ` : ''}${item.type}>`;
  const family = keyed ? 'map' : 'list';
  const content = (sampler: Sampler) => items(item, sampler, sampler.random.chance(15) ? !keyed : keyed);
  const name = random.pick(
    legacy
      ? ['array', 'array', 'ArrayCollection']
      : ['array', 'array', 'array', 'list', 'iterable', 'ArrayCollection', 'ArrayIterator'],
  );
  if (!name.startsWith('Array'))
    return { family, type: name + parameters, native: 'array', initial: '[]', sample: content };
  const className = name === 'ArrayCollection' ? COLLECTION : name;
  return {
    family,
    type: name + parameters,
    native: `\\${className}`,
    sample: (sampler) => instance(className, content(sampler)),
  };
}

function looseKind(random: Random, legacy: boolean): Kind {
  const members = (sampler: Sampler) =>
    sampler.random.some(['a', 'b', 'c'], 0, 3).map((key) => `, "${key}": ${anything(sampler)}`);
  const kinds: Kind[] = [
    { family: 'other', sample: anything },
    {
      family: 'map',
      type: 'array',
      native: 'array',
      initial: "['k' => 1]",
      sample: (s) => items({ sample: anything }, s, s.random.chance(50)),
    },
    {
      family: 'other',
      type: 'stdClass',
      native: '\\stdClass',
      sample: (s) => `{"@class": "stdClass"${members(s).join('')}}`,
    },
    { family: 'other', native: 'int|string', sample: oneOf([...STRINGS, ...INTEGERS]) },
    { family: 'other', native: 'float|bool|array', sample: oneOf([...FLOATS, ...BOOLEANS, '[1, "a"]']) },
  ];
  return random.pick(legacy ? kinds.slice(0, 3) : kinds);
}

export interface Vocabulary {
  readonly classNames: readonly string[];
  readonly enums: boolean;
  /** Only what JMS 1.x knows. */
  readonly legacy: boolean;
}

export function generateKind(random: Random, vocabulary: Vocabulary, depth = 0): Kind {
  const { classNames, enums, legacy } = vocabulary;
  const roll = random.below(100);
  if (roll < 20 && depth < 2)
    return containerKind(random, generateKind(random, vocabulary, depth + 1), legacy);
  if (roll < 42) {
    const className = random.pick(classNames);
    return {
      family: 'object',
      type: className,
      native: `\\${className}`,
      sample: (sampler) => sampler.object(className),
    };
  }
  if (roll < 51) return dateKind(random, legacy);
  if (roll < 57) return looseKind(random, legacy);
  return roll < 64 && enums ? enumKind(random) : scalarKind(random, legacy);
}
