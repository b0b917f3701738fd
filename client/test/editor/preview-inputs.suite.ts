import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { commands, window, workspace } from 'vscode';
import { documentOf } from '../../src/preview/input-texts';
import {
  answering,
  click,
  discardEditors,
  eventually,
  extension,
  file,
  open,
  perform,
  previewShows,
  problemsIn,
  rangeOf,
  run,
  type,
  visible,
} from './support';

const draft = async () => (await visible('jms-lens-draft')).document;
const underlined = (document) => problemsIn(document.uri).map(({ range }) => document.getText(range));

async function completionsAt({ uri }, text) {
  const { start } = rangeOf(await workspace.openTextDocument(uri), text);
  const { items } = await commands.executeCommand('vscode.executeCompletionItemProvider', uri, start);
  return items.map(({ label }) => label);
}

describe('samples', () => {
  let sample;
  beforeEach(async () => {
    await open('src/Order.php');
    await perform('editSample');
    sample = await draft();
  });
  afterEach(discardEditors);

  it('start as the generated one, and edits show live', async () => {
    assert.match(sample.getText(), /"orderNumber"/);
    await type(sample, undefined, '{"orderNumber": 4711, "comment": null}');
    await previewShows(/"order_number": 4711/, { without: /"comment":/ });
    await click(/^Nulls: off/);
    await previewShows(/"comment": null/);
    await click(/^Nulls: on/);
    await click(/^Sample: draft/, 'generated');
    await previewShows(/"comment": "/);
  });

  it('keep the last output while they are half typed', async () => {
    await type(sample, undefined, '{"orderNumber": 4711}');
    await previewShows(/4711/);
    await type(sample, '4711}', '4711, "comment": }');
    await previewShows(/4711[^]*out of date[^]*Order\.sample\.jsonc:1/);
    await eventually(() => assert.equal(underlined(sample).length, 1));
  });

  it('get completion of properties', async () => {
    await type(sample, undefined, '{"": 1}');
    assert.ok((await completionsAt(sample, '": 1')).includes('placedOn'));
  });

  it('are saved in the project for the team and the command line', async () => {
    const text = '// exact\n{"orderNumber": 815, "comment": "Ring twice",}';
    await type(sample, undefined, text);
    await click(/^Groups/, ['list']);
    await perform('savePreview', 'listed');
    const saved = await workspace.fs.readFile(file('.jms-lens/previews/listed.sample.jsonc'));
    assert.equal(Buffer.from(saved).toString(), text);
    const command = [join(extension.extensionPath, 'dist/jms-lens.js'), 'preview', '--saved', 'listed'];
    const options = { cwd: file('.').fsPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
    assert.deepEqual(JSON.parse(execFileSync(process.execPath, command, options)), { order_number: 815 });

    await click(/^Groups: list/, []);
    await click(/^Sample: listed/, 'generated');
    await perform('openSavedPreview', 'listed');
    await previewShows(/815/, { without: /"Ring twice"/ });
    await type(window.activeTextEditor.document, '815', '816');
    await previewShows(/816/);
    await click(/^Groups: list/, []);
    await click(/^Sample: listed/, 'generated');
  });
});

describe('a sample whose document is gone', () => {
  const input = { field: 'sample', suffix: 'sample.jsonc' };
  let documents;
  beforeEach(() => (documents = new Map([[input.suffix, file('gone.sample.jsonc')]])));

  it('is forgotten', async () => {
    assert.equal(await documentOf({ documents }, input), undefined);
    assert.equal(documents.size, 0);
  });

  it('is kept when it is saved while a refresh looks for it', async () => {
    const saved = file('jms-lens.json');
    const found = documentOf({ documents }, input);
    documents.set(input.suffix, saved);
    assert.equal(await found, saved);
    assert.equal(documents.get(input.suffix), saved);
  });
});

describe('Preview Deserialization', () => {
  let payload;
  beforeEach(async () => {
    await open('src/Order.php');
    await perform('previewDeserialization');
    payload = await draft();
  });
  afterEach(discardEditors);

  it('shows the object, and marks the keys that JMS ignores', async () => {
    await type(payload, undefined, '{"order_number": 7, "colour": "red"}');
    await previewShows(/"orderNumber": 7[^]*Ignored in the payload:[^]*colour/);
    await eventually(() => assert.match(underlined(payload).join(), /colour/));
  });

  it('offers the key that was meant, once however many previews read the payload', async () => {
    await type(payload, undefined, '{"orderNumber": 7}');
    await perform('previewExchange');
    await previewShows(/HTTP[^]*Did you mean/);
    assert.deepEqual(underlined(payload), ['"orderNumber"']);
    const actions = await commands.executeCommand(
      'vscode.executeCodeActionProvider',
      payload.uri,
      rangeOf(payload, 'orderNumber'),
      'quickfix',
    );
    assert.deepEqual(
      actions.map(({ title }) => title),
      ['Change to "order_number"'],
    );
    await workspace.applyEdit(actions[0].edit);
    assert.equal(payload.getText(), '{"order_number": 7}');
  });

  it("completes the payload's keys", async () => {
    await type(payload, undefined, '{"customer": {"": 1}}');
    assert.ok((await completionsAt(payload, '": 1')).includes('full_name'));
  });

  it('puts an exception at its place in the payload', async () => {
    await type(payload, undefined, '{"order_number": 7, "placed_on": "soon"}');
    await previewShows(/Throws RuntimeException/);
    await eventually(() => assert.deepEqual(underlined(payload), ['"soon"']));
  });

  it('deserializes into a target', async () => {
    await type(payload, undefined, '{"order_number": 7}');
    await click(/^Into: a new object/);
    await type(window.activeTextEditor.document, undefined, '{"comment": "kept"}');
    await previewShows(/"orderNumber": 7[^]*"comment": "kept"/);
    await click(/^Into: draft/, 'new object');
    await previewShows(/"orderNumber": 7/, { without: /kept/ });
  });
});

describe("Preview with Project's PHP", () => {
  beforeEach(() => open('src/Order.php'));
  afterEach(discardEditors);

  it('says what to do when vendor/ is missing', async () => {
    assert.match((await answering([], () => run('previewWithPhp'))).join(), /composer install/);
  });

  it('names the engine that made the output', async function () {
    // `npm run test:php` installs the real library.
    const library = join(__dirname, '../../../test-fixtures/oracle/vendor/autoload.php');
    if (!existsSync(library)) this.skip();
    const autoload = `<?php $loader = require '${library}'; $loader->addPsr4('App\\\\', __DIR__ . '/../src'); return $loader;`;
    await workspace.fs.writeFile(file('vendor/autoload.php'), Buffer.from(autoload));
    try {
      await perform('previewWithPhp');
      await previewShows(/run by .*PHP \d[^]*"order_number"/);
    } finally {
      await workspace.fs.delete(file('vendor'), { recursive: true });
    }
  });
});
