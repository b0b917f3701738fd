import assert from 'node:assert/strict';
import { complete } from './unbound';
import { assertPick, edit, labels } from './editor';
import { post, postWith, spellings } from './fixtures';

// Each row: the option, its value before, the label that is picked, and the value after.
const picks = [
  ['type', '$0', 'int', 'int'],
  ['type', 'Date$0Tme', 'DateTime', 'DateTime'],
  ['type', 'Mo$0', 'Money', 'Money'],
  ['type', 'array<string, Auth$0>', 'App\\Author', 'array<string, App\\Author>'],
  ['type', 'array<$0', 'App\\Author', 'array<App\\Author>'],
  ['type', '\\App\\$0', 'App\\Author', 'App\\Author'],
  ['type', 'enum<$0>', 'App\\Suit', 'enum<App\\Suit>'],
  ['type', "enum<'Su$0'>", 'App\\Suit', "enum<'App\\Suit'>"],
  ['type', 'enum<App\\Suit, $0>', 'name', "enum<App\\Suit, 'name'>"],
  ['type', 'DateTime<$0>', 'Y-m-d', "DateTime<'Y-m-d'>"],
  ['type', "DateTime<'Y$0>", 'Y-m-d\\TH:i:sP', "DateTime<'Y-m-d\\TH:i:sP'>"],
  ['type', "DateTime<'c', 'Eur$0'>", 'Europe/Berlin', "DateTime<'c', 'Europe/Berlin'>"],
  ['type', "DateTime<'c', '', ['U', $0]>", '!Y-m-d', "DateTime<'c', '', ['U', '!Y-m-d']>"],
  ['type', "float<2, '$0'>", 'HALF_EVEN', "float<2, 'HALF_EVEN'>"],
  ['type', 'MappingTable<$0>', 'App\\Post::STATES', "MappingTable<'App\\Post::STATES'>"],
  ['type', "MappingTable<'App\\Review::$0'>", 'STATES', "MappingTable<'App\\Review::STATES'>"],
  ['group', 'c$0', 'card', 'card'],
  ['since', '$0', '2.0', '2.0'],
  ['policy', '$0', 'ALL', 'ALL'],
  ['getter', 'get$0', 'getFirstName', 'getFirstName'],
  ['order', 'ti$0', 'title', 'title'],
  ['subclass', '$0', 'App\\Review', 'App\\Review'],
  ['condition', '!ob$0', 'object', '!object'],
  ['condition', 'object.$0', 'isLongerThan', 'object.isLongerThan($0)'],
  ['condition', 'object.getAuthor()?.is$0 or 1', 'isActive', 'object.getAuthor()?.isActive() or 1'],
  ['condition', 'object.get$0()', 'getAuthor', 'object.getAuthor()'],
];

// Each row: the option, its value, and everything that is offered, in order.
const offers = [
  ['type', 'enum<$0>', ['App\\Suit']],
  ['type', "MappingTable<'App\\Post::$0'>", ['STATES']],
  ['type', 'array<int>$0', []],
  ['type', 'int<$0>', []],
  ['group', 'typ$0', ['card', 'Default']],
  ['getter', '$0', ['getFirstName', 'getAuthor']],
  ['setter', '$0', ['setFirstName', 'isLongerThan']],
  ['subclass', '$0', ['App\\Review', 'App\\Post']],
  ['condition', 'object.$0', ['title', 'getFirstName', 'getAuthor', 'isLongerThan']],
  ['condition', 'context.$0', []],
  ['condition', 'object.title $0', []],
  ['condition', "object.title == 'ob$0'", []],
  ['name', '$0', []],
];

for (const spelling of spellings) {
  describe(`completion of values in the ${spelling} spelling`, () => {
    for (const [option, before, label, after] of picks) {
      it(`makes ${after} of ${before}`, () =>
        assertPick((value) => postWith(spelling, option, value), before, label, after));
    }

    for (const [option, value, expected] of offers) {
      it(`offers ${expected.join(', ') || 'nothing'} as ${option} at ${value}`, async () => {
        assert.deepEqual(await labels(postWith(spelling, option, value)), expected);
      });
    }

    it("puts the property's declared type first", async () => {
      assert.equal((await labels(postWith(spelling, 'type', '$0')))[0], 'string');
    });
  });
}

