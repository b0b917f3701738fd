import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { binary, LspClient, projectOnDisk } from './support/lsp-client';

const source = (key) => `<?php namespace App;
use JMS\\Serializer\\Annotation as S;
class A {
  #[S\\SerializedName('${key}'), S\\Groups(['list'])] public int $a = 1;
  #[S\\ReadOnlyProperty] public $b;
}
`;

describe('schemas', () => {
  const root = projectOnDisk({ 'src/A.php': source('saved') });
  const run = (...args) =>
    spawnSync(process.execPath, [binary, 'schema', ...args], { cwd: root, encoding: 'utf8' });

  it('are printed, with their notes on standard error', () => {
    const { status, stdout, stderr } = run('App\\A');
    assert.deepEqual([status, Object.keys(JSON.parse(stdout).$defs.A.properties)], [0, ['saved', 'b']]);
    assert.match(stderr, /^not-evaluated: App\\A::\$b accepts any value.*A\.php:5\)$/m);
  });

  it('take a format, a direction and a context', () => {
    const typescript = ['App\\A', '--format', 'typescript'];
    assert.equal(
      run(...typescript, '--groups', 'list').stdout,
      'export interface A {\n  saved: number;\n}\n',
    );
    assert.equal(
      run(...typescript, '--direction', 'deserialize').stdout,
      'export interface A {\n  saved?: number;\n}\n',
    );
  });

  it('exit with 1 where JMS would throw, and with 2 for a wrong option', () => {
    assert.deepEqual([run('App\\Gone').status, run('App\\A', '--format', 'xsd').status], [1, 2]);
  });

  it('follow unsaved text', async () => {
    const client = await LspClient.start(root);
    try {
      await client.type('src/A.php', source('typed'));
      const { output, notes } = await client.request('jmsLens/schema', {
        type: 'App\\A',
        schemaFormat: 'openapi',
      });
      assert.deepEqual(JSON.parse(output).components.schemas.A.required, ['typed']);
      assert.equal(notes[0].location.range.start.line, 4);
    } finally {
      await client.stop();
    }
  });
});
