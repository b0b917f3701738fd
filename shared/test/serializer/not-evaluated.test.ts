import assert from 'node:assert/strict';
import { at, classes, previewIn } from './projects';

const HANDLER = (
  body: string,
) => `class Prices implements \\JMS\\Serializer\\Handler\\SubscribingHandlerInterface {
  public function __construct(private Rates $rates, private string $unit) {}
  public static function getSubscribingMethods() {
    return [['type' => 'Price', 'format' => 'json', 'method' => 'convert'], ['type' => 'Price', 'format' => 'xml', 'method' => 'convert']];
  }
  public function convert($visitor, $data, array $type, $context) { ${body} }
}`;
const ITEM = `class Item { public int $id = 1; #[JMS\\Type('Price')] public $price = 5; public string $name = 'pen'; }`;
const LISTENER = `class Stamps implements \\JMS\\Serializer\\EventDispatcher\\EventSubscriberInterface {
  public static function getSubscribedEvents() { return [['event' => 'serializer.post_serialize', 'method' => 'stamp']]; }
  public function stamp($event) { $now = time(); }
}`;
const item = { type: 'App\\Item', sample: '{}' };

describe('what a preview cannot compute', () => {
  it('gets a placeholder and a note at its line, and the rest stands', async () => {
    const files = classes(`class Item {
      public int $id = 1;
      #[JMS\\VirtualProperty] public function getAge() {
        return time() - 5;
      }
    }`);
    const { output, notes } = await previewIn(files, item);
    assert.equal(output, '{"age":"(not evaluated)","id":1}');
    assert.deepEqual(
      notes.map(({ kind, location }) => [kind, at(files, location)]),
      [['not-evaluated', 'time()']],
    );
    assert.match(notes[0].message, /^App\\Item::\$age was not evaluated: /);
  });

  it('includes a Doctrine proxy', async () => {
    const files = classes(ITEM, 'class ItemProxy extends Item implements \\Doctrine\\Persistence\\Proxy {}');
    const { notes } = await previewIn(files, { type: 'App\\ItemProxy', sample: '{"price": null}' });
    assert.match(notes[0].message, /Doctrine proxy/);
  });

  it('includes a property that a listener adds to XML without a name', async () => {
    const visit = `$event->getVisitor()->visitProperty(new \\JMS\\Serializer\\Metadata\\PropertyMetadata(Item::class, 'id'), 1)`;
    const files = classes('class Item { public int $id = 1; }', LISTENER.replace('time()', visit));
    assert.match((await previewIn(files, { ...item, format: 'xml' })).notes[0].message, /serializedName/);
  });

  it('includes the order that criteria give to equal dates', async () => {
    const files = classes(`use Doctrine\\Common\\Collections as C; class Item {
      #[JMS\\VirtualProperty] public function getRows() {
        $rows = array_map(fn () => ['at' => new \\DateTime('2020-01-01')], [1, 2, 3]);
        return (new C\\ArrayCollection($rows))->matching(new C\\Criteria(null, ['at' => 'DESC']));
      }
    }`);
    assert.match((await previewIn(files, item)).notes[0].message, /order of equal values/);
  });

  it('gives each getter a budget of its own', async () => {
    const files = classes(`class Item {
      #[JMS\\VirtualProperty] public function getEndless() { while (true) {} }
      #[JMS\\VirtualProperty] public function getSum() { return array_sum(range(1, 4)); }
    }`);
    assert.equal((await previewIn(files, item)).output, '{"endless":"(not evaluated)","sum":10}');
  });

  it('includes a generator that never ends', async () => {
    const files = classes(`class Item {
      #[JMS\\VirtualProperty] #[JMS\\Type('iterable')] public function getAll() { while (true) yield count(range(1, 1000)); }
      #[JMS\\VirtualProperty] public function getSum() { return array_sum(range(1, 4)); }
    }`);
    assert.equal((await previewIn(files, item)).output, '{"all":"(not evaluated)","sum":10}');
  });

  it('is one note however many objects have it', async () => {
    const files = classes(ITEM, HANDLER('return $this->rates->convert($data);'));
    const { output, notes } = await previewIn(files, { type: 'array<App\\Item>', sample: '[{}, {"id": 2}]' });
    assert.equal(
      output,
      '[{"id":1,"price":"(not evaluated)","name":"pen"},{"id":2,"price":"(not evaluated)","name":"pen"}]',
    );
    assert.equal(notes.length, 1);
  });

  it('is only the part of a handler’s result that the application supplies', async () => {
    const files = classes(ITEM, HANDLER("return ['amount' => $data, 'unit' => $this->unit];"));
    const { output, notes } = await previewIn(files, item);
    assert.equal(output, '{"id":1,"price":{"amount":5,"unit":"(not evaluated)"},"name":"pen"}');
    assert.equal(notes.length, 1);
  });

  it('closes the elements that a handler left open', async () => {
    const body = `$visitor->setCurrentNode($visitor->getDocument()->createElement('lost')); return $this->rates->node();`;
    const { output } = await previewIn(classes(ITEM, HANDLER(body)), { ...item, format: 'xml' });
    assert.match(output, /\n {2}<price><!\[CDATA\[\(not evaluated\)\]\]><\/price>\n {2}<name>/);
  });

  it('does not let a handler compute with a placeholder', async () => {
    const body = `return strlen($context->getNavigator()->accept(1, ['name' => 'Known', 'params' => []]));`;
    const files = { ...classes(ITEM, HANDLER(body)), 'jms-lens.json': '{"knownTypes": ["Known"]}' };
    assert.equal((await previewIn(files, item)).output, '{"id":1,"price":"(not evaluated)","name":"pen"}');
  });

  it('includes a property whose exclusion cannot be decided', async () => {
    const files = classes(
      `class Item { #[JMS\\Exclude(if: 'object.isLate()')] public $due = 1; function isLate() { return time() > 1; } }`,
    );
    const { output, notes } = await previewIn(files, item);
    assert.equal(output, '{"due":"(not evaluated)"}');
    assert.equal(notes[0].kind, 'not-evaluated');
  });

  it('marks an object to which a listener may have added', async () => {
    const files = classes(`class Item { public int $id = 1; }`, LISTENER);
    assert.equal((await previewIn(files, item)).output, '{"id":1,"...":"(not evaluated)"}');
    assert.match(
      (await previewIn(files, { ...item, format: 'xml' })).output,
      /<id>1<\/id>\n {2}<!-- \(not evaluated\) -->\n/,
    );
  });

  it('does not report an exception that may follow from a callback that was not run', async () => {
    const files = classes(`class Item {
      #[JMS\\Accessor(getter: 'getStamp')] private int $stamp;
      #[JMS\\PreSerialize] function touch() { $this->stamp = time(); }
      function getStamp() { return $this->stamp; }
    }`);
    assert.equal(
      (await previewIn(files, item)).output,
      '{"stamp":"(not evaluated)","...":"(not evaluated)"}',
    );
  });

  it('is a type that a package which is not installed may provide', async () => {
    const manifest = {
      require: { 'jms/serializer': '^3.32', 'acme/money': '^1' },
      autoload: { 'psr-4': { 'App\\': 'src/' } },
    };
    const files = {
      ...classes(
        `class Item { #[JMS\\Type('Acme\\Money')] public $a = 1; #[JMS\\Type('money')] public $b = 2; }`,
      ),
      'composer.json': JSON.stringify(manifest),
    };
    assert.equal((await previewIn(files, item)).output, '{"a":"(not evaluated)","b":"(not evaluated)"}');
  });

  it('is a class whose handler jms-lens.json only vouches for', async () => {
    const files = {
      ...classes('class Item { public $a = 1; }'),
      'jms-lens.json': '{"knownTypes": ["App\\\\Item"]}',
    };
    assert.equal((await previewIn(files, item)).output, '"(not evaluated)"');
  });

  it('is code that changes loaded metadata', async () => {
    const body = `$context->getMetadataStack()->top()->serializedName = 'cost'; return 1;`;
    const { output } = await previewIn(classes(ITEM, HANDLER(body)), item);
    assert.equal(output, '{"id":1,"price":"(not evaluated)","name":"pen"}');
  });

  it('leaves the other properties of a deserialized object filled', async () => {
    const files = classes(ITEM, HANDLER('return $this->rates->parse($data);'));
    const { output, notes } = await previewIn(files, {
      direction: 'deserialize',
      type: 'App\\Item',
      payload: '{"id": 7, "price": "3", "name": "ink"}',
    });
    assert.equal(output, '{"@class":"App\\\\Item","id":7,"price":"(not evaluated)","name":"ink"}');
    assert.deepEqual(
      notes.map(({ kind }) => kind),
      ['not-evaluated'],
    );
  });

  it('is the time of day that a date format leaves to the clock', async () => {
    const { notes } = await previewIn(
      {},
      { direction: 'deserialize', type: "DateTime<'Y-m-d'>", payload: '"2024-03-09"' },
    );
    assert.deepEqual(
      notes.map(({ kind }) => kind),
      ['not-evaluated'],
    );
  });

  it('is whether a class that is spelled in another case is loaded', async () => {
    const request = { direction: 'deserialize', type: 'App\\item', payload: '{}' } as const;
    const { notes } = await previewIn(classes('class Item {}'), request);
    assert.deepEqual(
      notes.map(({ kind }) => kind),
      ['not-evaluated'],
    );
  });

  it('is told apart from a PHP warning, after which PHP goes on', async () => {
    const { output, notes } = await previewIn({}, { type: 'string', sample: '[1]' });
    assert.equal(output, '"Array"');
    assert.deepEqual(
      notes.map(({ kind, message }) => [kind, message]),
      [['php-warning', 'Array to string conversion']],
    );
  });
});
