import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { LspClient, projectOnDisk, writeFiles } from './support/lsp-client';

const codes = (name) => `<?php namespace App;\nclass Codes { const ${name} = ['a' => 1]; }\n`;
const typed = (type) =>
  `<?php namespace App;\nuse JMS\\Serializer\\Annotation\\Type;\nclass A {\n  /* 😀 */ #[Type("${type}")] public $a;\n}\n`;
const FILES = { 'src/Codes.php': codes('ALL'), 'src/A.php': typed("MappingTable<'App\\Codes::ALL'>") };
const MISSING = ['mapping-table-missing-constant'];

describe('diagnostics over LSP', () => {
  let client;
  const start = async (files, params) => (client = await LspClient.start(projectOnDisk(files), params));
  const ready = () =>
    client.until(
      () => client.received.some(([, params]) => params?.state === 'ready'),
      () => 'the index',
    );
  const NOTIFIED = { initializationOptions: { notifications: true } };

  afterEach(async () => assert.equal(await client.stop(), 0));

  it('pushes those of unopened files, on the offending word', async () => {
    await start({ 'src/A.php': typed('array<strng>') });
    const [{ range, message }] = await client.untilCodes('src/A.php', ['unknown-type']);
    assert.deepEqual(range, { start: { line: 3, character: 25 }, end: { line: 3, character: 30 } });
    assert.match(message, /string/);
  });

  it('flags the uses of a constant while it is renamed in another file, and takes that back on closing', async () => {
    await start(FILES);
    await client.type('src/Codes.php', codes('EVERY'));
    await client.untilCodes('src/A.php', MISSING);
    await client.close('src/Codes.php');
    await client.untilCodes('src/A.php', []);
  });

  it('publishes those of the document that is typed in before those of other open ones', async () => {
    await start(FILES, NOTIFIED);
    await client.type('src/A.php');
    await client.type('src/Codes.php');
    await client.untilCodes('src/Codes.php', []);
    await ready();
    const order: string[] = [];
    client.connection.onNotification('textDocument/publishDiagnostics', ({ uri, version, diagnostics }) => {
      if (version === 2 || diagnostics.length > 0) order.push(uri);
    });
    await client.type('src/Codes.php', codes('EVERY'));
    await client.until(
      () => order.length >= 2,
      () => 'both documents',
    );
    assert.deepEqual(order.slice(0, 2), [client.uri('src/Codes.php'), client.uri('src/A.php')]);
  });

  it('applies incremental edits', async () => {
    await start(FILES);
    await client.type('src/Codes.php');
    const at = { line: 1, character: 20 };
    const textDocument = { uri: client.uri('src/Codes.php'), version: 2 };
    await client.notify('textDocument/didChange', {
      textDocument,
      contentChanges: [{ range: { start: at, end: at }, text: 'X' }],
    });
    await client.untilCodes('src/A.php', MISSING);
  });

  it('asks a capable client to watch, and follows its reports', async () => {
    await start(FILES, {
      ...NOTIFIED,
      capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
    });
    await ready();
    assert.ok(client.received.some(([method]) => method === 'client/registerCapability'));
    writeFiles(client.root, { 'src/Codes.php': codes('EVERY') });
    await client.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: client.uri('src/Codes.php'), type: 2 }],
    });
    await client.untilCodes('src/A.php', MISSING);
  });

  it('watches the disk itself for a client that cannot', async () => {
    await start(FILES, NOTIFIED);
    await ready();
    writeFiles(client.root, { 'src/Codes.php': codes('EVERY') });
    await client.untilCodes('src/A.php', MISSING);
    writeFiles(client.root, {
      'src/New/B.php': typed('strng').replace('App;', 'App\\New;').replace('class A', 'class B'),
    });
    await client.untilCodes('src/New/B.php', ['unknown-type']);
    renameSync(join(client.root, 'src/New'), join(client.root, 'src/Moved'));
    await client.untilCodes('src/New/B.php', []);
    rmSync(join(client.root, 'src/A.php'));
    await client.untilCodes('src/A.php', []);
  });

  it('gives a pulling client each diagnostic once', async () => {
    const capabilities = {
      textDocument: { diagnostic: {} },
      workspace: { diagnostics: { refreshSupport: true } },
    };
    await start({ 'src/A.php': typed('strng') }, { capabilities });
    assert.ok(client.capabilities.diagnosticProvider.interFileDependencies);
    await client.untilCodes('src/A.php', ['unknown-type']);
    await client.type('src/A.php');
    await client.untilCodes('src/A.php', []);
    const { items } = await client.request('textDocument/diagnostic', {
      textDocument: { uri: client.uri('src/A.php') },
    });
    assert.deepEqual(
      items.map(({ code }) => code),
      ['unknown-type'],
    );
    assert.ok(client.received.some(([method]) => method === 'workspace/diagnostic/refresh'));
  });

  it('has hints and lenses asked for again after a change in another file', async () => {
    const refreshable = { refreshSupport: true };
    await start(FILES, {
      ...NOTIFIED,
      capabilities: { workspace: { inlayHint: refreshable, codeLens: refreshable } },
    });
    await ready();
    client.received.length = 0;
    await client.type('src/Codes.php', codes('EVERY'));
    await ready();
    assert.deepEqual(
      client.received.map(([method]) => method).filter((method) => method.endsWith('/refresh')),
      ['workspace/inlayHint/refresh', 'workspace/codeLens/refresh'],
    );
  });

  it('follows folders that are added and removed', async () => {
    await start(FILES);
    const other =
      new URL(client.uri('')).href.replace(/[^/]*$/, '') +
      encodeURIComponent(
        projectOnDisk({ 'src/A.php': typed('strng') })
          .split('/')
          .pop(),
      );
    const folder = [{ uri: other, name: 'other' }];
    const count = () => client.pushed.get(`${other}/src/A.php`)?.length;
    await client.notify('workspace/didChangeWorkspaceFolders', { event: { added: folder, removed: [] } });
    await client.until(
      () => count() === 1,
      () => 'the new folder',
    );
    await client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: folder } });
    await client.until(
      () => count() === 0,
      () => 'the folder to go',
    );
  });

  it('says nothing in a project without JMS', async () => {
    await start(
      { 'composer.json': '{}', 'src/A.php': '<?php class A { #[Type("strng")] public $a; }' },
      NOTIFIED,
    );
    await ready();
    assert.equal(client.pushed.size, 0);
    assert.equal(client.received.at(-1)[1].projects, 0);
  });

  it('offers a fix as a code action', async () => {
    await start({ 'src/A.php': typed('strng') });
    const [{ range }] = await client.untilCodes('src/A.php', ['unknown-type']);
    const params = { textDocument: { uri: client.uri('src/A.php') }, range, context: { diagnostics: [] } };
    const [first] = await client.request('textDocument/codeAction', params);
    assert.deepEqual(first.edit.documentChanges[0].edits, [{ range, newText: 'string' }]);
  });
});
