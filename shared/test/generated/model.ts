/** Random classes with their mappings, independent of any spelling. */
import { generateKind, type Kind, type Vocabulary } from './kinds';
import type { Random } from './random';

export type Spelling = 'attribute' | 'annotation' | 'yaml' | 'xml';

export interface XmlCollection {
  inline?: boolean;
  entry?: string;
  namespace?: string;
  skipWhenEmpty?: boolean;
  keyAttribute?: string;
}

export interface MemberOptions {
  type?: string;
  serializedName?: string;
  groups?: string[];
  since?: string;
  until?: string;
  exclude?: true;
  expose?: true;
  excludeIf?: string;
  skipWhenEmpty?: true;
  inline?: true;
  readOnly?: true;
  maxDepth?: number;
  accessor?: { getter: string; setter: string };
  xmlAttribute?: true;
  xmlAttributeMap?: true;
  xmlValue?: true;
  xmlKeyValuePairs?: true;
  xmlElement?: { cdata?: boolean; namespace?: string };
  xmlList?: XmlCollection;
  xmlMap?: XmlCollection;
}

export interface Property {
  name: string;
  kind: Kind;
  visibility: string;
  native?: string;
  initial?: string;
  options: MemberOptions;
}

export interface ClassOptions {
  policy?: 'ALL';
  accessType?: 'public_method';
  order?: 'alphabetical' | string[];
  excludeIf?: string;
  root?: { name: string; namespace?: string; prefix?: string };
  namespaces: { prefix?: string; uri: string }[];
  discriminator?: { field: string; map: Record<string, string>; groups?: string[] };
  xmlDiscriminator?: { attribute?: boolean; cdata?: boolean; namespace?: string };
}

export interface Model {
  name: string;
  spelling: Spelling;
  abstract: boolean;
  parent?: Model;
  options: ClassOptions;
  properties: Property[];
  virtual?: { method: string; body: string; options: MemberOptions };
  expression?: { name: string; source: string };
  /** It counts its calls in a property. */
  callback?: 'PreSerialize' | 'PostDeserialize';
}

export const GROUPS = ['Default', 'list', 'detail', 'admin'];
export const VERSIONS = ['1', '1.0.0', '1.2', '1.10', '2.0-beta', '2.0'];
export const NAMES = [
  'id',
  'title',
  'firstName',
  'URLPath',
  'item2Count',
  'snake_case',
  'owner',
  'parts',
  'x',
];

const URIS = ['urn:one', 'urn:two', 'http://example.com/ns'];
const CONDITIONS = [
  'true',
  'false',
  'context.getDepth() > 1',
  "context.getFormat() == 'xml'",
  'object === null',
];

const flag = (random: Random, percent: number) => random.maybe(percent, () => true as const);

function xmlOptions(random: Random, { family }: Kind): MemberOptions {
  const namespace = () => random.maybe(25, () => random.pick(URIS));
  const collection = (): XmlCollection => ({
    inline: random.maybe(50, () => random.chance(70)),
    entry: random.maybe(70, () => random.pick(['item', 'row'])),
    namespace: namespace(),
  });
  const element = random.maybe(22, () => ({
    cdata: random.maybe(60, () => random.chance(30)),
    namespace: random.maybe(50, () => random.pick([...URIS, ''])),
  }));
  const roll = random.below(100);
  if (family === 'list' && roll < 55) {
    return {
      xmlElement: element,
      xmlList: { ...collection(), skipWhenEmpty: random.maybe(30, () => random.chance(30)) },
    };
  }
  if (family === 'map' && roll < 50)
    return { xmlElement: element, xmlMap: { ...collection(), keyAttribute: random.maybe(70, () => 'key') } };
  if (family === 'map' && roll < 70) return { xmlElement: element, xmlKeyValuePairs: true };
  if (family === 'map' && roll < 77) return { xmlAttributeMap: true };
  if (roll < (family === 'scalar' ? 22 : 1)) return { xmlElement: element, xmlAttribute: true };
  return roll >= 98 && family !== 'object' ? { xmlValue: true } : { xmlElement: element };
}

function filterOptions(random: Random): MemberOptions {
  return {
    groups: random.maybe(35, () => random.some(GROUPS, 1, 2)),
    since: random.maybe(10, () => random.pick(VERSIONS)),
    until: random.maybe(10, () => random.pick(VERSIONS)),
  };
}

