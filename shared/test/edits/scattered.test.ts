import assert from 'node:assert/strict';
import { renameGroup } from '../../src/index';
import { applyChanges } from '../features/editor';
import { projectOf } from '../support/project';
import { conversionsOf, scatteredProject, seeds } from './conversions';
import { fixesOf } from './fixes';
import { subjectsOf } from './scatter';

/**
 * The reasons that only the last check gives. They keep users safe, but mean that a writer has gone wrong. The
 * drivers themselves differ on whether an excluded inline array makes its class a list.
 */
const WRITER_FAILED =
  /no longer parse|comment .* would be lost|overlap|would change: (?!is(List|Map))|converted mapping/;

describe('converting mappings with scattered comments and odd layout', () => {
  it('keeps every comment with its property, and is seldom refused', async () => {
    const count = { converted: 0, refused: 0, comments: 0 };
    for (const seed of seeds(80)) {
      const { original, steps } = await conversionsOf(seed);
      const subjects = subjectsOf(original);
      count.comments += subjects.size;
      for (const { to, refusal, files } of steps) {
        const context = `seed ${seed}, to ${to}: ${refusal ?? ''}`;
        count[refusal ? 'refused' : 'converted']++;
        assert.doesNotMatch(refusal ?? '', WRITER_FAILED, context);
        assert.deepEqual(subjectsOf(files), subjects, context);
      }
    }
    assert.ok(count.converted > 3 * count.refused && count.comments > 500, JSON.stringify(count));
  });
});

describe('other edits among scattered comments', () => {
  it("a group's rename changes its name and nothing else", async () => {
    let renamed = 0;
    for (const seed of seeds(60)) {
      const { files } = scatteredProject(seed);
      const { changes } = renameGroup((await projectOf(files)).project, 'admin', 'staff');
      const expected = Object.entries(files).map(([path, text]) => [path, text.replaceAll('admin', 'staff')]);
      assert.deepEqual(applyChanges(files, changes), Object.fromEntries(expected), `seed ${seed}`);
      renamed += changes.length;
    }
    assert.ok(renamed > 10, `only ${renamed} files had the group`);
  });

  it('a fix keeps every comment, and is not held back', async () => {
    const fixes = (await Promise.all(seeds(200).map(fixesOf))).flat();
    for (const { context, harm, original, files } of fixes) {
      assert.equal(harm, undefined, context);
      assert.deepEqual(
        [...subjectsOf(files).keys()].sort(),
        [...subjectsOf(original).keys()].sort(),
        context,
      );
    }
    assert.ok(fixes.length > 100, `only ${fixes.length} fixes were made`);
  });
});
