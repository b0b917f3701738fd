// `npm run test:install`: needs git and the package registry, so it is no part of `npm test`.
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';

const root = resolve(__dirname, '../..');
// Without what `npm run` adds, so that nothing is found in the checkout by accident.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);
const npm = (cwd, args) =>
  execSync(`npm ${args} --no-audit --no-fund --prefer-offline`, { cwd, env, stdio: 'pipe' });
const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });

describe('the jms-lens command outside the checkout', function () {
  this.timeout(15 * 60_000);
  let scratch;
  let repository;

  before(() => {
    scratch = mkdtempSync(join(tmpdir(), 'jms-lens-install-'));
    repository = join(scratch, 'repository');
    const files = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
      cpSync(join(root, file), join(repository, file));
    }
    git(repository, 'init', '--quiet');
    git(repository, 'add', '--all');
    git(
      repository,
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--quiet',
      '-m',
      'Snapshot',
    );
    cpSync(join(root, 'test-fixtures/example'), join(scratch, 'example'), { recursive: true });
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));

  function assertWorks(command) {
    const jmsLens = (...args) =>
      spawnSync(command, args, {
        cwd: join(scratch, 'example'),
        encoding: 'utf8',
        shell: process.platform === 'win32',
      });
    assert.ifError(jmsLens('--version').error);
    assert.ok(jmsLens('--version').stdout.includes(version));
    const check = jmsLens('check', '--format', 'json');
    assert.equal(check.status, 1, check.stderr);
    assert.ok(JSON.parse(check.stdout).diagnostics.length > 0);
    const preview = jmsLens('preview', 'App\\Model\\Order');
    assert.equal(preview.status, 0, preview.stderr);
    assert.ok(Object.keys(JSON.parse(preview.stdout)).length > 0);
  }

  function installGlobally(name, source) {
    const prefix = join(scratch, name);
    npm(scratch, `install --global --prefix "${prefix}" "${source}"`);
    return join(prefix, process.platform === 'win32' ? '' : 'bin', 'jms-lens');
  }

  it('works in a project that installs it from a git URL', () => {
    const project = join(scratch, 'project');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    npm(project, `install --save-dev "git+${pathToFileURL(repository)}"`);
    assertWorks(join(project, 'node_modules/.bin/jms-lens'));
  });

  it('works when installed globally from a git URL', () => {
    assertWorks(installGlobally('from-git', `git+${pathToFileURL(repository)}`));
  });

  it('works when installed globally from `npm pack` of a fresh clone', () => {
    const clone = join(scratch, 'clone');
    git(scratch, 'clone', '--quiet', repository, clone);
    npm(clone, `pack --pack-destination "${scratch}"`);
    rmSync(clone, { recursive: true });
    assertWorks(installGlobally('from-tarball', join(scratch, `jms-lens-${version}.tgz`)));
  });
});