function generateProperty(
  random: Random,
  name: string,
  vocabulary: Vocabulary,
  owner: ClassOptions,
): Property {
  const kind = generateKind(random, vocabulary);
  const isTyped =
    !vocabulary.legacy && kind.native !== undefined && (kind.type === undefined || random.chance(55));
  const isNullable = random.chance(65);
  const nullableType = kind.native?.includes('|') ? `${kind.native}|null` : `?${kind.native}`;
  const isNested = kind.family !== 'scalar';
  const title = name[0].toUpperCase() + name.slice(1);
  const oddNames = vocabulary.legacy ? [] : [`@${name}`, `title/@${name}`, 'two words'];
  return {
    name,
    kind,
    visibility: random.pick(['public', 'protected', 'private']),
    native: isTyped ? (isNullable ? nullableType : kind.native) : undefined,
    initial: random.maybe(45, () => (isNullable && random.chance(50) ? 'null' : kind.initial)),
    options: {
      type: random.chance(isTyped && !isNested ? 65 : 96) ? kind.type : undefined,
      serializedName: random.maybe(15, () =>
        random.pick([
          `${name}-alias`,
          `Other${title}`,
          `Other${title}`,
          'title',
          ...(isNested ? [] : oddNames),
        ]),
      ),
      ...filterOptions(random),
      exclude: flag(random, 4),
      expose: flag(random, owner.policy ? 75 : 3),
      excludeIf: random.maybe(4, () => random.pick(CONDITIONS)),
      skipWhenEmpty: flag(random, isNested ? 20 : 3),
      // An inline object that contains its own class never ends when it is deserialized.
      inline: flag(
        random,
        isNested && (kind.family !== 'object' || kind.type === vocabulary.classNames[0]) ? 12 : 0,
      ),
      readOnly: flag(random, vocabulary.legacy ? 0 : 5),
      maxDepth: random.maybe(isNested ? 25 : 0, () => random.below(3)),
      accessor: random.maybe(8, () => ({ getter: `get${title}`, setter: `set${title}` })),
      ...xmlOptions(random, kind),
    },
  };
}

function classOptions(random: Random, names: readonly string[], legacy: boolean): ClassOptions {
  return {
    policy: random.maybe(12, () => 'ALL'),
    accessType: random.maybe(legacy ? 0 : 8, () => 'public_method'),
    order: random.maybe(18, () => (random.chance(50) ? 'alphabetical' : random.some(names, 1, 3))),
    excludeIf: random.maybe(legacy ? 0 : 3, () => random.pick(CONDITIONS)),
    root: random.maybe(40, () => {
      const namespace = random.maybe(40, () => random.pick(URIS));
      return {
        name: random.pick(['root', 'doc-item']),
        namespace,
        prefix: namespace && random.maybe(legacy ? 0 : 40, () => 'r'),
      };
    }),
    namespaces: random.chance(35)
      ? random.some([undefined, 'p', 'q'], 1, 2).map((prefix) => ({ prefix, uri: random.pick(URIS) }))
      : [],
  };
}

function generateClass(random: Random, name: string, vocabulary: Vocabulary, parent?: Model): Model {
  const { legacy } = vocabulary;
  const names = random.some(
    NAMES.filter((candidate) => !parent?.properties.some((p) => p.name === candidate)),
    1,
    parent ? 3 : 6,
  );
  const options = classOptions(random, names, legacy);
  const properties = names.map((property) => generateProperty(random, property, vocabulary, options));
  if (name === vocabulary.classNames[0]) for (const property of properties) delete property.options.inline;
  return {
    name,
    spelling: random.pick<Spelling>(
      legacy ? ['annotation', 'yaml'] : ['attribute', 'annotation', 'yaml', 'xml'],
    ),
    abstract: false,
    parent,
    options,
    properties,
    virtual: random.maybe(20, () => ({
      method: random.pick(['getSummary', 'hasParts']),
      body: random.pick([
        `isset($this->${names[0]})`,
        `$this->${names[0]} ?? 'unset'`,
        "[static::class, 1.0, ['k' => null]]",
      ]),
      options: { ...filterOptions(random), serializedName: random.maybe(30, () => 'extra') },
    })),
    expression: random.maybe(legacy ? 0 : 8, () => ({
      name: 'computedValue',
      source: random.pick(['context.getDepth() * 2', "'a' ~ 1", '[1, 2.5]']),
    })),
    callback: parent
      ? undefined
      : random.maybe(10, () => random.pick(['PreSerialize', 'PostDeserialize'] as const)),
  };
}

function addSubclasses(random: Random, base: Model, vocabulary: Vocabulary): Model[] {
  const subclasses = ['One', 'Two'].map((suffix) =>
    generateClass(random, base.name + suffix, vocabulary, base),
  );
  if (random.chance(30)) return subclasses;
  base.abstract = random.chance(70);
  const mapped = base.abstract ? subclasses : [base, ...subclasses];
  const keys = random.pick([
    ['one', 'two', 'three'],
    ['1', '2', '3'],
  ]);
  base.options.discriminator = {
    field: random.pick(['type', 'kind']),
    map: Object.fromEntries(mapped.map(({ name }, index) => [keys[index], name])),
    groups: random.maybe(30, () => random.some(GROUPS, 1, 2)),
  };
  base.options.xmlDiscriminator = random.maybe(50, () => ({
    attribute: random.maybe(60, () => random.chance(70)),
    cdata: random.maybe(40, () => random.chance(30)),
    namespace: random.maybe(30, () => random.pick(URIS)),
  }));
  return subclasses;
}

export function generateModels(random: Random, features: Omit<Vocabulary, 'classNames'>): Model[] {
  const vocabulary = { ...features, classNames: ['App\\Leaf', 'App\\Node', 'App\\Shape'] };
  const models = vocabulary.classNames.map((name) => generateClass(random, name, vocabulary));
  return random.chance(60) ? [...models, ...addSubclasses(random, models[2], vocabulary)] : models;
}
