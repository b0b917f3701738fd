/** Random mappings of one class, written without the product's writers, as attributes or as YAML. */
import fc from 'fast-check';
import { stringify } from 'yaml';

const maybe = (...choices) => fc.option(fc.constantFrom(...choices), { nil: undefined, freq: 2 });
const rarely = (...choices) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, fc.constantFrom(...choices));

/** Each choice is `[attribute, YAML options]`. */
const memberOptions = fc.tuple(
  maybe(
    [`Type("DateTime<'Y-m-d'>")`, { type: "DateTime<'Y-m-d'>" }],
    [`Type('array<string, App\\A>')`, { type: 'array<string, App\\A>' }],
    [`Type('Foo<"a & b">')`, { type: 'Foo<"a & b">' }],
  ),
  rarely(
    [`SerializedName('it\\'s: #1')`, { serialized_name: "it's: #1" }],
    [`SerializedName('true')`, { serialized_name: 'true' }],
  ),
  rarely(
    [`Groups(['a', 'b c'])`, { groups: ['a', 'b c'] }],
    [`Groups([self::GROUP])`, { groups: ['constant'] }],
  ),
  rarely([`Since('1.10')`, { since_version: '1.10' }], [`Until('2')`, { until_version: 2 }]),
  maybe(
    ['Expose', { expose: true }],
    ['Exclude', { exclude: true }],
    [`Exclude(if: 'object.a < "x"')`, { exclude_if: 'object.a < "x"' }],
    [`Expose(if: 'true')`, { expose_if: 'true' }],
  ),
  rarely(['SkipWhenEmpty', { skip_when_empty: true }], ['MaxDepth(2)', { max_depth: 2 }]),
  rarely(
    [
      `XmlList(entry: 'e', inline: true, skipWhenEmpty: false)`,
      { xml_list: { entry_name: 'e', inline: true, skip_when_empty: false } },
    ],
    ['XmlList', { xml_list: true }],
    ['XmlMap', { xml_map: { key_attribute_name: '_key', entry_name: 'entry' } }],
    [
      `XmlMap(namespace: 'urn:m')`,
      { xml_map: { key_attribute_name: 'id', entry_name: 'm', namespace: 'urn:m' } },
    ],
    ['XmlKeyValuePairs', { xml_key_value_pairs: true }],
  ),
  rarely(
    [`XmlAttribute(namespace: 'urn:a')`, { xml_attribute: true }],
    ['XmlValue(cdata: false)', { xml_value: true }],
  ),
  rarely([
    `XmlElement(cdata: false, namespace: 'urn:e')`,
    { xml_element: { cdata: false, namespace: 'urn:e' } },
  ]),
);

const propertyOnly = rarely(
  ['ReadOnlyProperty', { read_only: true }],
  ['ReadOnlyProperty(readOnly: false)', { read_only: false }],
  [`Accessor(getter: 'getV')`, { accessor: { getter: 'getV' } }],
  [`AccessType(type: 'public_method')`, { access_type: 'public_method' }],
  [
    `UnionDiscriminator(map: ['a' => A::class])`,
    { union_discriminator: { field: 'k', map: { a: 'App\\A' } } },
  ],
);

const property = fc.oneof(
  fc.constant(undefined),
  fc.constant([]),
  ...Array(3).fill(fc.tuple(memberOptions, propertyOnly).map(([all, one]) => [...all, one])),
);

const classOptions = fc.tuple(
  maybe([`ExclusionPolicy('all')`, { exclusion_policy: 'all' }]),
  rarely([`AccessType(type: 'public_method')`, { access_type: 'public_method' }]),
  rarely(['ReadOnlyProperty', { read_only: true }]),
  rarely(
    [`AccessorOrder(order: 'custom', custom: ['b', 'v'])`, { custom_accessor_order: ['b', 'v'] }],
    [`AccessorOrder(order: 'alphabetical')`, { accessor_order: 'alphabetical' }],
  ),
  rarely([`XmlRoot('r', namespace: 'urn:r', prefix: 'p')`, { xml_root_name: 'r', xml_root_prefix: 'p' }]),
  rarely([
    `XmlNamespace(uri: 'urn:d'), S\\XmlNamespace(uri: 'urn:x', prefix: 'x')`,
    { xml_namespaces: { '': 'urn:d', x: 'urn:x' } },
  ]),
  rarely([
    `Discriminator(map: ['a' => A::class, 2 => 'App\\B'], groups: ['g'])`,
    { discriminator: { field_name: 'kind', map: { a: 'App\\A', 2: 'App\\B' }, xml_attribute: true } },
  ]),
  rarely([`Exclude(if: 'false')`, { exclude_if: 'false' }]),
  rarely([
    `VirtualProperty(name: 'x', exp: '1 + 1', options: [[S\\Type::class, ['int']], new S\\XmlAttribute(), new S\\SkipWhenEmpty()])`,
    { virtual_properties: { x: { exp: '1 + 1', name: 'y', type: 'int' } } },
  ]),
);

const attributes = (options = []) =>
  options
    .filter(Boolean)
    .map(([text]) => `#[S\\${text}]\n    `)
    .join('');
const settings = (options) =>
  Object.assign({}, ...options.filter(Boolean).map(([, yaml]) => structuredClone(yaml)));

function classText({ onClass = [], a, b, c, virtual, callback }) {
  const accessors = ['A', 'B', 'C'].map(
    (name) => `    public function get${name}() {}\n    public function set${name}($x) {}\n`,
  );
  return `<?php

namespace App;

use JMS\\Serializer\\Annotation as S;

/** Keeps its prose. */
${attributes(onClass).replaceAll('\n    ', '\n')}#[\\AllowDynamicProperties]
class A
{
    const GROUP = 'constant';

    /** @var int */
    ${attributes(a)}public $a;

    ${attributes(b)}private ?int $b = null; // Keeps its remark.

    public function __construct(${attributes(c)}public string $c) {}

    ${virtual ? attributes([['VirtualProperty'], ...virtual]) : ''}public function getV(): int {}

    ${callback ? attributes([['PreSerialize']]) : ''}public function prepare() {}

${accessors.join('')}}
`;
}

function yamlText({ onClass, virtual, callback, a, b, c }) {
  const entry = settings(onClass);
  const listed = Object.entries({ a, b, c }).filter(([, options]) => options);
  entry.properties = Object.fromEntries(
    listed.map(([name, options]) => [name, options.some(Boolean) ? settings(options) : null]),
  );
  if (virtual) entry.virtual_properties = { ...entry.virtual_properties, getV: settings(virtual) };
  if (callback) entry.callback_methods = { pre_serialize: ['prepare'] };
  return stringify({ 'App\\A': entry });
}

const shape = fc.record({
  onClass: classOptions,
  a: property,
  b: property,
  c: property,
  virtual: fc.option(memberOptions),
  callback: fc.boolean(),
});

export const generatedMapping = fc.tuple(shape, fc.boolean()).map(([mapping, inYaml]) => ({
  'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'config' } }),
  'src/A.php': classText(inYaml ? {} : mapping),
  ...(inYaml && { 'config/A.yml': yamlText(mapping) }),
}));
