import assert from 'node:assert/strict';
import { at, classes, previewIn, within } from './projects';

describe('the keys of an explained preview', () => {
  const files = classes(
    `class Book {
      #[JMS\\XmlAttribute] public int $bookId = 1;
      public ?Author $author = null;
      #[JMS\\Inline] public ?Author $editor = null;
    }`,
    `class Author { public string $fullName = 'Ada'; }`,
  );
  const expected = {
    json: ['"book_id"', '"author"', '"full_name"', '"full_name"'],
    xml: ['book_id', 'author', 'full_name', 'full_name'],
    yaml: ['book_id', 'author', 'full_name', 'full_name'],
  };

  for (const [format, names] of Object.entries(expected)) {
    it(`lead from ${format} to their properties`, async () => {
      const sample = '{"author": {}, "editor": {}}';
      const { output, keys } = await previewIn(files, {
        type: 'App\\Book',
        sample,
        format,
        pretty: true,
        explain: true,
      });
      assert.deepEqual(
        keys.map(({ span }) => within(output, span)),
        names,
      );
      assert.deepEqual(
        keys.map(({ location }) => at(files, location).replace('$', '')),
        ['bookId', 'author', 'fullName', 'fullName'],
      );
    });
  }

  it('are only given on request', async () => {
    assert.deepEqual(Object.keys(await previewIn(files, { type: 'App\\Book', sample: '{}' })), [
      'output',
      'notes',
    ]);
  });
});

describe('an absent property', () => {
  const files = classes(
    `class Post {
      #[JMS\\Groups(['admin'])] public $notes = 1;
      #[JMS\\Since('2')] public $slug = 1;
      #[JMS\\Until('0.5')] public $legacy = 1;
      public $teaser;
      public int $views;
      #[JMS\\Exclude] public $secret = 1;
      #[JMS\\Exclude(if: 'true')] public $draft = 1;
      #[JMS\\SkipWhenEmpty] public array $tags = [];
      public ?Post $itself = null;
      #[JMS\\MaxDepth(1)] public ?Link $first = null;
    }`,
    `class Link { public ?Link $next = null; }`,
  );
  const sample = '{"@id": "p", "itself": {"@ref": "p"}, "first": {"next": {}}}';

  for (const format of ['json', 'xml', 'yaml'] as const) {
    it(`has its reason and the place that decided it, in ${format}`, async () => {
      const context = { groups: ['Default'], version: '1', maxDepthChecks: true };
      const { absent } = await previewIn(files, {
        type: 'App\\Post',
        sample,
        format,
        explain: true,
        ...context,
      });
      assert.deepEqual(
        absent.map(({ path, reason, location }) => [path, reason, at(files, location).replace('$', '')]),
        [
          ['secret', 'policy', 'JMS\\Exclude'],
          ['notes', 'group', "JMS\\Groups(['admin'])"],
          ['slug', 'version', "JMS\\Since('2')"],
          ['legacy', 'version', "JMS\\Until('0.5')"],
          ['teaser', 'null', 'teaser'],
          ['views', 'uninitialized', 'views'],
          ['draft', 'condition', "'true'"],
          ['tags', 'empty', 'JMS\\SkipWhenEmpty'],
          ['itself', 'cycle', 'itself'],
          ['first.next', 'depth', 'JMS\\MaxDepth(1)'],
        ],
      );
    });
  }
});

