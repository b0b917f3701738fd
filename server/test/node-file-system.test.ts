import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { found } from '../../shared/src/php/class-info';
import { normalizePath } from '../../shared/src/project/paths';
import { projectAt } from '../../shared/test/support/project';
import { nodeFileSystem } from '../src/node-file-system';

describe('files on disk', () => {
  let base: string;
  beforeEach(() => (base = normalizePath(realpathSync(mkdtempSync(join(tmpdir(), 'jms lens é '))))));
  afterEach(() => rmSync(base, { recursive: true }));

  function write(path: string, text: string) {
    mkdirSync(dirname(join(base, path)), { recursive: true });
    writeFileSync(join(base, path), text);
  }

  function link(path: string, target: string) {
    mkdirSync(dirname(join(base, path)), { recursive: true });
    symlinkSync(join(base, target), join(base, path), 'junction');
  }

  it('are absent when they cannot be read', () => {
    write('a.txt', 'abc');
    assert.equal(nodeFileSystem.readFile(`${base}/a.txt`, 3)?.length, 3);
    for (const path of [`${base}/a.txt`, `${base}/none`, base, `${base}/\0`])
      assert.equal(nodeFileSystem.readFile(path, 2), undefined);
    assert.deepEqual(
      [nodeFileSystem.readDirectory(`${base}/a.txt`), nodeFileSystem.stat(`${base}/a.txt/b`)],
      [[], undefined],
    );
  });

  it('are read whole at every size', () => {
    for (const size of [0, 1, 65_535, 65_536, 65_537, 200_000]) {
      const text = 'abcdefg'.repeat(size).slice(0, size);
      write('a.txt', text);
      assert.equal(Buffer.from(nodeFileSystem.readFile(`${base}/a.txt`, size)).toString(), text);
      assert.equal(nodeFileSystem.readFile(`${base}/a.txt`, size - 1), undefined);
    }
  });

  it('are listed once, whatever links lead to them', async () => {
    write('app/composer.json', '{"autoload": {"psr-4": {"App\\\\": "alias"}}}');
    write('app/src/A.php', '<?php namespace App; class A {}');
    write('app/tool/composer.json', '{}');
    write('outside/B.php', '');
    const links = {
      'app/alias': 'app/src',
      'app/src/loop': 'app',
      'app/up': '',
      'app/out': 'outside',
      'outside/back': 'outside',
      'app/self': 'app/self',
      'app/broken': 'none',
      'app/tool/app': 'app',
      'app/tool2': 'app/tool',
    };
    for (const [path, target] of Object.entries(links)) link(path, target);

    const { project, workspace } = await projectAt(`${base}/app`);
    assert.deepEqual(project.ownFiles(), [`${base}/app/src/A.php`, `${base}/app/out/B.php`]);
    assert.deepEqual(
      workspace.projects().map(({ root }) => root),
      [`${base}/app`, `${base}/app/tool`],
    );
    assert.equal(found(project.classes.find('App\\A'))?.summary.file.path, `${base}/app/src/A.php`);
  });

  it('are found at their own path when a package is linked into vendor/', async () => {
    write('composer.json', '{"repositories": [{"type": "path", "url": "packages/*"}]}');
    write(
      'vendor/composer/installed.json',
      '[{"name": "lib/lib", "autoload": {"psr-4": {"Lib\\\\": "src"}}}]',
    );
    write('packages/lib/composer.json', '{}');
    write('packages/lib/src/A.php', '<?php namespace Lib; class A {}');
    link('vendor/lib/lib', 'packages/lib');
    const { project } = await projectAt(base);
    assert.equal(found(project.classes.find('Lib\\A'))?.summary.file.path, `${base}/packages/lib/src/A.php`);
  });
});
