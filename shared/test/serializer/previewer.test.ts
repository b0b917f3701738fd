import assert from 'node:assert/strict';
import { InvalidRequest } from '../../src/samples/invalid-request';
import type { SerializerPlugin } from '../../src/serializer/plugin';
import { preview } from '../../src/serializer/preview';
import { adHocProperty } from '../../src/serializer/properties';
import { Previewer } from '../../src/serializer/previewer';
import { projectOf } from '../support/project';
import { classes, previewIn } from './projects';

const refusal = (pattern: RegExp) => (error: unknown) =>
  error instanceof InvalidRequest && pattern.test(error.message);

describe('a request', () => {
  const files = classes('class Item { public $a; public $b; }');
  const reading = { direction: 'deserialize', type: 'App\\Item', payload: '{}' };
  const faults = [
    [{}, /"type" or a "sample"/],
    [{ sample: '1', format: 'toml' }, /"format" must be one of/],
    [{ sample: '1', format: 'hal-xml' }, /needs Hateoas/],
    [{ sample: '1', groups: 'list' }, /"groups" must be a list/],
    [{ sample: '1', version: 2 }, /"version" must be a string/],
    [{ sample: { a: 1 } }, /"sample" must be a string/],
    [{ ...reading, payload: undefined }, /needs a "payload"/],
    [{ ...reading, type: undefined }, /needs a "type"/],
    [{ ...reading, target: '[1]' }, /must be an object of the class App\\Item/],
  ] as const;
  for (const [request, pattern] of faults) {
    it(`is refused: ${JSON.stringify(request)}`, () =>
      assert.rejects(previewIn(files, request), refusal(pattern)));
  }

  it('may give null for what it leaves out', async () => {
    assert.equal(
      (await previewIn(files, { sample: '1', type: null, groups: null, format: null })).output,
      '1',
    );
  });

  it('is refused when shared objects multiply beyond the limit', () => {
    let sample = '{"@class": "App\\\\Item", "@id": "0", "a": 1}';
    for (let level = 1; level < 25; level++) {
      sample = `{"@class": "App\\\\Item", "@id": "${level}", "a": ${sample}, "b": {"@ref": "${level - 1}"}}`;
    }
    return assert.rejects(previewIn(files, { sample }), refusal(/more than 200,000 values/));
  });

  it('is refused when a class inlines itself without end', () => {
    const endless = classes('class Item { #[JMS\\Inline] public ?Item $again = null; }');
    return assert.rejects(previewIn(endless, reading), refusal(/nested more than 400 levels/));
  });

  it('is refused when a getter makes new objects without end', () => {
    const endless = classes(
      'class Item { #[JMS\\VirtualProperty] function getNext() { return new Item(); } }',
    );
    return assert.rejects(previewIn(endless, { type: 'App\\Item' }), refusal(/nested more than 400 levels/));
  });
});

describe('a session', () => {
  it('says when the project has an older JMS than the one that it follows', async () => {
    const files = { 'composer.json': '{"require": {"jms/serializer": "^1.14"}}' };
    const { notes } = await previewIn(files, { sample: '1' });
    assert.deepEqual(notes, [
      { kind: 'info', message: "This is the output of JMS 3. The project's JMS 1 differs in details." },
    ]);
  });

  it('serializes the object that it deserialized', async () => {
    const { project } = await projectOf(
      classes('class Item { public int $count = 0; public string $unit = "kg"; }'),
    );
    const previewer = new Previewer(project, {}, []);
    const { value } = previewer.deserialize('{"count": "3"}', 'App\\Item');
    assert.equal(value.properties.get('count'), 3n);
    assert.equal(previewer.serialize(value).output, '{"count":3,"unit":"kg"}');
  });

  it('takes handlers, listeners, classes, functions, samples and notes from a plug-in', async () => {
    const plugin: SerializerPlugin = ({ request }) => ({
      handlers: [{ types: ['Shout'], serialize: (_run, data) => String(data).toUpperCase() }],
      listeners: [
        {
          event: 'serializer.post_serialize',
          notify: ({ run, className }) =>
            run.direction === 'serialize' &&
            run.writer.property(adHocProperty(className, '_self'), className),
        },
      ],
      nativeClasses: [{ name: 'Acme\\Clock', staticMethods: new Map([['now', () => 12n]]) }],
      expressionFunctions: new Map([['is_granted', ([role]) => request.viewer.roles.includes(role)]]),
      notes: [{ kind: 'info', message: 'The clock is made up.' }],
      sampleFor: ({ name }) => (name === 'Shout' ? '"hey"' : undefined),
    });
    const { project } = await projectOf(
      classes(`class Item {
        #[JMS\\Type('Shout')] #[JMS\\Expose(if: "is_granted('A')")] public $word;
        #[JMS\\Expose(if: "is_granted('B')")] public $hidden = 1;
        #[JMS\\VirtualProperty] function getHour() { return \\Acme\\Clock::now(); }
      }`),
    );
    assert.deepEqual(preview(project, { type: 'App\\Item', viewer: { roles: ['A'] } }, [plugin]), {
      output: '{"hour":12,"word":"HEY","_self":"App\\\\Item"}',
      notes: [{ kind: 'info', message: 'The clock is made up.' }],
    });
  });
});

describe('a MappingTable without a handler of the project', () => {
  const files = classes(`class Item {
    public const STATES = [10 => true, 'x' => '1', 'y' => true];
    #[JMS\\Type("MappingTable<'App\\\\Item::STATES'>")] public $state;
  }`);
  const write = async (sample?: string, format = 'json') =>
    (await previewIn(files, { type: 'App\\Item', sample, format })).output;
  const read = async (payload: string, format = 'json') =>
    JSON.parse(
      (await previewIn(files, { direction: 'deserialize', type: 'App\\Item', payload, format })).output,
    ).state;

  it('writes the first key whose value is identical, as a string', async () => {
    assert.equal(await write('{"state": true}'), '{"state":"10"}');
    assert.equal(await write('{"state": "1"}'), '{"state":"x"}');
    assert.equal(await write('{"state": 1}'), '{"state":null}');
    assert.match(await write('{"state": true}', 'xml'), /<state><!\[CDATA\[10\]\]><\/state>/);
  });

  it('reads the value whose key equals the input as a string', async () => {
    assert.equal(await read('{"state": 10}'), true);
    assert.equal(await read('<r><state>x</state></r>', 'xml'), '1');
    assert.equal(await read('{"state": "010"}'), null);
  });

  it('gives the generated sample a value of the table', async () =>
    assert.equal(await write(), '{"state":"10"}'));
});
