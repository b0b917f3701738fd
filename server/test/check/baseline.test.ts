import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { faultyFiles, inShell, jmsLens, typedClass } from '../support/command';
import { projectOnDisk, writeFiles } from '../support/lsp-client';

const faulty = (files = {}) =>
  projectOnDisk({
    'src/A.php': typedClass('A', 'strng'),
    'src/B.php': typedClass('B', 'flaot'),
    'ci/README': '',
    ...files,
  });
const read = (root, path) => readFileSync(join(root, path), 'utf8');
/** As the first release wrote it, with paths from the folder that was checked. */
const firstRelease = (prefix) =>
  JSON.stringify({
    version: 1,
    faults: [{ file: `${prefix}A.php`, code: 'unknown-type', source: "#[S\\Type('strng')] public $p0 = 1;" }],
  });

describe('a baseline', () => {
  it('replaces no other file', () => {
    const root = faulty({ 'newer.json': '{"version": 2, "faults": []}' });
    for (const path of ['composer.json', 'src/A.php', 'newer.json']) {
      const before = read(root, path);
      const { status, stderr } = jmsLens(root, ['check', '--record-baseline', path]);
      assert.match(stderr, /is not a baseline.*left as it is/);
      assert.deepEqual([status, read(root, path)], [2, before]);
    }
  });

  it('stays whole when the new one cannot be written', () => {
    const root = faulty({
      'src/C.php': typedClass('C', ...Array(50).fill('strng')),
      'known.json': firstRelease('src/'),
    });
    assert.equal(inShell(root, 'ulimit -f 1; "$@" check --record-baseline known.json').status, 2);
    assert.equal(read(root, 'known.json'), firstRelease('src/'));
  });

  it('goes to standard output for "-", and holds wherever that is saved', () => {
    const root = faulty();
    const { status, stdout } = jmsLens(root, ['check', '--record-baseline', '-']);
    assert.deepEqual([status, existsSync(join(root, '-'))], [0, false]);
    writeFiles(root, { 'ci/known.json': stdout });
    assert.deepEqual(faultyFiles(join(root, 'src'), ['--baseline', '../ci/known.json']), []);
  });

  it('holds from any folder, in another checkout, and after it has moved', () => {
    const [first, root] = [faulty(), projectOnDisk({})];
    jmsLens(first, ['check', 'src', '--record-baseline', 'ci/known.json']);
    cpSync(first, root, { recursive: true });
    writeFiles(root, { 'src/C.php': typedClass('C', 'strng') });
    assert.deepEqual(faultyFiles(root, ['--baseline', 'ci/known.json']), ['src/C.php']);
    assert.deepEqual(faultyFiles(join(root, 'ci'), ['../src/A.php', '--baseline', 'known.json']), []);
    assert.deepEqual(faultyFiles(root, ['--baseline', join(first, 'ci/known.json')]), ['src/C.php']);
    renameSync(join(root, 'ci/known.json'), join(root, 'known.json'));
    assert.deepEqual(faultyFiles(root, ['--baseline', 'known.json']), ['src/C.php']);
  });

  for (const prefix of ['src/', '']) {
    it(`of the first release, recorded for ${prefix ? 'the project' : 'a part'}, holds from any folder`, () => {
      const root = faulty({ 'ci/known.json': firstRelease(prefix) });
      const baseline = ['--baseline', join(root, 'ci/known.json')];
      assert.deepEqual(faultyFiles(root, baseline), ['src/B.php']);
      assert.deepEqual(faultyFiles(join(root, 'src'), baseline), ['B.php']);
      assert.deepEqual(faultyFiles(join(root, '..'), [join(root, 'src/A.php'), ...baseline]), []);
    });
  }

  it("of one project does not excuse its neighbour's like fault", () => {
    const root = projectOnDisk({ 'composer.json': '{}' });
    for (const name of ['a', 'b']) cpSync(faulty({ 'src/B.php': '' }), join(root, name), { recursive: true });
    writeFiles(root, { 'b/old.json': firstRelease('src/') });
    jmsLens(root, ['check', 'b', '--record-baseline', 'known.json']);
    for (const path of ['known.json', 'b/old.json'])
      assert.deepEqual(faultyFiles(root, ['--baseline', path]), ['a/src/A.php']);
  });

  it('keeps the faults of other files when it is recorded for some', () => {
    const root = faulty();
    jmsLens(root, ['check', '--record-baseline', 'known.json']);
    writeFiles(root, { 'src/A.php': typedClass('A', 'intger') });
    jmsLens(join(root, 'src'), ['check', 'A.php', '--record-baseline', '../known.json']);
    assert.deepEqual(
      JSON.parse(read(root, 'known.json')).faults.map(({ file, source }) => [file, source.split("'")[1]]),
      [
        ['src/A.php', 'intger'],
        ['src/B.php', 'flaot'],
      ],
    );
  });
});
