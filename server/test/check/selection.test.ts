import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultyFiles, git, jmsLens, typedClass } from '../support/command';
import { binary, projectOnDisk, writeFiles } from '../support/lsp-client';

const faultyAt = (paths) => Object.fromEntries(paths.map((path, i) => [path, typedClass(`C${i}`, 'strng')]));

describe('files that git ignores', () => {
  const generated = typedClass('Made', '\\DateTime');
  const withBuild = () =>
    projectOnDisk({
      '.gitignore': 'build/\n',
      'build/Made.php': generated,
      'src/A.php': typedClass('A', 'App\\Made'),
    });

  it('are neither reported nor fixed, but their classes are found', () => {
    const root = withBuild();
    const { status, stdout } = jmsLens(root, ['check', '--fix']);
    assert.equal(
      stdout,
      'No faults found. Checked 1 class and 0 mapping files. Skipped 1 file that git ignores.\n',
    );
    assert.deepEqual([status, readFileSync(join(root, 'build/Made.php'), 'utf8')], [0, generated]);
  });

  it('are checked when they or their folder are named', () => {
    const root = withBuild();
    assert.deepEqual(faultyFiles(root, ['build/Made.php']), ['build/Made.php']);
    assert.deepEqual(faultyFiles(root, ['.', 'build']), ['build/Made.php']);
    writeFiles(root, { '.gitignore': '/build/*\n' });
    assert.deepEqual(faultyFiles(root, ['build']), ['Made.php']);
  });

  it('are those that git itself names, also where it is not installed', () => {
    const top = projectOnDisk({
      'composer.json': '{}',
      '.gitignore': '\ufeffgen\r\n/app/src/Top.php\r\n*.tpl.php\r\n',
    });
    const paths = [
      ...[
        'A',
        'Top',
        'Mine',
        'a.tpl',
        'Gen/A',
        'gen/A',
        'back/gen/A',
        'back/gen/b.tpl',
        'back/c.tpl',
        'Tracked.tpl',
      ],
      ...['only/A', 'only/Keep', 'only/deep/Keep', '[x]/gen/A'],
    ].map((name) => `src/${name}.php`);
    const root = join(top, 'app');
    cpSync(projectOnDisk(faultyAt(paths)), root, { recursive: true });
    git(top, 'init');
    writeFiles(top, {
      '.git/info/exclude': 'Mine.php\n',
      'app/src/back/.gitignore': '!gen/\n!c.tpl.php\n',
      'app/src/[x]/.gitignore': '!gen\n',
      'app/src/only/.gitignore': '*\n!Keep.php\n',
    });
    const listed = () =>
      git(root, 'ls-files', '--cached', '--others', '--exclude-standard', '*.php').trim().split('\n').sort();
    assert.equal(listed().length, 6);
    assert.deepEqual(faultyFiles(root, [], { env: { PATH: '' } }), listed());
    git(root, 'add', '--force', 'src/Tracked.tpl.php', 'src/gen/A.php');
    assert.deepEqual(faultyFiles(root), listed());
  });

  for (const [config, text] of [
    ['.git/config', '[core]\nexcludesFile = mine\n'],
    ['.git/config', '[include]\npath = ../more\n'],
    ['home/.gitconfig', '[core]\nexcludesfile = mine\n'],
  ]) {
    it(`include those of the file that ${config} names with ${JSON.stringify(text)}`, () => {
      const root = projectOnDisk({
        ...faultyAt(['src/C0.php', 'src/C1.php']),
        mine: 'C1.php\n',
        more: '[core]\nexcludesFile = mine\n',
      });
      git(root, 'init');
      writeFiles(root, { [config]: text });
      const env = { HOME: join(root, 'home'), GIT_CONFIG_GLOBAL: undefined };
      assert.deepEqual(faultyFiles(root, [], { env }), ['src/C0.php']);
    });
  }

  it('are not a whole project that lies in an ignored folder', () => {
    const top = projectOnDisk({ 'composer.json': '{}', '.gitignore': '*\n' });
    git(top, 'init');
    cpSync(withBuild(), join(top, 'app'), { recursive: true });
    writeFiles(top, faultyAt(['app/src/C0.php']));
    assert.deepEqual(faultyFiles(join(top, 'app')), ['src/C0.php']);
  });
});

describe('check with several paths', () => {
  const root = projectOnDisk({
    ...faultyAt([
      'src/C0.php',
      'src/C1.php',
      'tests/C2.php',
      'old/C3.php',
      'vendor/a/b/C4.php',
      'src/C5.php',
    ]),
    'jms-lens.json': '{"exclude": ["old"]}',
    'README.md': '',
  });

  it('reports on those alone, each once', () => {
    assert.deepEqual(faultyFiles(root, ['src/C1.php', 'README.md']), ['src/C1.php']);
    assert.deepEqual(faultyFiles(root, ['tests', 'src/C0.php', './tests/C2.php']), [
      'src/C0.php',
      'tests/C2.php',
    ]);
  });

  it('follows a link to a file or a folder of the project', () => {
    symlinkSync('src', join(root, 'alias'));
    assert.deepEqual(faultyFiles(root, ['alias/C1.php']), ['src/C1.php']);
    assert.equal(faultyFiles(root, ['alias']).length, 3);
  });

  it('says so when none of them is checked', () => {
    const { status, stdout } = jmsLens(root, ['check', 'README.md', 'old/C3.php', 'vendor/a/b/C4.php']);
    assert.match(stdout, /^Nothing was checked\. The paths hold no/);
    assert.equal(status, 0);
  });

  it('judges each file by its own project', () => {
    const [known, unknown] = [{ 'jms-lens.json': '{"knownTypes": ["strng"]}' }, {}].map((files) =>
      join(projectOnDisk({ ...faultyAt(['src/C0.php']), ...files }), 'src/C0.php'),
    );
    assert.deepEqual(
      faultyFiles(root, [known, unknown]).map((file) => join(root, file)),
      [unknown],
    );
  });

  it("works as the manual's pre-commit hook", () => {
    const manual = readFileSync(join(__dirname, '../../../docs/command-line.md'), 'utf8');
    const [hook] = /#!\/bin\/sh[^`]*/.exec(manual);
    const repository = projectOnDisk(faultyAt(['src/C0.php']));
    git(repository, 'init');
    writeFileSync(
      join(repository, '.git/hooks/pre-commit'),
      hook.replace('jms-lens', `"${process.execPath}" "${binary}"`),
      { mode: 0o755 },
    );
    git(repository, 'add', 'composer.json');
    git(repository, 'commit', '-m', 'Sound');
    git(repository, 'add', '.');
    assert.throws(() => git(repository, 'commit', '-m', 'Faulty'), /unknown-type/);
  });

  it('skips a file that was deleted, and refuses one that never was', () => {
    const repository = projectOnDisk(faultyAt(['src/C0.php', 'gone/C1.php']));
    git(repository, 'init');
    git(repository, 'add', '.');
    git(repository, 'commit', '-m', 'Add');
    git(repository, 'rm', 'gone/C1.php');
    assert.deepEqual(faultyFiles(repository, ['gone/C1.php', 'src/C0.php']), ['src/C0.php']);
    assert.equal(jmsLens(repository, ['check', 'gone/C1.php']).status, 0);
    assert.equal(jmsLens(repository, ['check', 'src/C0.php', 'src/Slip.php']).status, 2);
  });
});
