import assert from 'node:assert/strict';
import { inlayHints } from '../../src/features/inlay-hints';
import { check } from '../rules/check';
import { at, classes, previewIn } from '../serializer/projects';
import { projectOf, ROOT } from '../support/project';
import { configured } from './fixtures';

const naming = (members: string, more = {}) =>
  configured('property_naming: app.naming', { ...classes(`class Item { ${members} }`), ...more });
const NAMED = "#[JMS\\Type('string')] public string $firstName = 'Ada';";
const request = { type: 'App\\Item', sample: '{}' };

describe("a naming service of the project's own", () => {
  it('gives the default keys with their values, and one note', async () => {
    const files = naming(`${NAMED} public int $shoeSize = 38;`);
    const { output, notes } = await previewIn(files, request);
    assert.equal(output, '{"first_name":"Ada","shoe_size":38}');
    assert.deepEqual(
      notes.map(({ kind, location }) => [kind, at(files, location)]),
      [['not-evaluated', 'app.naming']],
    );
  });

  it('needs no note when jms-lens.json names the strategy', async () => {
    const { output, notes } = await previewIn(
      naming(NAMED, { 'jms-lens.json': '{ "naming": "identical" }' }),
      request,
    );
    assert.deepEqual([output, notes], ['{"firstName":"Ada"}', []]);
  });

  it('leaves no warning or hint to rest on an assumed key', async () => {
    const files = naming(`${NAMED} public string $first_name;`);
    assert.deepEqual(await check(files), []);
    assert.deepEqual(inlayHints((await projectOf(files)).project, `${ROOT}/src/Item.php`), []);
  });
});
