import assert from 'node:assert/strict';
import { derived } from '../../src/incremental/derived';
import { derivedByName } from '../../src/incremental/derived-by-name';
import { collectGarbage } from '../support/garbage';

describe('values cached by a typed name', () => {
  it('are forgotten when the name means nothing and has no reader', async () => {
    const owner = {};
    const computed: string[] = [];
    const lookUp = derivedByName((_, name) => (computed.push(name), name === 'known'), Boolean);
    const reader = derived(() => lookUp(owner, 'read'));
    const lookUpAll = () => ['known', 'read', 'typed'].forEach((name) => lookUp(owner, name));
    reader(owner);
    lookUpAll();
    computed.length = 0;
    await collectGarbage();
    lookUpAll();
    assert.deepEqual(computed, ['typed']);
    assert.equal(reader(owner), false);
  });
});
