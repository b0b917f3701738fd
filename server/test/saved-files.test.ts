import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathOf } from '../src/lsp/documents';
import { binary, LspClient, projectOnDisk, writeFiles } from './support/lsp-client';

const source = (members) =>
  `<?php namespace App;\nuse JMS\\Serializer\\Annotation as S;\nclass A { ${members} }\n`;

describe('the files that a command is given', () => {
  const root = projectOnDisk({ 'src/A.php': source('public string $a;') });
  const run = (...args) => spawnSync(process.execPath, [binary, ...args], { cwd: root, encoding: 'utf8' });
  const preview = (flag, content) => {
    writeFiles(root, { input: content });
    return run('preview', 'App\\A', flag, 'input');
  };

  it('may be a sample in UTF-16, with comments and a trailing comma', () => {
    const { stdout, stderr } = preview('--sample', Buffer.from('\ufeff// A\r\n{"a": "é",}', 'utf16le'));
    assert.deepEqual([stdout, stderr], ['{"a":"\\u00e9"}\n', '']);
  });

  it('are read as Latin-1 only with a warning', () => {
    const { stdout, stderr } = preview('--sample', Buffer.from('{"a": "é"}', 'latin1'));
    assert.equal(stdout, '{"a":"\\u00e9"}\n');
    assert.match(stderr, /read as Latin-1/);
  });

  it('are refused when they mix encodings', () => {
    const mixed = Buffer.concat([Buffer.from('{"a":\n"é'), Buffer.from('é"}', 'latin1')]);
    const { status, stderr } = preview('--sample', mixed);
    assert.equal(status, 2);
    assert.match(stderr, /Line 2 has bytes that are not UTF-8/);
  });

  it('may be a payload with a byte order mark, which PHP is said to reject', () => {
    const { stdout, stderr } = preview('--payload', '\ufeff{"a": "é"}');
    assert.match(stdout, /"a":"é"/);
    assert.match(stderr, /JMS would reject the bytes/);
  });

  it('are refused past 64 MiB', () => {
    writeFiles(root, { huge: '' });
    truncateSync(join(root, 'huge'), 64 * 2 ** 20 + 1);
    assert.match(run('preview', 'App\\A', '--sample', 'huge').stderr, /larger than 64 MiB/);
  });

  it('get a plain message for a folder that is a link to itself', () => {
    symlinkSync('loop', join(root, 'loop'));
    const { status, stderr } = run('check', 'loop');
    assert.equal(status, 2);
    assert.match(stderr, /^jms-lens: .*symbolic links.*\n$/);
  });
});

describe('a URI', () => {
  it('names one Windows path, however its drive is spelled', () => {
    const uris = ['file:///c%3A/My%20App/a.php', 'file:///C:/My%20App/a.php', 'FILE:///C%3a/My App/./a.php'];
    assert.deepEqual([...new Set(uris.map(pathOf))], ['c:/My App/a.php']);
  });

  it('may escape more than it must, in a folder with signs and a link loop', async () => {
    const folder = 'src/100% #1 (é)';
    const root = projectOnDisk({ [`${folder}/A.php`]: source("#[S\\Type('strng')] public $a;") });
    mkdirSync(join(root, 'src/deep'));
    symlinkSync('..', join(root, 'src/deep/up'));
    const client = await LspClient.start(root);
    try {
      await client.untilCodes(`${folder}/A.php`, ['unknown-type']);
      const uri = client.uri(`${folder}/A.php`).replace('%C3%A9)', '%c3%a9)').replace('A.php', '%41.php');
      const text = source("#[S\\Type('itn')] public $a;");
      await client.notify('textDocument/didOpen', { textDocument: { uri, version: 1, text } });
      await client.untilCodes(`${folder}/A.php`, []);
      await client.until(
        () => client.pushed.get(uri)?.[0].message.includes('itn'),
        () => 'the diagnostic under the URI that the client used',
      );
    } finally {
      await client.stop();
    }
  });
});

describe('a server with 200 MB of memory', () => {
  it('goes on answering after code and requests that have no end', async () => {
    const getters = ['while (true) $a[] = [1];', 'for ($s = "a";;) $s .= $s;', 'return $this->get2();'];
    const members = getters
      .map((code, n) => `#[S\\VirtualProperty] function get${n}() { ${code} }`)
      .join('\n');
    const client = await LspClient.start(projectOnDisk({ 'src/A.php': source(members) }), {
      nodeOptions: ['--max-old-space-size=200'],
    });
    const preview = (params) => client.request('jmsLens/preview', { type: 'App\\A', ...params });
    try {
      assert.equal((await preview({})).notes.filter(({ kind }) => kind === 'not-evaluated').length, 3);
      const endless = `[${'[],'.repeat(4_000_000)}1]`;
      await assert.rejects(preview({ sample: endless }), { code: -32602 });
      await assert.rejects(preview({ direction: 'deserialize', payload: endless }), { code: -32602 });
      assert.equal((await preview({ type: 'int', sample: '1' })).output, '1');
    } finally {
      await client.stop();
    }
  });
});
