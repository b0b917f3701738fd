import assert from 'node:assert/strict';
import { conversionsOf, seeds } from './conversions';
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
