import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { LspClient, projectOnDisk, writeFiles } from './support/lsp-client';

const faulty = (name) => `<?php namespace App;
class ${name} { #[\\JMS\\Serializer\\Annotation\\Type('strng')] public $a; }`;
const FAULT = ['unknown-type'];

describe('a file that git ignores, in an editor', () => {
  let client;
  afterEach(() => client.stop());

  it('is reported only while it is open, or once it is no longer ignored', async () => {
    const root = projectOnDisk({ '.gitignore': 'A.php', 'src/A.php': faulty('A'), 'src/B.php': faulty('B') });
    client = await LspClient.start(root);
    await client.untilCodes('src/B.php', FAULT);
    const { items } = await client.request('workspace/diagnostic', { previousResultIds: [] });
    const reported = items.filter((item) => item.items.length > 0).map(({ uri }) => uri);
    assert.deepEqual(reported, [client.uri('src/B.php')]);
    assert.equal(client.pushed.get(client.uri('src/A.php')), undefined);

    await client.type('src/A.php');
    await client.untilCodes('src/A.php', FAULT);
    await client.close('src/A.php');
    await client.untilCodes('src/A.php', []);

    writeFiles(root, { '.gitignore': 'B.php' });
    await client.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: client.uri('.gitignore'), type: 2 }],
    });
    await client.untilCodes('src/A.php', FAULT);
    await client.untilCodes('src/B.php', []);
  });

  it('is reported when its ignored folder is the one that was opened', async () => {
    const home = projectOnDisk({
      '.gitignore': '*',
      'app/composer.json': '{"require": {"jms/serializer": "^3.32"}}',
      'app/A.php': faulty('A'),
    });
    mkdirSync(join(home, '.git'));
    client = await LspClient.start(join(home, 'app'));
    await client.untilCodes('A.php', FAULT);
  });
});
