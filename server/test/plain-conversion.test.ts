import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LspClient, projectOnDisk, writeFiles } from './support/lsp-client';

const FILE = 'src/A.php';
const SOURCE = '<?php namespace App;\nclass A {\n    public $pin;\n}\n';
const workspace = {
  applyEdit: true,
  workspaceEdit: { documentChanges: true, resourceOperations: ['create', 'delete'] },
};

describe('a conversion in an editor without the extension', () => {
  let client, root, steps, questions;
  afterEach(() => client.stop());

  async function convert(to, { applied = true, files = {} } = {}) {
    root = projectOnDisk({
      [FILE]: SOURCE,
      'jms-lens.json': '{"metadataDirs": {"App": "config"}}',
      ...(to === 'YAML' ? {} : { 'config/A.yml': 'App\\A:\n  properties:\n    pin: { exclude: true }\n' }),
      ...files,
    });
    client = await LspClient.start(root, { capabilities: { workspace } });
    [steps, questions] = [[], []];
    client.connection.onRequest('workspace/applyEdit', ({ edit }) => {
      steps.push(...edit.documentChanges);
      return { applied };
    });
    client.connection.onRequest('window/showMessageRequest', ({ message }) => {
      questions.push(message);
      return { title: 'Keep' };
    });
    await client.type(FILE);
    const [path, line] = to === 'YAML' ? [FILE, 1] : ['config/A.yml', 0];
    const start = { line, character: line === 0 ? 1 : 6 };
    const actions = await client.request('textDocument/codeAction', {
      textDocument: { uri: client.uri(path) },
      range: { start, end: start },
      context: { diagnostics: [] },
    });
    const { edit, command } = actions.find(({ title }) => title === `Convert JMS mapping to ${to}`);
    assert.equal(edit, undefined);
    await client.request('workspace/executeCommand', command);
  }

  const deleted = () => steps.filter(({ kind }) => kind === 'delete').map(({ uri }) => uri);
  const converted = () => TextDocument.applyEdits(TextDocument.create('', '', 0, SOURCE), steps[0].edits);
  async function save(text, isDone) {
    await client.type(FILE, text);
    writeFiles(root, { [FILE]: text });
    await client.notify('textDocument/didSave', { textDocument: { uri: client.uri(FILE) } });
    await client.until(isDone, () => 'an answer to the save');
  }

  it('deletes the old file only when the class is saved', async () => {
    await convert('attributes');
    await client.type(FILE, converted());
    await client.untilCodes(FILE, ['mapping-shadows-attributes']);
    assert.deepEqual(deleted(), []);
    await save(converted(), () => deleted().length > 0);
    assert.deepEqual([deleted(), questions], [[client.uri('config/A.yml')], []]);
  });

  it('asks when something else is saved, as after an undo', async () => {
    await convert('attributes');
    await save(`${SOURCE}// undone`, () => questions.length > 0);
    assert.match(questions[0], /A\.php changed .* A\.yml/);
    assert.deepEqual(deleted(), []);
  });

  it('has a new file whole on disk before the old one goes', async () => {
    await convert('XML');
    assert.match(readFileSync(join(root, 'config/A.xml'), 'utf8'), /name="pin" exclude="true"/);
    assert.deepEqual(deleted(), [client.uri('config/A.yml')]);
  });

  it('takes the new file back when the editor refuses the edit', async () => {
    const source = SOURCE.replace('public', '#[\\JMS\\Serializer\\Annotation\\Exclude]\n    public');
    await convert('YAML', { applied: false, files: { [FILE]: source } });
    assert.deepEqual([steps.length, existsSync(join(root, 'config/A.yml'))], [1, false]);
  });
});
