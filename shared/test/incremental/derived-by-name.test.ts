import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { derived } from '../../src/incremental/derived';
import { derivedByName } from '../../src/incremental/derived-by-name';

async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  // A weak reference holds its target until the current task ends.
  await setImmediate();
  runInNewContext('gc()');
}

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
