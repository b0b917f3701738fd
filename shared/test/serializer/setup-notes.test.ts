import assert from 'node:assert/strict';
import { describeSetup } from '../../src/setup';
import { projectOf } from '../support/project';
import { at, classes, previewIn } from './projects';

const ITEM = 'class Item { public int $id = 1; }';
const item = { type: 'App\\Item', sample: '{}' };

describe('what the application may do differently', () => {
  it('is noted for an object constructor, when deserializing', async () => {
    const files = classes(
      ITEM,
      'class Maker implements \\JMS\\Serializer\\Construction\\ObjectConstructorInterface {}',
    );
    const { notes } = await previewIn(files, { direction: 'deserialize', type: item.type, payload: '{}' });
    assert.deepEqual(
      notes.map(({ kind, location }) => [kind, at(files, location)]),
      [['not-evaluated', 'Maker']],
    );
    assert.deepEqual((await previewIn(files, item)).notes, []);
  });

  it('is noted at the call that sets metadata drivers of its own', async () => {
    const files = classes(
      ITEM,
      `class Factory { function make($drivers) {
        return \\JMS\\Serializer\\SerializerBuilder::create()->setMetadataDriverFactory($drivers)->build();
      } }`,
    );
    const { output, notes } = await previewIn(files, item);
    assert.equal(output, '{"id":1}');
    assert.deepEqual(
      notes.map(({ kind }) => kind),
      ['not-evaluated'],
    );
    assert.match(at(files, notes[0].location), /setMetadataDriverFactory/);
  });

  it('is noted for code that reads groups which the request does not set', async () => {
    const files = classes(
      `class Item { #[JMS\\Exclude(if: '"a" in context.getAttribute("groups")')] public $id = 1; }`,
    );
    const { error, notes } = await previewIn(files, item);
    assert.equal(error?.exception, 'TypeError');
    assert.match(notes[0].message, /"groups", which this preview does not set/);
  });
});

describe('a subscription that cannot be read', () => {
  const handler = (entry: string) =>
    `class H implements \\JMS\\Serializer\\Handler\\SubscribingHandlerInterface {
      static function getSubscribingMethods() { return [[${entry}, 'format' => 'json', 'method' => 'm']]; } }`;
  const listener = `class L implements \\JMS\\Serializer\\EventDispatcher\\EventSubscriberInterface {
    static function getSubscribedEvents() { return [['event' => \\Other\\Events::LAST, 'method' => 'm']]; } }`;
  const registers = `<?php \\JMS\\Serializer\\SerializerBuilder::create()
    ->configureListeners(fn ($events) => $events->addSubscriber(new \\Other\\Links()))->build();`;
  const notesWith = async (files) =>
    (await previewIn({ ...classes(ITEM), ...files }, item)).notes.map(
      ({ kind, message, location }) => `${kind}: ${message} ${at(files, location) ?? ''}`,
    );

  it('is noted once for a handler of a computed type', async () => {
    const notes = await notesWith(classes(handler(`'type' => getenv('TYPE')`)));
    assert.equal(notes.length, 1);
    assert.match(notes[0], /^not-evaluated: A handler of App\\H .* getenv\('TYPE'\)$/);
  });

  it('is noted for a listener of a computed event', async () =>
    assert.match((await notesWith(classes(listener))).join(), /^not-evaluated: A listener of App\\L /));

  it('is listed in the setup', async () => {
    const { project } = await projectOf(classes(listener));
    assert.match(describeSetup(project).text, /Unknown\n {2}A listener of App\\L computes its event/);
  });

  it('is noted for a subscriber that is not installed', async () =>
    assert.match((await notesWith({ 'bootstrap.php': registers })).join(), /Other\\Links cannot be read/));

  it('is not noted for the other direction, or in tests', async () => {
    assert.deepEqual(await notesWith(classes(handler(`'type' => \\Other\\Types::A, 'direction' => 2`))), []);
    const tests = { 'tests/bootstrap.php': registers, 'tests/L.php': classes(listener)['src/L.php'] };
    assert.deepEqual(await notesWith(tests), []);
  });
});

describe('an exception with a generated sample', () => {
  const blamesSample = async (code: string) => {
    const { error, notes } = await previewIn(classes(code), { type: item.type });
    assert.ok(error);
    return notes.some(({ message }) => message.includes('The sample is generated'));
  };

  it('may come from the sample if a getter throws it', async () => {
    assert.ok(
      await blamesSample(
        'class Item { #[JMS\\VirtualProperty] function getA() { throw new \\Exception(); } }',
      ),
    );
  });

  it('does not if the mapping is at fault', async () => {
    assert.ok(!(await blamesSample("class Item { #[JMS\\Groups(['a,b'])] public int $id = 1; }")));
  });
});

describe('a type with a leading backslash', () => {
  it('is refused with the remedy', () =>
    assert.rejects(previewIn(classes(ITEM), { type: '\\App\\Item' }), /leading backslash/));
});
