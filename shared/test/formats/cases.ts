import { keyOf } from '../../src/text/value-node';

export const yamlMapping = `App\\User:
    exclusion_policy: ALL # why not
    custom_accessor_order: [id, 'name']
    properties:
        id: &id
            type: array<string, DateTime<'Y-m-d'>>
            groups:
                - list
                - "de\\ttail"
        name: { type: 'DateTime<''c''>', since_version: 1.0 }
        copy:
            <<: *id
            exclude_if: >
                object.a
                or object.b
`;

export const xmlMapping = `<?xml version="1.0" encoding="UTF-8"?>
<!-- <class name="No"/> -->
<serializer>
    <class name="App\\User" exclusion-policy='ALL'>
        <property name="id" type="array&lt;int&#x3E;" groups="a, b"/>
        <property name="né">
            <type><![CDATA[DateTime<'c'>]]></type>
        </property>
    </class>
</serializer>
`;

const values = (list) => list.map((value) => `a: ${value}`);

export const yamlTexts = [
  yamlMapping,
  yamlMapping.replaceAll('\n', '\r\n'),
  ...values(['', '~', 'NULL', 'True', 'false', 'yes', 'off', '1', '-1', '+1', '-0', '017', '08', '0o17']),
  ...values(['0x1F', '1_000', '1_0.5', '1.10', '1e3', '.5', '1.2.3', '-.inf', '9223372036854775807']),
  ...values(['9223372036854775808', '2024-03-09', '2024-03-09 14:05:00 +2', '2024-03-09T14:05:00Z']),
  ...values(['"App\\Foo"', '"App\\\\Foo"', '"\\x41\\u00e9\\n\\/"', "'it''s'", "'open", '"open', "'b' c"]),
  ...values(['@service', '%parameter%', '`x`', '[@x]', '{ b: %x% }', "'@service'", 'b#c', 'b # c', '- b']),
  ...values(['b: c', 'b:', '[b, [c], { d: e }]', '[b: c]', '[/x/{id}]', '[b], ', '[b', '{b:c}', '{"b":1}']),
  ...values(['{ type: array<string, int> }', "{ type: 'array<string, int>' }", '{ b: 1, b: 2 }']),
  ...values(['!!str 1', '!!float 1', '!!int 1', '!custom b', '*missing', 'b\n  c\n  d', '"b\nc"']),
  ...values(['|\n  b\n   c\n', '|\n  b', '>-\n  b\n  c\n\n  d\n', '|+\n b\n\n', '[b, # c\n d]']),
  '',
  '# only a comment',
  '%YAML 1.2\n---\na: 1\n...\n',
  'a: 1\n---\nb: 2',
  'a:\tb',
  'a:\n\tb: 1',
  'a: 1\rb: 2',
  'a:\n- b\n- c',
  'a:\n    b: 1\n  c: 2',
  'a: 1\na: 2',
  'a:\na: 2',
  'a:\n  b: 1\n  ty\n  c: 2',
  'x:\n  a: [\n  1,\n  2\n  ]\n  b: 1',
  "x:\n  a: 'b\n  c'\n",
  'true: 1',
  '1.5: a',
  '7: a',
  '%a%: 1',
  '@a: 1',
  '__proto__: 1',
  'a: &x { b: 1, c: 2 }\nd:\n  <<: *x\n  c: 3',
  'a: &x { b: 1 }\nc: &y { b: 2, d: 3 }\ne:\n  f: 0\n  <<: [*x, *y]',
  'a: &x b\nc:\n  <<: *x',
];

export const xmlTexts = [
  xmlMapping,
  xmlMapping.replaceAll('\n', '\r\n'),
  '<a b="x\n\ty&#10;" c=\'"\'>t&amp;<b/>u</a>',
  '<?p x?><é x:y="1"/><?p y?>',
  '<!DOCTYPE a [ <!ELEMENT a ANY> <!-- > --> ]><a b=">"/>',
  '<a><a/></a>',
  '',
  ' <?xml version="1.0"?><a/>',
  '<a b="array<int>"/>',
  '<a b="1" b="2"/>',
  '<a b="1"c="2"/>',
  '<a b/>',
  '<a b=1/>',
  '<a>&nbsp;</a>',
  '<a>b & c</a>',
  '<a>&#0;</a>',
  '<a><b></a>',
  '<a/><b/>',
  '<a/>text',
  '<a><!-- -- --></a>',
  '<a>]]></a>',
];

/** A YAML tree in the form in which `read-formats.php` prints Symfony's result. */
export function describeValue(node) {
  if (node?.kind === 'array') {
    return node.entries.map((entry, index) => [keyOf(entry) ?? String(index), describeValue(entry.value)]);
  }
  if (node?.kind === 'string') return `string ${node.string.text}`;
  if (node?.kind === 'unknown') return `tag ${node.tag?.name}`;
  const value = node?.value ?? null;
  return typeof value === 'number' ? `float ${value}` : String(value);
}

export function describeElement({ name, attributes, children, text }) {
  return [
    name,
    attributes.map((attribute) => [attribute.name, attribute.value.string.text]),
    text.string.text,
    children.map(describeElement),
  ];
}
