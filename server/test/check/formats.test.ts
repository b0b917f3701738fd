import assert from 'node:assert/strict';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { allRules } from '../../../shared/src/index';
import { jsonText, printable } from '../../src/cli/escape';
import { githubReport } from '../../src/cli/reports/github';
import { sarifReport } from '../../src/cli/reports/sarif';
import { git, jmsLens, typedClass } from '../support/command';
import { projectOnDisk, writeFiles } from '../support/lsp-client';

function assertValidSarif(log) {
  const ajv = new Ajv({ strict: false, unicodeRegExp: false });
  addFormats(ajv);
  assert.ok(ajv.validate(sarifSchema, log), ajv.errorsText());
}

function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ element: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

describe('the formats for CI', () => {
  const top = projectOnDisk({ 'composer.json': '{}' });
  const [root, inner] = [join(top, 'app'), join(top, 'app/src')];
  const twice = typedClass('A', 'strng', 'strng').replace('$p1', '$p0');
  const printed = (cwd, format, args = [], env = {}) =>
    jmsLens(cwd, ['check', '--format', format, ...args], { env }).stdout;
  before(() => {
    cpSync(projectOnDisk({ 'src/A & é.php': typedClass('A', 'strng', 'flaot') }), root, { recursive: true });
    git(top, 'init');
  });

  it('gives GitHub paths from its workspace, also through a link', () => {
    const link = join(projectOnDisk({}), 'link');
    symlinkSync(top, link);
    for (const workspace of [top, link])
      assert.match(
        printed(inner, 'github', [], { GITHUB_WORKSPACE: workspace }),
        /^::error file=app\/src\/A & é\.php,line=4,/,
      );
  });

  it('gives valid SARIF, which is the same from any folder', () => {
    const log = JSON.parse(printed(top, 'sarif'));
    assertValidSarif(log);
    const [{ tool, results }] = log.runs;
    assert.match(tool.driver.rules[0].help.text, /Write instead/);
    assert.equal(
      results[0].locations[0].physicalLocation.artifactLocation.uri,
      'app/src/A%20%26%20%C3%A9.php',
    );
    assert.deepEqual(JSON.parse(printed(inner, 'sarif')), log);
    assert.deepEqual(JSON.parse(printed(projectOnDisk({}), 'sarif', [join(inner, 'A & é.php')])), log);
  });

  it('gives fingerprints that differ for like lines, and stay when lines move', () => {
    const project = projectOnDisk({ 'src/A.php': twice.replace(/(.*\n)\1/, '$1}\nclass B {\n$1') });
    const fingerprints = () =>
      JSON.parse(printed(project, 'sarif')).runs[0].results.map(
        (each) => each.partialFingerprints['jmsLens/v1'],
      );
    const before = fingerprints();
    assert.equal(new Set(before).size, 2);
    writeFiles(project, { 'src/A.php': twice.replace(/(.*\n)\1/, '\n\n$1}\nclass B {\n\n$1') });
    assert.deepEqual(fingerprints(), before);
  });

  it('writes any entry, any rule and any failure as valid SARIF', () => {
    const entry = {
      path: `${root}/a`,
      line: 3,
      severity: 'info',
      code: 'x',
      message: 'App\\A {0} [a](1) \\[',
      identity: '',
    };
    const entries = allRules.map(({ code }) => ({ ...entry, code }));
    const report = {
      folder: root,
      entries,
      codes: allRules,
      failures: [{ path: '/else where', message: 'No.' }],
    };
    const log = JSON.parse(sarifReport(report));
    assertValidSarif(log);
    assert.equal(log.runs[0].results[0].message.text, String.raw`App\A {{0}} \[a\](1) \\\[`);
    assert.equal(log.runs[0].invocations[0].executionSuccessful, false);
    assert.match(
      githubReport({ ...report, entries: [entry], failures: [] }),
      /a,line=3,endLine=3,title=x::App/,
    );
  });

  it('gives GitLab a Code Quality report', () => {
    const [{ description, fingerprint, ...rest }, second] = JSON.parse(printed(inner, 'gitlab'));
    assert.deepEqual(rest, {
      check_name: 'unknown-type',
      severity: 'critical',
      location: { path: 'app/src/A & é.php', lines: { begin: 4, end: 4 } },
    });
    assert.match(description, /strng/);
    assert.notEqual(fingerprint, second.fingerprint);
  });

  it('gives Checkstyle XML', () => {
    const [head, file, { message, ...error }, ...more] = elementsOf(printed(root, 'checkstyle'));
    assert.deepEqual([head.element, file.name, more.length], ['checkstyle', 'src/A & é.php', 1]);
    assert.deepEqual(error, {
      element: 'error',
      line: '4',
      column: '13',
      severity: 'error',
      source: 'jms-lens.unknown-type',
    });
    assert.match(message, /"strng"/);
  });
});

describe("users' text", () => {
  const odd = 'a\n::error::b\r\x1b[2J\x9b##[error]c\u2028';
  const assertInert = (text) => {
    assert.doesNotMatch(text.replaceAll('\n', ''), /[\p{Cc}\u2028]|##\[/u);
    assert.doesNotMatch(text, /^\s*::error::/m);
  };
  const root = projectOnDisk({
    'src/A.php': typedClass('A', 'DateTime'),
    'src/B.php': '<?php namespace App; class B {}',
    [`::error::${odd}.php`]: typedClass('C', '\\DateTime', 'strng'),
    'map/B.yml': `App\\B:\n  properties:\n    ${JSON.stringify(odd)}: { type: int }\n`,
    'jms-lens.json': JSON.stringify({ knownTypes: [odd], [odd]: 1 }),
  });

  for (const format of ['text', 'json', 'github', 'sarif', 'gitlab', 'checkstyle']) {
    it(`stays text in the format ${format}`, () => {
      const { stdout, stderr } = jmsLens(root, ['check', '--fix', '--format', format]);
      assert.match(stdout, /::error::b/);
      assertInert(stdout + stderr);
      if (format === 'checkstyle') assert.ok(elementsOf(stdout).length > 3);
    });
  }

  it('stays text in notes, exceptions, errors and the set-up', () => {
    const payloads = [{ [odd]: 1 }, { p0: odd }].map((payload) => JSON.stringify(payload));
    for (const text of [
      ...payloads.map((input) => jmsLens(root, ['preview', 'App\\A', '--payload', '-'], { input }).stderr),
      jmsLens(root, ['check', odd]).stderr,
      jmsLens(root, ['setup']).stdout,
    ]) {
      assert.match(text, /::error::b/);
      assertInert(text);
    }
  });

  it('is one line when printed, and loses nothing in JSON', () => {
    const piece = fc.oneof(
      fc.constantFrom('##', '[', '::', 'error::', '\n', ' ', '\\'),
      fc.string({ unit: 'binary-ascii', maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const text = pieces.join('');
        assert.doesNotMatch(printable(text), /\p{Cc}|^\s*::|##\[/u);
        assertInert(jsonText([text]));
        assert.deepEqual(JSON.parse(jsonText([text])), [text]);
      }),
      { seed: 11, numRuns: 500 },
    );
  });
});
