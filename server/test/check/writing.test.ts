import assert from 'node:assert/strict';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { replaceFile } from '../../src/cli/write-file';
import { inShell, isRoot, jmsLens, jmsLensAsUser, NOBODY, typedClass } from '../support/command';
import { projectOnDisk } from '../support/lsp-client';

const [FAULTY, FIXED] = [typedClass('A', '\\DateTime'), typedClass('A', 'DateTime')];
const read = (root, path = 'src/A.php') => readFileSync(join(root, path), 'utf8');

describe('check --fix', () => {
  const padding = `// ${'x'.repeat(8000)}\n`;
  for (const [how, type] of [
    ['shrinks', '\\DateTime'],
    ['grows', 'string[]'],
  ]) {
    for (const isLinked of [false, true]) {
      it(`leaves a${isLinked ? ' hard-linked' : ''} file whole when it ${how} and the write is cut short`, () => {
        const text = typedClass('A', type) + padding;
        const root = projectOnDisk({ 'src/A.php': text });
        if (isLinked) linkSync(join(root, 'src/A.php'), join(root, 'twin'));
        const { status, stdout, stderr } = inShell(root, 'ulimit -f 4; "$@" check --fix');
        assert.equal(read(root), text);
        assert.deepEqual(readdirSync(join(root, 'src')), ['A.php']);
        assert.match(stderr, /^jms-lens: src\/A\.php: It could not be fixed: file too large \(EFBIG\)\.\n$/);
        assert.match(stdout, /^src\/A\.php:4:[^]*The check is incomplete/);
        assert.equal(status, 2);
      });
    }
  }

  it('keeps the mode, the owner, and both kinds of link', () => {
    const outside = projectOnDisk({ 'B.php': FAULTY });
    const root = projectOnDisk({ 'src/A.php': FAULTY, 'src/C.php': typedClass('C', '\\DateTime') });
    const path = join(root, 'src/A.php');
    if (isRoot) chownSync(path, NOBODY, NOBODY);
    chmodSync(path, 0o750);
    symlinkSync(join(outside, 'B.php'), join(root, 'src/B.php'));
    linkSync(join(root, 'src/C.php'), join(root, 'twin'));
    const facts = () => ['mode', 'uid', 'gid'].map((name) => statSync(path)[name]);
    const before = facts();
    assert.equal(jmsLens(root, ['check', '--fix']).status, 0);
    assert.deepEqual(
      [read(root), read(outside, 'B.php'), read(root, 'twin')],
      [FIXED, FIXED, typedClass('C', 'DateTime')],
    );
    assert.deepEqual(facts(), before);
    assert.ok(lstatSync(join(root, 'src/B.php')).isSymbolicLink());
  });

  it('fixes a file in a read-only folder, and not a read-only file', () => {
    const root = projectOnDisk({ 'src/A.php': FAULTY, 'src/B.php': typedClass('B', '\\DateTime') });
    chmodSync(join(root, 'src/B.php'), 0o444);
    chmodSync(join(root, 'src'), 0o555);
    const { status, stderr } = jmsLensAsUser(root, ['check', '--fix']);
    chmodSync(join(root, 'src'), 0o755);
    assert.deepEqual([read(root), read(root, 'src/B.php')], [FIXED, typedClass('B', '\\DateTime')]);
    assert.match(stderr, /src\/B\.php: It could not be fixed: permission denied/);
    assert.equal(status, 2);
  });

  it('mends more faults than a rule reports at once, and several in one type', () => {
    const many = (type) => typedClass('A', ...Array(1100).fill(type));
    const root = projectOnDisk({
      'src/A.php': many('array<\\DateTime>'),
      'src/B.php': typedClass('B', '\\datetime[]'),
    });
    assert.equal(jmsLens(root, ['check', '--fix']).status, 0);
    assert.deepEqual(
      [read(root), read(root, 'src/B.php')],
      [many('array<DateTime>'), typedClass('B', 'array<DateTime>')],
    );
  });

  it('keeps a byte order mark and UTF-16, and leaves alone what it could not write back', () => {
    const xml = (type) =>
      Buffer.from(
        `\ufeff<?xml version="1.0" encoding="UTF-16"?>\n<serializer><class name="App\\B"><property name="é" type="${type}"/></class></serializer>`,
        'utf16le',
      );
    const mixed = Buffer.concat([Buffer.from(`${FAULTY}// é `), Buffer.of(0xe9)]);
    const root = projectOnDisk({
      'src/A.php': mixed,
      'src/B.php': '<?php namespace App; class B { public $é; }',
      'map/B.xml': xml('\\DateTime'),
    });
    const { status, stderr } = jmsLens(root, ['check', '--fix']);
    assert.deepEqual(readFileSync(join(root, 'map/B.xml')), xml('DateTime'));
    assert.deepEqual(readFileSync(join(root, 'src/A.php')), mixed);
    assert.match(stderr, /src\/A\.php: It could not be fixed: it cannot be written as utf-8 without loss/);
    assert.equal(status, 2);
  });

  it('does not overwrite what was saved after it read the file', () => {
    const root = projectOnDisk({ alone: 'newer', linked: 'newer' });
    linkSync(join(root, 'linked'), join(root, 'twin'));
    for (const name of ['alone', 'linked']) {
      assert.throws(
        () => replaceFile(join(root, name), Buffer.from('older'), Buffer.from('fixed')),
        /changed on disk/,
      );
      assert.equal(read(root, name), 'newer');
    }
  });
});

describe('output that cannot be written', () => {
  const root = projectOnDisk({
    'src/A.php': FIXED,
    'src/B.php': typedClass('B', ...Array(50).fill('strng')),
  });

  for (const args of [
    'check src/A.php',
    'check --record-baseline -',
    'preview int',
    'exchange int',
    'setup',
    '--help',
  ]) {
    it(`gives exit status 2 for "${args}"`, () => {
      const { status, stderr } = inShell(root, `"$@" ${args} > /dev/full`);
      assert.match(stderr, /Cannot write the output: no space left on device/);
      assert.equal(status, 2);
    });
  }

  it('gives exit status 2 when a file takes only a part of it', () => {
    const { status, stderr } = inShell(root, 'ulimit -f 1; "$@" check --format json > report.json');
    assert.match(stderr, /Cannot write the output: file too large/);
    assert.equal(status, 2);
  });

  it('is no failure when the reader has left', () =>
    assert.equal(inShell(root, '{ "$@" check; echo $? >&2; } | true').stderr, '1\n'));
});
