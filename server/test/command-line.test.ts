import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { binary, projectOnDisk, writeFiles } from './support/lsp-client';

const run = (cwd, args, input) =>
  spawnSync(process.execPath, [binary, ...args], { cwd, input, encoding: 'utf8' });

const typed = (...types) =>
  `<?php namespace App;\nuse JMS\\Serializer\\Annotation as S;\nclass A {\n${types.map((type, i) => `  #[S\\Type('${type}')] public $p${i} = 1;\n`).join('')}}\n`;

describe('jms-lens', () => {
  const root = projectOnDisk({});

  it('has --version, and --help for each command', () => {
    assert.equal(run(root, ['--version']).stdout, `${version}\n`);
    assert.match(run(root, ['--help']).stdout, /check[^]*preview[^]*setup[^]*lsp/);
    assert.match(run(root, ['preview', '--help']).stdout, /--serialize-null/);
  });

  it('starts from the code cache that the build wrote', () => {
    const probe = `console.error(require(${JSON.stringify(binary)}).script.cachedDataRejected)`;
    for (const command of ['check', 'preview', 'schema', 'lsp']) {
      const { stderr } = spawnSync(process.execPath, ['--eval', probe, 'script', command, '--help'], {
        encoding: 'utf8',
      });
      assert.equal(stderr, 'false\n');
    }
  });

  it('starts without its code cache, and with one that V8 refuses', () => {
    const copy = projectOnDisk({});
    for (const name of ['jms-lens.js', 'main.js']) copyFileSync(join(binary, '..', name), join(copy, name));
    const printedVersion = () =>
      spawnSync(process.execPath, [join(copy, 'jms-lens.js'), '--version']).stdout.toString();
    assert.equal(printedVersion(), `${version}\n`);
    writeFiles(copy, { 'main.cache': 'of another version' });
    assert.equal(printedVersion(), `${version}\n`);
    const help = spawnSync(process.execPath, [join(copy, 'jms-lens.js'), 'check', '--help']);
    assert.match(help.stdout.toString(), /--min-severity/);
  });

  const mistakes = [
    [['chek'], /Did you mean "check"/],
    [['check', 'nowhere'], /"nowhere" does not exist/],
    [['check', '--format', 'html'], /--format takes text, json/],
    [['check', '--colour'], /Unknown option '--colour'/],
    [['check', '--baseline', 'composer.json'], /is not a baseline/],
    [['preview'], /A type is missing/],
    [['preview', 'int', '--sample', 'gone.json'], /Cannot read "gone.json"/],
    [['preview', '--saved', 'gone'], /No preview is saved as "gone"/],
  ];
  for (const [args, message] of mistakes) {
    it(`exits with 2 on "${args.join(' ')}"`, () => {
      const { status, stderr } = run(root, args);
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }
});

describe('jms-lens check', () => {
  const root = projectOnDisk({ 'src/a,b/A.php': typed('strng') });

  it('shows an excerpt', () => {
    const { status, stdout } = run(root, ['check']);
    assert.match(
      stdout,
      /^src\/a,b\/A\.php:4:13: error: .*\[unknown-type\]\n {2}4 \| {3}#\[S.*\n {4}\| {13}\^{5}\n\nFound 1 error\.\n$/,
    );
    assert.equal(status, 1);
  });

  it('prints JSON with paths from the checked folder', () => {
    const [{ message, ...rest }] = JSON.parse(
      run(root, ['check', 'src', '--format', 'json']).stdout,
    ).diagnostics;
    assert.deepEqual(rest, {
      file: 'a,b/A.php',
      line: 4,
      column: 13,
      endLine: 4,
      endColumn: 18,
      severity: 'error',
      code: 'unknown-type',
    });
    assert.match(message, /strng/);
  });

  it('prints GitHub annotations and SARIF with paths from the current folder', () => {
    assert.match(
      run(root, ['check', 'src', '--format', 'github']).stdout,
      /^::error file=src\/a%2Cb\/A\.php,line=4,endLine=4,col=13,endColumn=18,title=unknown-type::.+\n$/,
    );
    const [{ tool, results }] = JSON.parse(run(root, ['check', 'src', '--format', 'sarif']).stdout).runs;
    assert.deepEqual(
      tool.driver.rules.map(({ id }) => id),
      ['unknown-type'],
    );
    assert.equal(results[0].locations[0].physicalLocation.artifactLocation.uri, 'src/a%2Cb/A.php');
  });

  it('excuses the faults of a baseline after they move, and no others', () => {
    const old = projectOnDisk({ 'src/A.php': typed('strng') });
    assert.equal(run(old, ['check', '--record-baseline', 'known.json']).status, 0);
    writeFiles(old, { 'src/A.php': typed('strng', 'flaot').replace('class', '\n\nclass') });
    const { status, stdout } = run(old, ['check', '--baseline', 'known.json', '--format', 'json']);
    assert.deepEqual(
      JSON.parse(stdout).diagnostics.map(({ line }) => line),
      [7],
    );
    assert.equal(status, 1);
  });

  it('applies only safe fixes, and keeps Latin-1 and CRLF', () => {
    const saved = (text) => Buffer.from(`${text}// café\n`.replaceAll('\n', '\r\n'), 'latin1');
    const faulty = projectOnDisk({ 'src/A.php': saved(typed('\\App\\A', 'array<\\DateTime>', 'strng')) });
    assert.equal(run(faulty, ['check', '--fix']).status, 1);
    assert.deepEqual(
      readFileSync(join(faulty, 'src/A.php')),
      saved(typed('App\\A', 'array<DateTime>', 'strng')),
    );
  });
});

describe('jms-lens exchange', () => {
  it('prints an HTTP response, and says that no controller ran', () => {
    const example = join(__dirname, '../../test-fixtures/example');
    const { status, stdout, stderr } = run(
      example,
      ['exchange', 'App\\Model\\Customer', '--payload', '-'],
      '{"email": "nobody"}',
    );
    const [head, body] = stdout.split('\n\n');
    assert.equal(head, 'HTTP/1.1 400 Bad Request\nContent-Type: application/problem+json');
    assert.deepEqual(Object.keys(JSON.parse(body).errors), ['fullName', 'email']);
    assert.match(stderr, /no controller/);
    assert.equal(status, 0);
  });
});

describe('a saved exchange', () => {
  const options = (method) => JSON.stringify({ formatVersion: 1, type: 'App\\A', method });
  const root = projectOnDisk({
    'src/A.php': typed('int'),
    '.jms-lens/previews/get.preview.json': options('GET'),
    '.jms-lens/previews/put.preview.json': options('PUT'),
    '.jms-lens/previews/put.payload.json': '{"p0": 5}',
  });
  const printed = (args) => run(root, args.split(' '), '{"p0": 7}').stdout;

  it('yields its method to an input of the other direction', () => {
    assert.match(printed('exchange --saved get --payload -'), /201 Created[^]*"p0":7/);
    assert.match(printed('exchange --saved put --sample -'), /200 OK[^]*"p0":7/);
    assert.match(printed('exchange --saved put --payload -'), /200 OK[^]*"p0":7/);
  });

  it('gives a preview its payload', () =>
    assert.equal(printed('preview --saved put'), '{"@class":"App\\\\A","p0":5}\n'));
});

describe('jms-lens preview', () => {
  const root = projectOnDisk({
    'src/A.php': typed('string'),
    'a.json': '{"@class": "App\\\\A", "p0": null}',
  });

  it('serializes a generated sample, which it can print', () => {
    const sample = run(root, ['preview', 'App\\A', '--print-sample']).stdout;
    assert.deepEqual(JSON.parse(run(root, ['preview', 'App\\A']).stdout), {
      p0: String(JSON.parse(sample).p0),
    });
  });

  it('heeds the context', () => {
    assert.equal(
      run(root, ['preview', 'App\\A', '--sample', 'a.json', '--serialize-null']).stdout,
      '{"p0":null}\n',
    );
    assert.equal(run(root, ['preview', 'App\\A', '--groups', 'a,b']).stdout, '{}\n');
  });

  it('deserializes standard input, and exits with 1 where JMS throws', () => {
    assert.deepEqual(JSON.parse(run(root, ['preview', 'App\\A', '--payload', '-'], '{"p0": 5}').stdout), {
      '@class': 'App\\A',
      p0: '5',
    });
    const { status, stdout, stderr } = run(root, ['preview', 'App\\A', '--payload', '-'], '{');
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^JMS\\Serializer\\Exception\\RuntimeException: Could not decode JSON/);
  });

  it("finds the application that has the class among a folder's projects", () => {
    const manifest = readFileSync(join(root, 'composer.json'), 'utf8');
    const several = projectOnDisk({
      'composer.json': '{}',
      'a/composer.json': manifest,
      'b/composer.json': manifest,
      'b/src/A.php': typed('int'),
    });
    assert.match(run(several, ['preview', 'App\\A']).stdout, /^\{"p0":\d+\}\n$/);
  });
});
