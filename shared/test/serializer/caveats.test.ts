import assert from 'node:assert/strict';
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
