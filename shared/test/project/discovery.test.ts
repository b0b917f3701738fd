import assert from 'node:assert/strict';
import { normalizePath, resolvePath } from '../../src/project/paths';
import { Workspace } from '../../src/project/workspace';
import { MemoryFileSystem } from '../support/memory-file-system';

const manifest = (directory = 'src', more = {}) =>
  JSON.stringify({ autoload: { 'psr-4': { 'App\\': directory } }, ...more });
const CLASS = '<?php namespace App; class A {}';

function open(files: Record<string, string>, folders = ['/w'], exclude: string[] = []) {
  const fs = new MemoryFileSystem();
  for (const [path, text] of Object.entries(files)) fs.write(resolvePath('/w', path), text);
  const workspace = new Workspace(fs, { exclude: () => exclude });
  workspace.setFolders(folders);
  return { workspace, roots: workspace.projects().map(({ root }) => root) };
}

describe('project discovery', () => {
  it('finds applications in subfolders, each with its own files', () => {
    const { workspace, roots } = open({
      'ci.yml': '',
      'api/composer.json': manifest(),
      'api/src/A.php': CLASS,
      'apps/shop/composer.json': manifest(),
    });
    assert.deepEqual(roots, ['/w/api', '/w/apps/shop']);
    assert.equal(workspace.projectFor('/w/api/src/A.php')?.classes.find('App\\A').status, 'found');
    assert.equal(workspace.projectFor('/w/apps/shop/x.php')?.classes.find('App\\A').status, 'missing');
    assert.equal(workspace.projectFor('/w/api-2/x.php'), undefined);
  });

  it('takes a folder without composer.json for a project, and each folder once', () => {
    assert.deepEqual(open({ 'A.php': CLASS, '/v/composer.json': '{}' }, ['/w', '/v', '/w/']).roots, [
      '/w',
      '/v',
    ]);
  });

  it("keeps a monorepo's packages in the project that loads them", () => {
    const { roots } = open({
      'composer.json': manifest('src', { repositories: [{ type: 'path', url: 'packages/*' }] }),
      'src/Bundle/composer.json': manifest(''),
      'packages/one/composer.json': manifest(),
      'src/Installed/composer.json': manifest(''),
      'src/Installed/vendor/composer/installed.json': '[]',
      'tools/composer.json': '{}',
      'vendor/lib/lib/composer.json': '{}',
    });
    assert.deepEqual(roots, ['/w', '/w/src/Installed', '/w/tools']);
  });

  it('goes up from a folder that is part of a project', () => {
    const files = {
      'composer.json': manifest(),
      'src/Model/A.php': CLASS,
      'config/a.yml': '',
      'unrelated/A.php': CLASS,
    };
    const rootOf = (folder: string) => open(files, [`/w/${folder}`]).roots;
    assert.deepEqual(['src/Model', 'config', 'unrelated'].flatMap(rootOf), ['/w', '/w', '/w/unrelated']);
  });

  it("goes up from a monorepo's package", () => {
    const files = {
      'composer.json': manifest(),
      'src/Bundle/composer.json': manifest(''),
      'src/Bundle/Model/A.php': CLASS,
    };
    assert.deepEqual(open(files, ['/w/src/Bundle/Model']).roots, ['/w']);
    assert.deepEqual(open(files, ['/w/src/Bundle']).roots, ['/w']);
  });

  it('leaves out dependencies, caches and what is excluded, but still finds excluded classes', () => {
    const skipped = [
      'vendor/a.php',
      'node_modules/a.yml',
      '.git/a.xml',
      'var/cache/dev/a.php',
      'README.md',
      'old/composer.json',
      'src/a.gen.php',
    ];
    const { workspace, roots } = open(
      {
        ...Object.fromEntries(skipped.map((path) => [path, ''])),
        'composer.json': manifest(),
        'src/A.php': CLASS,
        'src/Cache/B.php': '',
        'a.yaml': '',
      },
      ['/w'],
      ['./old/', '**/*.gen.php', 'src/A.php', ''],
    );
    const [project] = workspace.projects();
    assert.deepEqual([roots, project.ownFiles()], [['/w'], ['/w/a.yaml', '/w/src/Cache/B.php']]);
    assert.equal(project.classes.find('App\\A').status, 'found');
  });

  it('works on a Windows drive, however its paths are spelled', () => {
    const { workspace } = open(
      { 'c:/My Café/composer.json': manifest('.\\src'), 'c:/My Café/src/A.php': CLASS },
      ['C:\\My Café\\'],
    );
    assert.equal(workspace.projectFor('/C:/My Café/src/A.php')?.classes.find('App\\A').status, 'found');
    assert.deepEqual(['C:', 'C:\\a\\..\\..', '\\\\host\\share\\a'].map(normalizePath), [
      'c:/',
      'c:/',
      '//host/share/a',
    ]);
  });
});
