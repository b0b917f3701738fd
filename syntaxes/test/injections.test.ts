import assert from 'node:assert/strict';
import { colours, tokenize, typeWords } from './tokenize';

const raw = String.raw;
const php = (member) => `class A {\n  ${member}\n  private $a = 'text';\n\n  function b() { return "c"; }\n}`;
const yaml = (option) =>
  `App\\Model\\A:\n  exclusion_policy: ALL\n  # note\n  properties:\n    a:\n      ${option}\n\n    b:\n      groups: [x, 'y']\n      expose: true\n  xml_root_name: a`;
const xml = (element) =>
  `<serializer>\n  <class name="A">\n    ${element}\n    <property name="b" expose="true"/>\n  </class>\n</serializer>`;

const spellings = {
  attributes: {
    scope: 'source.php',
    wrap: php,
    types: [
      [raw`#[Type('array<int, App\User>')]`, raw`type:array type:int class:App\User`],
      [
        raw`#[JMS\Type("DateTime<'Y-m-d', null, 1.5>")]`,
        `class:DateTime string:'Y-m-d' constant:null constant:1.5`,
      ],
      [raw`#[Expose, Serializer\Type(name: 'enum<\'Suit\'>')]`, raw`type:enum string:\'Suit\'`],
      [raw`#[\JMS\Serializer\Annotation\Type('int'), Groups(['a'])]`, 'type:int'],
      [`#[Type(\n'array<' . User::class . ', int>'\n)]`, 'type:array type:int'],
    ],
    others: [
      raw`#[Assert\Type('string')]`,
      `#[MediaType('int')]`,
      `const A = Type('int');`,
      `// #[Type('int')]`,
    ],
    halfTyped: [`#[Type('array<`, `#[Type("DateTime<'Y`, `#[Type('int'`, `#[Type(`],
  },
  docblocks: {
    scope: 'source.php',
    wrap: php,
    types: [
      [raw`/** @Type("array<App\User>") */`, raw`type:array class:App\User`],
      [
        raw`/** @JMS\Type(name = "DateTime<'Y', ''>") @Groups({"a"}) */`,
        `class:DateTime string:'Y' string:''`,
      ],
      [`/**\n * @Serializer\\Type("DateTime<""Y"">")\n */`, 'class:DateTime string:""Y""'],
    ],
    others: [raw`/** @Assert\Type("string") */`, '/* @Type("int") */', '/** @var Type("int") */'],
    halfTyped: ['/** @Type("array< */', `/** @Type("DateTime<'Y */`],
  },
  YAML: {
    scope: 'source.yaml',
    wrap: yaml,
    types: [
      ['type: string', 'type:string'],
      [raw`type: array<string, App\User> # users > 1`, raw`type:array type:string class:App\User`],
      [`type: 'DateTime<''Y-m-d''>'`, `class:DateTime string:''Y-m-d''`],
      [raw`type: "enum<'App\\Suit'>"`, raw`type:enum string:'App\\Suit'`],
      ['{ type: array<int>, serialized_name: b }', 'type:array type:int'],
    ],
    others: ['serialized_name: type', '# type: int', 'content_type: int', "serialized_name: ' type: int'"],
    halfTyped: ["type: DateTime<'Y", 'type:'],
  },
  XML: {
    scope: 'text.xml',
    wrap: xml,
    types: [
      [raw`<property name="a" type="array&lt;App\User&gt;"/>`, raw`type:array class:App\User`],
      [`<property\ntype='DateTime&lt;&apos;Y&apos;>'/>`, 'class:DateTime string:&apos;Y&apos;'],
      [`<property><type><![CDATA[DateTime<'Y'>]]></type></property>`, `class:DateTime string:'Y'`],
      ['<property><type>int</type></property>', 'type:int'],
    ],
    others: ['<property access-type="property"/>', '<!-- <property type="int"/> -->'],
    halfTyped: ['<property type="array&lt;', '<property><type><![CDATA[array<'],
  },
};

async function assertUndisturbed(scope, text, fromLine = 0) {
  const [injected, plain] = [await colours(scope, text, 'injected'), await colours(scope, text, 'plain')];
  assert.deepEqual(injected.slice(fromLine), plain.slice(fromLine));
}

for (const [name, { scope, wrap, types, others, halfTyped }] of Object.entries(spellings)) {
  describe(`type colours in ${name}`, () => {
    const lineAfter = (snippet) => wrap(`${snippet}\0`).split('\0')[0].split('\n').length;
    for (const [snippet, expected] of types) {
      it(`colours ${snippet}`, async () => {
        assert.equal(await typeWords(scope, wrap(snippet)), expected);
        await assertUndisturbed(scope, wrap(snippet), lineAfter(snippet));
      });
    }
    for (const snippet of others) {
      it(`leaves ${snippet} alone`, () => assertUndisturbed(scope, wrap(snippet), 1));
    }
    for (const snippet of halfTyped) {
      it(`changes nothing after ${snippet}`, () =>
        assertUndisturbed(scope, wrap(snippet), lineAfter(snippet)));
    }
  });
}

describe('an open quote in YAML', () => {
  it('is no type, and does not reach past the properties', async () => {
    const text = yaml('type: "array<');
    assert.equal(await typeWords('source.yaml', text), '');
    const intact = await colours('source.yaml', yaml('type: int'), 'plain');
    assert.deepEqual((await colours('source.yaml', text, 'injected')).at(-1), intact.at(-1));
  });
});

describe('type colours in other files', () => {
  const files = [
    ['OpenAPI', 'source.yaml', 'User:\n  type: object\n  properties:\n    id:\n      type: array<int>'],
    ['services', 'source.yaml', 'services:\n  App\\A:\n    properties:\n      a:\n        type: App\\B'],
    ['a Doctrine mapping', 'source.yaml', 'App\\A:\n  type: entity\n  fields:\n    a:\n      type: string'],
    ['what follows a class', 'source.yaml', 'App\\A:\n  properties: ~\nother:\n  a:\n    type: int'],
    [
      'a template',
      'text.xml',
      '<template>\n<serializer />\n<property name="a" type="text_line"/></template>',
    ],
    ['what follows a serializer', 'text.xml', '<a>\n<serializer></serializer><property type="int"/></a>'],
  ];
  for (const [name, scope, text] of files) {
    it(`leaves ${name} alone`, async () => {
      assert.equal(await typeWords(scope, text), '');
      await assertUndisturbed(scope, text, 1);
    });
  }
});

describe('the colours of an API exchange', () => {
  for (const [body, word, scope] of [
    ['{\n  "id": 1\n}', 'id', 'support.type.property-name.json'],
    ['<result>\n</result>', 'result', 'entity.name.tag.localname.xml'],
  ]) {
    it(`covers the status, the headers, ${scope} and the notes`, async () => {
      const text = `# caveat\nHTTP/1.1 201 Created\nLocation: /a\n\n${body}\n\n# note`;
      const tokens = (await tokenize('source.jms-lens-http', text)).flat();
      const scopeOf = (wanted) => tokens.find(({ text }) => text === wanted).scopes.at(-1);
      assert.deepEqual(['201', 'Location', word, '# note'].map(scopeOf), [
        'constant.numeric.http',
        'entity.name.tag.http',
        scope,
        'comment.line.number-sign.http',
      ]);
    });
  }
});
