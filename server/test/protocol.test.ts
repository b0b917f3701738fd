import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { CancellationTokenSource } from 'vscode-jsonrpc/node';
import { LspClient, projectOnDisk } from './support/lsp-client';

const source = `<?php namespace App;
use JMS\\Serializer\\Annotation as S;
class A { #[S\\Type('strng')] public $a; }
`;
const root = projectOnDisk({ 'src/A.php': source, 'jms-lens.json': '{"metadataDirs": {"App": "config"}}' });
const exitStatusOf = async (client) => (await once(client.process, 'exit'))[0];

describe("the server's life", () => {
  it('refuses requests before initialize and after shutdown, and a second initialize', async () => {
    const client = new LspClient(root);
    const setup = () => client.request('jmsLens/setup', {});
    await assert.rejects(setup(), { code: -32002 });
    await assert.rejects(client.request('shutdown'), { code: -32002 });
    const initialize = () => client.request('initialize', { processId: null, rootUri: client.uri('') });
    const [, early] = await Promise.all([initialize(), setup()]);
    assert.match(early.text, /config/);
    await assert.rejects(initialize(), { code: -32600 });
    await client.request('shutdown');
    await assert.rejects(setup(), { code: -32600 });
    void client.notify('exit');
    assert.equal(await exitStatusOf(client), 0);
  });

  it('does not run a request that is cancelled while it waits', async () => {
    const client = new LspClient(root);
    const cancellation = new CancellationTokenSource();
    const initialized = client.request('initialize', { processId: null, rootUri: client.uri('') });
    const setup = client.request('jmsLens/setup', {}, cancellation.token);
    cancellation.cancel();
    await Promise.all([initialized, assert.rejects(setup, { code: -32800 })]);
    await client.stop();
  });

  it('ends with 1 on an exit without shutdown, and when its input ends', async () => {
    const [told, abandoned] = [new LspClient(root), new LspClient(root)];
    void told.notify('exit');
    abandoned.process.stdin.end();
    assert.deepEqual(await Promise.all([exitStatusOf(told), exitStatusOf(abandoned)]), [1, 1]);
  });

  it('ends when the process that the client named has ended', async () => {
    const editor = spawn(process.execPath, ['--version']);
    await once(editor, 'exit');
    assert.equal(await exitStatusOf(await LspClient.start(root, { processId: editor.pid })), 1);
  });
});

describe('odd messages', () => {
  let client;
  const hover = (position, uri = client.uri('src/A.php')) =>
    client.request('textDocument/hover', { textDocument: { uri }, position });
  before(async () => {
    client = await LspClient.start(root, {
      rootUri: null,
      initializationOptions: null,
      capabilities: { textDocument: null, window: null, workspace: { workspaceEdit: {} } },
    });
  });
  after(async () => {
    const logged = client.received.filter(
      ([method, { type }]) => method === 'window/logMessage' && type === 1,
    );
    await client.stop();
    assert.deepEqual(logged, []);
  });

  it('go on after one that is no JSON', async () => {
    client.process.stdin.write('Content-Length: 5\r\n\r\n{oops');
    await client.until(
      () => client.responsesWithoutId.length > 0,
      () => 'an answer',
    );
    assert.equal(client.responsesWithoutId[0].error.code, -32700);
    assert.ok(await hover({ line: 2, character: 15 }));
  });

  it('take null for a field that is left out', async () => {
    const params = { uri: null, type: 'int', sample: '1', groups: null, viewer: null };
    assert.equal((await client.request('jmsLens/preview', params)).output, '1');
    assert.equal((await client.request('jmsLens/previewExchange', { ...params, method: null })).status, 200);
  });

  it('clamp a position past the end of a line or of the text', async () => {
    assert.equal(await hover({ line: 1, character: 56 }), null);
    assert.equal(await hover({ line: 2 ** 31 - 1, character: 0 }), null);
  });

  it('refuse what is no position or no URI', async () => {
    await assert.rejects(hover({ line: 'two' }), { code: -32602 });
    await assert.rejects(hover({ line: 0, character: 0 }, 5), { code: -32602 });
  });

  it('have no answer for a document outside every folder, or one that is no file', async () => {
    for (const uri of [client.uri('../Elsewhere.php'), 'untitled:Untitled-1', 'git:/src/A.php?HEAD']) {
      await client.notify('textDocument/didOpen', { textDocument: { uri, version: 1, text: source } });
      assert.equal(await hover({ line: 2, character: 15 }, uri), null);
    }
  });

  it('offer no action that creates a file to a client that cannot', async () => {
    await client.type('src/A.php', source.replace('strng', 'string'));
    const position = { line: 2, character: 6 };
    const actions = await client.request('textDocument/codeAction', {
      textDocument: { uri: client.uri('src/A.php') },
      range: { start: position, end: position },
      context: { diagnostics: [], only: null },
    });
    assert.deepEqual(
      actions.map(({ title }) => title),
      [
        'Convert JMS mapping to annotations',
        'Preview JSON',
        'Preview XML',
        'Show JSON Schema',
        'Show TypeScript type',
      ],
    );
  });

  it('never carry half a surrogate pair', async () => {
    await client.type('src/A.php', source.replace("'strng'", '"caf\\xe9"'));
    await client.until(
      () => client.pushed.get(client.uri('src/A.php'))?.some(({ message }) => message.includes('"é"')),
      () => `the type's name in ${JSON.stringify([...client.pushed])}`,
    );
  });
});
