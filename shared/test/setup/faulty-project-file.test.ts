import assert from 'node:assert/strict';
import { classes, previewIn } from '../serializer/projects';

async function notesWith(config: object) {
  const files = { ...classes('class Item { public int $n = 1; }'), 'jms-lens.json': JSON.stringify(config) };
  const { notes } = await previewIn(files, { type: 'App\\Item', sample: '{}' });
  return notes.map(({ message }) => message);
}

describe('a preview with a faulty jms-lens.json', () => {
  it('names a setting that is ignored', async () => {
    assert.deepEqual(await notesWith({ naming: 'Identical' }), [
      'In jms-lens.json: "naming" must be one of "camel_case", "identical".',
    ]);
  });

  it('names a directory that does not exist', async () => {
    assert.deepEqual(await notesWith({ metadataDirs: { App: 'gone' } }), [
      'In jms-lens.json: The directory gone does not exist.',
    ]);
  });

  it('says nothing of the rules, which do not change it', async () => {
    assert.deepEqual(await notesWith({ rules: { 'unknown-key': 'loud' } }), []);
  });
});