describe('completion in unusual and unfinished strings', () => {
  const rows = [
    ['attribute', '#[JMS\\Type("Auth$0")]', 'App\\Author', '#[JMS\\Type("App\\\\Author")]'],
    ['attribute', "#[JMS\\Type('App\\\\A$0')]", 'App\\Author', "#[JMS\\Type('App\\\\Author')]"],
    [
      'attribute',
      "#[JMS\\Type('enum<' . Suit::class . ', $0>')]",
      'name',
      "#[JMS\\Type('enum<' . Suit::class . ', \\'name\\'>')]",
    ],
    ['attribute', '#[JMS\\Type("App\\$0")]', 'App\\Author', '#[JMS\\Type("App\\\\Author")]'],
    ['attribute', '#[JMS\\Type("App\\Au$0")]', 'App\\Author', '#[JMS\\Type("App\\Author")]'],
    ['yaml', 'type: "App\\$0"', 'App\\Author', 'type: "App\\\\Author"'],
    ['attribute', "#[JMS\\Type('arr$0", 'array', "#[JMS\\Type('array"],
    ['attribute', '#[JMS\\Type($0)]', 'int', "#[JMS\\Type('int')]"],
    ['attribute', '#[JMS\\Groups($0)]', 'card', "#[JMS\\Groups(['card'])]"],
    ['attribute', "#[JMS\\Groups(['a', $0])]", 'card', "#[JMS\\Groups(['a', 'card'])]"],
    ['attribute', '#[JMS\\XmlList(inline: $0)]', 'true', '#[JMS\\XmlList(inline: true)]'],
    ['annotation', '@JMS\\Type("arr$0', 'array', '@JMS\\Type("array'],
    ['annotation', '@JMS\\Groups($0)', 'card', '@JMS\\Groups({"card"})'],
    ['yaml', 'type: $0', 'App\\Author', 'type: App\\Author'],
    ['yaml', 'type: array<string, $0', 'int', 'type: array<string, int$0>'],
    ['yaml', 'type: in$0 # why', 'int', 'type: int # why'],
    ['yaml', 'type: "Auth$0"', 'App\\Author', 'type: "App\\\\Author"'],
    ['yaml', "type: 'arr$0", 'array', "type: 'array"],
    ['yaml', '{ type: DateTime<$0> }', 'U', "{ type: 'DateTime<''U''>' }"],
    ['yaml', 'type: >\n                array<in$0>', 'int', 'type: >\n                array<int>'],
    ['yaml', 'since_version: $0', '2.0', "since_version: '2.0'"],
    ['yaml', 'expose: $0', 'true', 'expose: true'],
    ['yaml', 'groups: [!php/const App\\Post::L$0]', 'LIST', 'groups: [!php/const App\\Post::LIST]'],
    ['yaml', 'groups: $0', 'card', 'groups: [card]'],
    ['yaml', 'groups: [a, $0]', 'card', 'groups: [a, card]'],
    [
      'yaml',
      'groups: [\n                a,\n                $0\n            ]',
      'card',
      'groups: [\n                a,\n                card\n            ]',
    ],
    [
      'yaml',
      'groups:\n            - a\n            - $0',
      'card',
      'groups:\n            - a\n            - card',
    ],
    ['xml', 'groups="a, $0"', 'card', 'groups="a, card"'],
    ['xml', 'expose="$0"', 'true', 'expose="true"'],
    ['xml', "type='DateTime&lt;$0&gt;'", 'U', "type='DateTime&lt;&apos;U&apos;&gt;'"],
    ['xml', 'type="arr$0', 'array', 'type="array'],
    [
      'xml',
      '><type><![CDATA[array<$0>]]></type></property><x',
      'int',
      '><type><![CDATA[array<int>]]></type></property><x',
    ],
    [
      'xml',
      '><groups><value>$0</value></groups></property><x',
      'card',
      '><groups><value>card</value></groups></property><x',
    ],
  ];
  for (const [spelling, before, label, after] of rows) {
    it(`makes ${JSON.stringify(after)}`, () =>
      assertPick((source) => post(spelling, source), before, label, after));
  }

  it('leaves Foo::class to the PHP extension', async () => {
    assert.deepEqual(await labels(post('attribute', '#[JMS\\Type(Au$0thor::class)]')), []);
  });

  it('completes the type that code passes to deserialize()', () => {
    const caller = (type) => ({
      ...post('attribute', ''),
      'src/Api.php': `<?php class Api { function read(\\JMS\\Serializer\\SerializerInterface $s) { $s->deserialize('', '${type}', 'json'); } }`,
    });
    return assertPick(caller, 'array<Auth$0>', 'App\\Author', 'array<App\\Author>');
  });
});

describe('completion among many classes', () => {
  const many = Object.fromEntries(
    Array.from({ length: 150 }, (_, i) => [
      `src/Old/AuthorNote${i}.php`,
      `<?php namespace App\\Old; class AuthorNote${i} {}`,
    ]),
  );

  it('keeps the best hundred and says that there are more', async () => {
    const { items, isIncomplete } = (await edit({ ...many, ...postWith('yaml', 'type', 'author$0') })).ask(
      complete,
    );
    const classes = items.filter((item) => item.kind === 'class');
    assert.deepEqual([classes[0].label, classes.length, isIncomplete], ['App\\Author', 100, true]);
  });

  it('is complete once the word is precise enough', async () => {
    const { items, isIncomplete } = (await edit({ ...many, ...postWith('yaml', 'type', 'Note149$0') })).ask(
      complete,
    );
    assert.ok(items.some((item) => item.label === 'App\\Old\\AuthorNote149'));
    assert.equal(isIncomplete, false);
  });
});

describe('completion of setters', () => {
  it('counts a parameter as required when a required one follows it', async () => {
    const files = postWith('yaml', 'setter', '$0');
    files['src/Post.php'] = files['src/Post.php'].replace('(int $length)', '($unit = 1, $length)');
    assert.deepEqual(await labels(files), ['setFirstName']);
  });
});

describe("an expression's constant()", () => {
  for (const spelling of spellings) {
    it(`completes classes and constants in the ${spelling} spelling`, async () => {
      const condition = (name) => postWith(spelling, 'condition', `constant('${name}')`);
      await assertPick(condition, 'Rev$0', 'App\\\\Review', 'App\\\\Review');
      await assertPick(condition, 'App\\\\Review::$0', 'STATES', 'App\\\\Review::STATES');
    });
  }
});

describe('a member whose class only a docblock names', () => {
  const author = `<?php namespace App;
class Author { /** @var Review|null */ public $pick; /** @return Review */ public function last() {} /** @var Review[] */ public $all; }`;
  const after = (chain) =>
    labels({ ...postWith('yaml', 'condition', `object.getAuthor().${chain}.$0`), 'src/Author.php': author });

  it('is followed in an expression', async () => {
    assert.ok((await after('pick')).includes('title'));
    assert.ok((await after('last()')).includes('title'));
    assert.deepEqual(await after('all'), []);
  });
});