describe('a payload', () => {
  const files = classes(
    `class Order {
      #[JMS\\XmlAttribute] public ?int $orderId = null;
      #[JMS\\ReadOnlyProperty] public $total;
      #[JMS\\Groups(['admin'])] public ?bool $paid = null;
      #[JMS\\Exclude] public $secret;
      #[JMS\\Type('array<App\\Line>')] public array $lines = [];
      #[JMS\\Inline] public ?Address $address = null;
    }`,
    `class Line { public int $count = 0; #[JMS\\Type('DateTime')] public $due; }`,
    `class Address { public ?string $city = null; }`,
  );
  const read = (payload: string) =>
    previewIn(files, {
      direction: 'deserialize',
      type: 'App\\Order',
      groups: ['Default'],
      format: payload[0] === '<' ? 'xml' : 'json',
      payload,
    });

  it('has a note for each JSON key that is ignored, with the reason', async () => {
    const payload =
      '{"orderId": 1, "total": 2, "paid": true, "secret": 3, "city": "Brno", "lines": [{"count": 1, "colour": 2}]}';
    assert.deepEqual(
      (await read(payload)).notes.map(({ message, payloadSpan }) => [within(payload, payloadSpan), message]),
      [
        [
          '"orderId"',
          '"orderId" is ignored. No property of App\\Order has this name. Did you mean "order_id"?',
        ],
        ['"total"', '"total" is ignored. The property is read-only.'],
        ['"paid"', '"paid" is ignored. It is in admin; the groups asked for here are Default.'],
        ['"secret"', '"secret" is ignored. The property is excluded or not exposed.'],
        ['"colour"', '"colour" is ignored. No property of App\\Line has this name.'],
      ],
    );
  });

  it('has a note for each XML element and attribute that is ignored', async () => {
    const payload =
      '<o rush="1"><order_id>1</order_id><city>Brno</city><lines><entry><count>1</count><colour/></entry></lines></o>';
    const { notes } = await read(payload);
    assert.deepEqual(
      notes.map(({ payloadSpan }) => within(payload, payloadSpan)),
      ['rush', 'order_id', 'colour'],
    );
    assert.match(notes[1].message, /not in the form or namespace that is mapped/);
  });

  it('does not say of an inline entry in another namespace that nothing has its name', async () => {
    const tray = classes(
      `class Tray { #[JMS\\Type('array<int>'), JMS\\XmlList(entry: 'cup', inline: true)] public $cups; }`,
    );
    const payload = '<tray xmlns:n="urn:n"><n:cup>1</n:cup></tray>';
    const { notes } = await previewIn(tray, {
      direction: 'deserialize',
      format: 'xml',
      type: 'App\\Tray',
      payload,
    });
    assert.match(notes[0].message, /not in the form or namespace that is mapped/);
  });

  it('has a note for the entries of a list that have another name', async () => {
    const payload = '<o><lines><line><count>1</count></line></lines></o>';
    assert.deepEqual(
      (await read(payload)).notes.map(({ message, payloadSpan }) => [within(payload, payloadSpan), message]),
      [['line', '"line" is ignored. The entries of this array are named "entry".']],
    );
  });

  const faults = [
    ['{"lines": [{"count": 1}, {"count": null}]}', 'null', 'count'],
    ['{"lines": [{"due": "soon"}]}', '"soon"', 'due'],
    ['{"lines": [{}, 5]}', '5', 'count'],
    ['{"lines": [1 2]}', '2', undefined],
    ['<o><lines><entry><due>soon</due></entry></lines></o>', '<due>soon</due>', 'due'],
    ['<o><a></b></o>', '>', undefined],
  ];
  for (const [payload, place, property] of faults) {
    it(`shows where the exception of ${payload} arises`, async () => {
      const { error } = await read(payload);
      assert.equal(within(payload, error.payloadSpan), place);
      assert.equal(at(files, error.location)?.replace('$', ''), property);
    });
  }
});

describe('an exception while serializing', () => {
  it('points at the type that names no class', async () => {
    const files = classes(`class Item { #[JMS\\Type('App\\Nowhere')] public $part = 1; }`);
    const { error } = await previewIn(files, { type: 'App\\Item', sample: '{}' });
    assert.equal(at(files, error.location), "JMS\\Type('App\\Nowhere')");
  });

  it('points at the code that throws', async () => {
    const files = classes(`class Item { #[JMS\\VirtualProperty] function getShare() { return 1 % 0; } }`);
    const { error } = await previewIn(files, { type: 'App\\Item', sample: '{}' });
    assert.deepEqual([error.exception, at(files, error.location)], ['DivisionByZeroError', '1 % 0']);
  });
});
