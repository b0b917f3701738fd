import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { CompletionItemKind } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { LspClient, projectOnDisk } from './support/lsp-client';

const source = `<?php namespace App;
use JMS\\Serializer\\Annotation as S;
class A { #[S\\Type('strng')] public $a; }
`;

describe('a client', () => {
  let client;
  afterEach(() => client.stop());

  for (const [behaviour, answer] of [
    ['never answers', () => new Promise(() => {})],
    ['refuses', () => Promise.reject(new Error('No progress here.'))],
  ]) {
    it(`that ${behaviour} the request for progress gets its diagnostics`, async () => {
      client = await LspClient.start(projectOnDisk({ 'src/A.php': source }), {
        capabilities: { window: { workDoneProgress: true } },
      });
      client.connection.onRequest('window/workDoneProgress/create', answer);
      await client.untilCodes('src/A.php', ['unknown-type']);
    });
  }

  it('without a folder gets the project of the file that it opens', async () => {
    const root = projectOnDisk({ 'src/A.php': source, 'src/B.php': source.replace('class A', 'class B') });
    client = await LspClient.start(root, { workspaceFolders: null, rootUri: null });
    await client.type('src/A.php');
    await client.untilCodes('src/B.php', ['unknown-type']);
    assert.equal((await client.request('jmsLens/preview', { type: 'App\\B', sample: '{}' })).output, '{}');
  });

  it('without a folder can open a file that has no project around it', async () => {
    const root = projectOnDisk({ 'A.php': source });
    rmSync(join(root, 'composer.json'));
    client = await LspClient.start(root, { workspaceFolders: [] });
    await client.type('A.php');
    await client.until(
      () => client.pushed.get(client.uri('A.php'))?.length === 1,
      () => 'a diagnostic',
    );
  });

  it('that has only a part of a project open is told its root', async () => {
    const root = projectOnDisk({ 'src/A.php': source });
    const uri = URI.file(join(root, 'src')).toString();
    client = await LspClient.start(root, { workspaceFolders: [{ uri, name: 'src' }] });
    assert.deepEqual(await client.request('jmsLens/projects', {}), { rootUris: [client.uri('')] });
  });

  for (const [name, workspaceEdit, isEdited] of [
    ['declares nothing', undefined, true],
    ['lists no file operations', { documentChanges: true }, true],
    ['can rename files', { resourceOperations: ['rename'] }, true],
    ['can only create files', { resourceOperations: ['create'] }, false],
  ]) {
    it(`that ${name} gets ${isEdited ? 'the edit' : 'a warning'} when a mapping file must move`, async () => {
      const root = projectOnDisk({
        'src/A.php': source,
        'config/A.yml': 'App\\A: {}\n',
        'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'config' } }),
      });
      client = await LspClient.start(root, { capabilities: { workspace: { workspaceEdit } } });
      const files = [{ oldUri: client.uri('src/A.php'), newUri: client.uri('src/B.php') }];
      const edit = await client.request('workspace/willRenameFiles', { files });
      assert.equal(edit?.documentChanges.some(({ kind }) => kind === 'rename') ?? false, isEdited);
      assert.equal(
        client.received.some(([method]) => method === 'window/showMessage'),
        !isEdited,
      );
    });
  }

  for (const [name, completion, kind] of [
    ['declares nothing', undefined, CompletionItemKind.TypeParameter],
    ['lists its kinds', { completionItemKind: { valueSet: [1] } }, CompletionItemKind.TypeParameter],
    ['knows only the first kinds', {}, CompletionItemKind.Class],
  ]) {
    it(`that ${name} gets completions of a kind that it takes`, async () => {
      client = await LspClient.start(projectOnDisk({ 'src/A.php': source }), {
        capabilities: { textDocument: { completion } },
      });
      const { items } = await client.request('textDocument/completion', {
        textDocument: { uri: client.uri('src/A.php') },
        position: { line: 2, character: 23 },
      });
      assert.equal(items.find(({ label }) => label === 'string').kind, kind);
    });
  }

  it('that knows no kinds of code actions is told none, and still gets its fixes', async () => {
    client = await LspClient.start(projectOnDisk({ 'src/A.php': source }), {
      capabilities: { textDocument: { codeAction: {} } },
    });
    assert.equal(client.capabilities.codeActionProvider, true);
    const [{ range }] = await client.untilCodes('src/A.php', ['unknown-type']);
    const textDocument = { uri: client.uri('src/A.php') };
    const [fix] = await client.request('textDocument/codeAction', { textDocument, range, context: {} });
    assert.match(fix.title, /string/);
  });
});
