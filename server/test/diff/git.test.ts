import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { git, jmsLens } from '../support/command';
import { projectOnDisk, writeFiles } from '../support/lsp-client';
import { commit, diff, MANIFEST, mapped, NAME, PROJECT, repositoryWith } from './support';

const WITHOUT_NAME = { 'src/User.php': mapped('User') };

function refusal(root, args, options) {
  const { status, stdout, stderr } = jmsLens(root, ['diff', ...args], options);
  assert.deepEqual([status, stdout], [2, '']);
  return stderr;
}

function stateOf(folder) {
  return readdirSync(folder, { recursive: true }).map((name) => [name, statSync(join(folder, name)).mtimeMs]);
}

function cloneOf(origin, ...flags) {
  const root = join(projectOnDisk({}), 'clone');
  git(origin, 'clone', '--quiet', ...flags, pathToFileURL(origin).href, root);
  return root;
}

describe('diff and git', function () {
  this.timeout(60_000);

  it('sees untracked and deleted files in a subfolder, and changes nothing in the repository', () => {
    const root = repositoryWith({
      'api/composer.json': MANIFEST,
      'api/src/Old.php': mapped('Old', 'public $a; public $b;'),
      'api/src/Same.php': mapped('Same'),
    });
    rmSync(join(root, 'api/src/Old.php'));
    writeFiles(root, { 'api/src/Fresh.php': mapped('Fresh', NAME), '.gitattributes': '*.php filter=spy\n' });
    git(root, 'config', 'filter.spy.clean', 'touch filtered; cat');
    // A command that refreshes the index would now write it.
    utimesSync(join(root, 'api/src/Same.php'), 1, 1);
    const state = stateOf(root);
    const { changes } = diff(root, '--root', 'api');
    assert.deepEqual(
      changes.map(({ kind, file, line }) => [kind, file, line]),
      [
        ['class-removed', 'src/Old.php', 3],
        ['class-added', 'src/Fresh.php', 3],
      ],
    );
    assert.deepEqual(stateOf(root), state);
  });

  it('compares two revisions whatever the disk holds, and three dots from the merge base', () => {
    const root = repositoryWith();
    git(root, 'branch', 'topic');
    commit(root, { 'src/User.php': mapped('User', `${NAME} public int $later;`) });
    git(root, 'checkout', '--quiet', 'topic');
    commit(root, WITHOUT_NAME);
    writeFiles(root, { 'src/User.php': mapped('User', `${NAME} public bool $unsaved;`) });
    assert.deepEqual(diff(root, 'main', 'topic').keys, ['breaking name', 'breaking later']);
    assert.deepEqual(diff(root, 'main...HEAD').keys, ['breaking name']);
    assert.deepEqual(diff(root, 'main...').keys, ['exposed unsaved']);
  });

  it('works in a linked worktree, also from a hook of another repository', () => {
    const [root, linked] = [repositoryWith(), join(projectOnDisk({}), 'tree')];
    git(root, 'worktree', 'add', '--quiet', linked);
    writeFiles(linked, WITHOUT_NAME);
    const { status, stdout } = jmsLens(linked, ['diff'], {
      env: { GIT_DIR: join(repositoryWith({}), '.git') },
    });
    assert.equal(status, 1);
    assert.match(stdout, /^src\/User\.php:5: breaking: User\.name is no longer sent\. \[key-removed\]/);
  });

  it('lets vendor/ and ignored files serve both sides, with a note on the lock file', () => {
    const root = repositoryWith({
      ...PROJECT,
      'src/User.php': mapped('User', '', 'extends \\Acme\\Base'),
      '.gitignore': '/src/Generated/*.php\n',
      'composer.lock': '{}',
    });
    const acme = {
      name: 'acme/base',
      version: '1.0.0',
      autoload: { 'psr-4': { 'Acme\\': '' } },
      'install-path': '../acme/base',
    };
    writeFiles(root, {
      'vendor/composer/installed.json': JSON.stringify({
        packages: [acme, { name: 'jms/serializer', version: '3.32.0' }],
      }),
      'vendor/acme/base/Base.php': '<?php namespace Acme; class Base { public int $rev; }',
      'src/Generated/Proxy.php': mapped('Proxy'),
      'composer.lock': '{"packages": []}',
      ...WITHOUT_NAME,
    });
    const { keys, notes } = diff(root);
    assert.deepEqual(keys, ['breaking rev']);
    assert.match(notes[0].message, /composer\.lock differs, but the installed vendor\/ serves both sides/);
  });

  it("follows the revision's own links, ends at loops, and can be opened through one", () => {
    const root = repositoryWith({
      'app/composer.json': MANIFEST,
      'one/User.php': mapped('User', NAME),
      'two/User.php': mapped('User'),
    });
    symlinkSync('../one', join(root, 'app/src'));
    symlinkSync('loop', join(root, 'app/loop'));
    commit(root);
    rmSync(join(root, 'app/src'));
    symlinkSync('../two', join(root, 'app/src'));
    const entrance = join(projectOnDisk({}), 'entrance');
    symlinkSync(join(root, 'app'), entrance);
    assert.deepEqual(diff(root, '--root', entrance).keys, ['breaking name']);
  });

  it("reads a submodule's old commit, and says so where it cannot", () => {
    const [models, root] = [
      repositoryWith({ 'User.php': mapped('User', NAME) }),
      repositoryWith({ 'composer.json': MANIFEST }),
    ];
    git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', '--quiet', models, 'src');
    commit(root);
    commit(join(root, 'src'), { 'User.php': mapped('User') });
    assert.deepEqual(diff(root).keys, ['breaking name']);
    assert.match(diff(cloneOf(root)).notes[0].message, /The submodule src is not compared/);
  });

  it('takes neither converted line ends nor a sparse checkout for changes', () => {
    const getter = '#[S\\VirtualProperty] function getText() { return json_decode("\n"); }';
    const origin = repositoryWith({
      ...PROJECT,
      'src/Note.php': mapped('Note', getter),
      'src/Far/Away.php': mapped('Away'),
    });
    const root = cloneOf(origin, '--config', 'core.autocrlf=true');
    git(root, 'sparse-checkout', 'set', '--no-cone', '/*', '!/src/Far/');
    writeFiles(root, { 'src/Note.php': mapped('Note', `// Edited.\n${getter}`).replaceAll('\n', '\r\n') });
    const { keys, notes } = diff(root);
    assert.deepEqual(keys, []);
    assert.match(notes[0].message, /sparse checkout/);
  });

  it('says what a shallow or a partial clone lacks, and fetches nothing', () => {
    const origin = repositoryWith();
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    commit(origin, WITHOUT_NAME);
    assert.match(
      refusal(cloneOf(origin, '--depth', '1'), ['HEAD~1']),
      /shallow.*git fetch --unshallow.*fetch-depth: 0/,
    );

    const partial = cloneOf(origin, '--filter=blob:none');
    const state = stateOf(join(partial, '.git'));
    const [, advice] = /lacks the content of src\/User\.php in HEAD~1.*run "git (.*)" first/.exec(
      refusal(partial, ['HEAD~1']),
    );
    assert.deepEqual(stateOf(join(partial, '.git')), state);
    git(partial, ...advice.split(' '));
    assert.deepEqual(diff(partial, 'HEAD~1').keys, ['breaking name']);
  });

  it('says what to do without a revision, a commit, a repository or git', () => {
    const root = repositoryWith();
    assert.match(
      refusal(root, ['mian']),
      /"mian" is not a commit of this repository\. Check its spelling, or fetch it/,
    );
    assert.match(refusal(root, [], { env: { PATH: projectOnDisk({}) } }), /git is needed.*Install it/);
    const plain = projectOnDisk(PROJECT);
    assert.match(refusal(plain, []), /is not in a git working tree.*"git init"/);
    git(plain, 'init', '--quiet');
    assert.match(refusal(plain, []), /no commit yet/);
  });

  it("never takes a revision's name for an option", () => {
    const root = repositoryWith();
    assert.match(refusal(root, ['--', '--output=written...HEAD']), /"--output=written" is not a commit/);
    assert.equal(existsSync(join(root, 'written')), false);
    git(root, 'update-ref', 'refs/heads/--all', 'HEAD');
    commit(root, WITHOUT_NAME);
    assert.deepEqual(diff(root, '--', '--all...HEAD').keys, ['breaking name']);
  });

  it('takes every class of a project for new where the revision has no such project', () => {
    const root = repositoryWith({ 'README.md': '' });
    mkdirSync(join(root, 'api'));
    writeFiles(join(root, 'api'), PROJECT);
    assert.deepEqual(diff(root).keys, ['exposed App\\User']);
  });
});
