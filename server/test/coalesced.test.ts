import assert from 'node:assert/strict';
import { coalesced } from '../src/coalesced';

describe('coalesced', () => {
  it('runs at once, and once more for all calls that came meanwhile', async () => {
    const seen = [];
    let text = 'a';
    const refresh = coalesced(async () => void seen.push(text));
    const first = refresh();
    assert.deepEqual(seen, ['a']);
    const later = ['ab', 'abc'].map((typed) => ((text = typed), refresh()));
    await Promise.all([first, ...later]);
    assert.deepEqual(seen, ['a', 'abc']);
  });

  it('goes on after a failure', async () => {
    let runs = 0;
    const refresh = coalesced(async () => assert.notEqual(++runs, 1));
    const results = await Promise.allSettled([refresh(), refresh()]);
    assert.deepEqual(
      results.map(({ status }) => status),
      ['rejected', 'fulfilled'],
    );
  });
});
