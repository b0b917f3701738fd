import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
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
});
