import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { checkFailures, checkedFiles, createWorkspace } from '../../../shared/src/index';
import { MemoryFileSystem } from '../../../shared/test/support/memory-file-system';
import { loadGrammar } from '../../../shared/test/support/grammar';
import { jmsLens, jmsLensAsUser, typedClass } from '../support/command';
import { LspClient, projectOnDisk } from '../support/lsp-client';

const reported = (root, ...args) =>
  JSON.parse(jmsLens(root, ['check', '--format', 'json', ...args]).stdout).diagnostics.map(
    ({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`,
  );

describe('a rule that crashes', () => {
  // A rule looks for the name that an unknown type misspells.
  const root = projectOnDisk({
    'src/A.php': typedClass('A', 'crashing'),
    'crash.cjs': `const { lastIndexOf } = String.prototype;
      String.prototype.lastIndexOf = function (...args) {
        if (String(this) === 'crashing') throw new Error('on purpose');
        return lastIndexOf.apply(this, args);
      };`,
  });
  const options = { env: { NODE_OPTIONS: '--require ./crash.cjs' } };

  it('gives exit status 2, and no baseline', () => {
    const { status, stdout, stderr } = jmsLens(root, ['check', '--record-baseline', 'known.json'], options);
    assert.match(stderr, /src\/A\.php: The rule unknown-type crashed.*on purpose/);
    assert.match(stdout, /^The check is incomplete/);
    assert.deepEqual([status, existsSync(join(root, 'known.json'))], [2, false]);
  });

  it('shows in every format', () => {
    for (const format of ['json', 'github', 'sarif', 'gitlab', 'checkstyle'])
      assert.match(
        jmsLens(root, ['check', '--format', format], options).stdout,
        /unknown-type crashed/,
        format,
      );
  });

  it('shows in the editor until the cause is gone', async () => {
    const client = await LspClient.start(root, { nodeOptions: ['--require', join(root, 'crash.cjs')] });
    try {
      await client.until(
        () => client.pushed.has(client.uri('src/A.php')),
        () => 'diagnostics',
      );
      const [{ code, message }] = client.pushed.get(client.uri('src/A.php'));
      assert.deepEqual([code, /crashed.*on purpose/.test(message)], ['incomplete-check', true]);
      await client.type('src/A.php', typedClass('A', 'int'));
      await client.untilCodes('src/A.php', []);
    } finally {
      await client.stop();
    }
  });
});

describe('what cannot be read', () => {
  const files = {
    'src/A.php': typedClass('A', 'App\\B', 'App\\Sub\\C'),
    'src/B.php': typedClass('B'),
    'src/Sub/C.php': '<?php namespace App\\Sub; class C {}',
    'database/table': '',
    '.gitignore': 'database\n',
  };
  function runWithout(path, args) {
    const root = projectOnDisk(files);
    chmodSync(join(root, path), 0);
    const result = jmsLensAsUser(root, args);
    chmodSync(join(root, path), 0o755);
    return result;
  }

  for (const path of ['src/B.php', 'src/Sub', 'composer.json']) {
    it(`gives exit status 2 and no false alarm: ${path}`, () => {
      const { status, stdout, stderr } = runWithout(path, ['check']);
      assert.equal(stderr, `jms-lens: ${path}: It cannot be read: permission denied (EACCES).\n`);
      assert.deepEqual([status, stdout], [2, 'The check is incomplete: 1 step failed.\n']);
    });
  }

  it('fails other commands too', () => {
    const { status, stderr } = runWithout('src/B.php', ['preview', 'App\\A']);
    assert.match(stderr, /src\/B\.php: It cannot be read/);
    assert.equal(status, 2);
  });

  it('does not count where git ignores it', () => assert.equal(runWithout('database', ['check']).status, 0));

  it('shows in the editor', async () => {
    const root = projectOnDisk({
      ...files,
      'forbid.cjs': `const fs = require('fs');
        for (const name of ['openSync', 'readdirSync']) {
          const real = fs[name];
          fs[name] = (path, ...rest) => {
            if (!/(B.php|Sub)$/.test(path)) return real(path, ...rest);
            throw Object.assign(new Error('EACCES: permission denied, open'), { code: 'EACCES' });
          };
        }`,
    });
    const client = await LspClient.start(root, { nodeOptions: ['--require', join(root, 'forbid.cjs')] });
    try {
      for (const path of ['src/B.php', 'src/Sub']) {
        const [{ message }] = await client.untilCodes(path, ['incomplete-check']);
        assert.match(message, /cannot be read: permission denied/);
      }
    } finally {
      await client.stop();
    }
  });

  it('is forgotten once it can be read', async () => {
    await loadGrammar();
    const fs = new MemoryFileSystem();
    fs.write('/p/jms-lens.json', '{}');
    fs.write('/p/A.php', typedClass('A'));
    let cause = 'permission denied';
    const readFile = fs.readFile.bind(fs);
    fs.whyUnreadable = (path) => (path === '/p/A.php' ? cause : undefined);
    fs.readFile = (path) => (fs.whyUnreadable(path) ? undefined : readFile(path));
    const workspace = createWorkspace(fs);
    workspace.setFolders(['/p']);
    const [project] = workspace.projects();
    const failures = () => checkedFiles(project).flatMap((path) => checkFailures(project, path));
    assert.deepEqual(failures(), ['It cannot be read: permission denied.']);
    cause = undefined;
    workspace.filesChanged(['/p/A.php']);
    assert.deepEqual(failures(), []);
  });
});

describe('a malformed composer.json', () => {
  for (const [text, line] of [
    ['{\n"require": {"jms/serializer": "^3",}\n}', 2],
    ['{ // a comment\n}', 1],
    ['\ufeff{}', 1],
    ['', 1],
    ['[]', 1],
    ['{"autoload":\n{"psr-4": "src"}}', 2],
  ]) {
    it(`is an error: ${JSON.stringify(text)}`, () =>
      assert.deepEqual(
        reported(projectOnDisk({ 'composer.json': text, 'src/A.php': typedClass('A', 'int') })),
        [`composer.json:${line} error composer-file`],
      ));
  }

  it('is reported when only a file of its project is checked', () => {
    const root = projectOnDisk({ 'composer.json': '[]', 'src/A.php': typedClass('A', 'int') });
    const { status, stdout } = jmsLens(root, ['check', 'src/A.php']);
    assert.equal(status, 1);
    assert.match(stdout, /^composer\.json:1:.*\[composer-file\]/);
  });

  it('is a warning where nothing points to JMS', () =>
    assert.deepEqual(reported(projectOnDisk({ 'composer.json': '{"req' })), [
      'composer.json:1 warning composer-file',
    ]));
});

describe('the end of a check', () => {
  const library = {
    'composer.json': '{"require": {"acme/runtime": "^1"}, "autoload": {"psr-4": {"App\\\\": "src/"}}}',
    'src/B.php': '<?php namespace App; class B { private $v; }',
  };
  const mapping = (type) => ({ 'map/B.yml': `App\\B:\n  properties:\n    v:\n      type: ${type}\n` });

  it('says that nothing was checked where no project uses JMS', () => {
    const root = projectOnDisk({
      ...library,
      'config/validation.yml': 'App\\B:\n  properties:\n    v:\n      - NotBlank: ~\n',
    });
    assert.match(jmsLens(root, ['check']).stdout, /^Nothing was checked\. No project here uses JMS/);
    assert.match(jmsLens(root, ['check', '--format', 'github']).stderr, /^Nothing was checked/);
  });

  it('counts the mapped classes and the mapping files of a clean run', () => {
    const root = projectOnDisk({
      ...library,
      ...mapping('int'),
      'src/A.php': typedClass('A', 'int'),
      'src/C.php': typedClass('C'),
    });
    assert.equal(jmsLens(root, ['check']).stdout, 'No faults found. Checked 2 classes and 1 mapping file.\n');
  });

  it('takes mapping files as evidence of JMS, whatever Composer lists', () => {
    for (const lock of [
      {},
      { 'composer.lock': '{"packages": [{"name": "acme/runtime", "version": "1.0.0"}]}' },
    ])
      assert.deepEqual(reported(projectOnDisk({ ...library, ...lock, ...mapping('intger') })), [
        'map/B.yml:4 error unknown-type',
      ]);
  });

  it('fails on a warning only with --fail-on, and then shows it', () => {
    const root = projectOnDisk({
      'src/A.php': typedClass('A', 'strng'),
      'jms-lens.json': '{"rules": {"unknown-type": "warning"}}',
    });
    assert.equal(jmsLens(root, ['check']).status, 0);
    const { status, stdout } = jmsLens(root, ['check', '--fail-on', 'warning', '--min-severity', 'error']);
    assert.match(stdout, /Found 1 warning\./);
    assert.equal(status, 1);
    assert.equal(jmsLens(root, ['check', '--fail-on', 'info']).status, 1);
    assert.equal(jmsLens(root, ['check', '--fail-on', 'leak']).status, 2);
  });
});
