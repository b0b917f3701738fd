import assert from 'node:assert/strict';
import { memoized } from '../../src/incremental/memoized';

describe('a memoized function', () => {
  it('shares the result for a repeated text, but keeps neither old nor long ones', () => {
    const boxed = memoized((text) => ({ text }));
    const first = boxed('int');
    assert.equal(boxed('int'), first);
    for (let index = 0; index < 1000; index++) assert.equal(boxed(`T${index}`).text, `T${index}`);
    assert.notEqual(boxed('int'), first);
    const long = 'x'.repeat(1000);
    assert.notEqual(boxed(long), boxed(long));
  });
});
