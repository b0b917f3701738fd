import assert from 'node:assert/strict';
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { URI } from 'vscode-uri';
import { LspClient, projectOnDisk, writeFiles } from './support/lsp-client';

const source = `<?php namespace App;
use JMS\\Serializer\\Annotation as S;
class A { #[S\\SerializedName('attribute')] public int $a = 1; }
`;
const mapping = (key) => `App\\A:\n  properties:\n    a: { serialized_name: ${key} }\n`;
const MAPPED = {
  'src/A.php': source,
  'config/A.yml': mapping('yaml'),
  'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'config' } }),
};
const WATCHING = { initializationOptions: { notifications: true, watchesFiles: true } };
const NOT_WATCHING = { initializationOptions: { notifications: true } };

describe('changes on disk', () => {
  let client;
  afterEach(() => client.stop());

  const sweeps = () => client.received.filter(([, params]) => params?.state === 'ready').length;
  const afterSweep = async (action) => {
    const before = sweeps();
    await action();
    await client.until(
      () => sweeps() > before,
      () => 'the files to be checked',
    );
  };
  const start = async (root, params) => {
    client = await LspClient.start(root, params);
    await afterSweep(() => undefined);
  };
  const output = (type = 'App\\A') =>
    client.request('jmsLens/preview', { type, sample: '{}' }).then(
      (result) => result.output,
      (error) => error.message,
    );
  const untilOutput = async (expected, type) => {
    for (let tries = 0; tries < 500 && (await output(type)) !== expected; tries++) await sleep(20);
    assert.equal(await output(type), expected);
  };
  const report = (path) =>
    client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: client.uri(path), type: 2 }] });
  const folder = (root, path) => [{ uri: URI.file(join(root, path)).toString(), name: path }];

  describe("beyond the reach of a client's watcher are seen", () => {
    const followsMapping = async () => {
      assert.equal(await output(), '{"yaml":1}');
      writeFiles(client.root, { 'config/A.yml': mapping('changed') });
      await untilOutput('{"changed":1}');
    };

    it('above the opened folder', async () => {
      const root = projectOnDisk(MAPPED);
      await start(root, { ...WATCHING, workspaceFolders: folder(root, 'src') });
      await followsMapping();
    });

    it('without a folder', async () => {
      await start(projectOnDisk(MAPPED), { ...WATCHING, workspaceFolders: [] });
      await afterSweep(() => client.type('src/A.php'));
      await followsMapping();
    });

    it('once the folder around them is closed', async () => {
      const root = projectOnDisk(MAPPED);
      await start(root, WATCHING);
      const event = { added: folder(root, 'src'), removed: folder(root, '') };
      await afterSweep(() => client.notify('workspace/didChangeWorkspaceFolders', { event }));
      await followsMapping();
    });

    it('behind a link', async () => {
      const [root, elsewhere] = [projectOnDisk(MAPPED), projectOnDisk({})];
      renameSync(join(root, 'config'), join(elsewhere, 'config'));
      symlinkSync(join(elsewhere, 'config'), join(root, 'config'), 'junction');
      await start(root, WATCHING);
      await followsMapping();
    });
  });

  for (const [name, params, vendor] of [
    ['that cannot watch', NOT_WATCHING, 'vendor'],
    ['that leaves vendor/ out', WATCHING, 'vendor'],
    ['with another vendor-dir', WATCHING, 'lib/packages'],
  ]) {
    it(`by Composer are seen for a client ${name}`, async () => {
      const manifest = { require: { 'jms/serializer': '^3.32' }, config: { 'vendor-dir': vendor } };
      await start(projectOnDisk({ 'composer.json': JSON.stringify(manifest) }), params);
      const install = async (property) => {
        const packages = [
          { name: 'jms/serializer', version: '3.32.9' },
          { name: 'acme/lib', version: property, autoload: { 'psr-4': { 'Acme\\': '' } } },
        ];
        writeFiles(join(client.root, vendor), {
          'acme/lib/B.php': `<?php namespace Acme; class B { public int $${property} = 1; }`,
          'composer/installed.json': JSON.stringify({ packages }),
        });
        await untilOutput(`{"${property}":1}`, 'Acme\\B');
      };
      await afterSweep(() => mkdirSync(join(client.root, vendor), { recursive: true }));
      await install('installed');
      await install('updated');
      await afterSweep(() => rmSync(join(client.root, vendor), { recursive: true }));
      await install('reinstalled');
      await install('again');
    });
  }

  describe('to a file that is open', () => {
    const remove = (path) => (rmSync(join(client.root, path), { recursive: true }), report(path));
    beforeEach(() => start(projectOnDisk(MAPPED), WATCHING));

    for (const path of ['config/A.yml', 'config']) {
      it(`end its effect when ${path} is deleted, until it is back`, async () => {
        await afterSweep(() => client.type('config/A.yml'));
        await remove(path);
        assert.equal(await output(), '{"attribute":1}');
        writeFiles(client.root, { 'config/A.yml': mapping('restored') });
        await report(path);
        assert.equal(await output(), '{"yaml":1}');
      });
    }

    it('end its effect also after the editor has reloaded it', async () => {
      await afterSweep(() => client.type('config/A.yml'));
      await afterSweep(() => {
        writeFiles(client.root, { 'config/A.yml': mapping('pulled').replaceAll('\n', '\r\n') });
        return report('config/A.yml');
      });
      await afterSweep(() => client.type('config/A.yml', mapping('pulled')));
      await remove('config/A.yml');
      assert.equal(await output(), '{"attribute":1}');
    });

    it('take back its diagnostics, and typing revives it', async () => {
      const faulty = source.replace("SerializedName('attribute')", "Type('strng')").replace(' A ', ' B ');
      writeFiles(client.root, { 'src/B.php': faulty });
      await client.type('src/B.php');
      await client.untilCodes('src/B.php', ['unknown-type']);
      await remove('src/B.php');
      await client.untilCodes('src/B.php', []);
      const place = { textDocument: { uri: client.uri('src/B.php') }, position: { line: 2, character: 21 } };
      assert.equal(await client.request('textDocument/hover', place), null);
      await client.type('src/B.php', `${faulty}\n`);
      await report('src');
      await client.untilCodes('src/B.php', ['unknown-type']);
    });

    it('leave unsaved edits in effect', async () => {
      await afterSweep(() => client.type('config/A.yml'));
      await client.type('config/A.yml', mapping('typed'));
      await remove('config/A.yml');
      assert.equal(await output(), '{"typed":1}');
    });

    it('leave a document that never was on disk in effect', async () => {
      await client.type('src/B.php', source.replace(' A ', ' B '));
      await report('src/B.php');
      await report('src');
      assert.equal(await output('App\\B'), '{"attribute":1}');
    });
  });
});
