import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { Input } from '../../src/incremental/cells';
import { derived } from '../../src/incremental/derived';
import { releasableByKey, releaseMemory } from '../../src/incremental/releasable';
import { checkedFiles, diagnose } from '../../src/index';
import { projectAt } from '../support/project';

describe('releasable values', () => {
  function setUp() {
    const owner = {};
    const input = new Input('a');
    const runs = { value: 0, reader: 0 };
    const value = releasableByKey((_, key) => (runs.value++, { text: key + input.value }));
    const reader = derived(() => (runs.reader++, value(owner, '>').text));
    return { input, runs, value: () => value(owner, '>'), reader: () => reader(owner) };
  }

  it('stay until enough new ones have piled up', () => {
    const { value } = setUp();
    releaseMemory(0);
    const first = value();
    releaseMemory(2);
    assert.equal(value(), first);
    releaseMemory(1);
    assert.notEqual(value(), first);
    assert.deepEqual(value(), first);
  });

  it('leave their readers cached, and still pass changes on', () => {
    const { input, runs, reader } = setUp();
    reader();
    releaseMemory(0);
    new Input(0).value++;
    assert.equal(reader(), '>a');
    assert.deepEqual(runs, { value: 1, reader: 1 });
    input.value = 'b';
    assert.equal(reader(), '>b');
  });

  it('do not change the diagnostics when they go before each file', async () => {
    const check = async (beforeFile: () => void) => {
      const { project } = await projectAt(resolve(__dirname, '../../../test-fixtures/example'));
      return checkedFiles(project)
        .flatMap((path) => (beforeFile(), diagnose(project, path)))
        .map(({ location, message, fixes }) => ({ location, message, fixes: fixes?.() }));
    };
    const expected = await check(() => undefined);
    assert.notEqual(expected.length, 0);
    assert.deepEqual(await check(() => releaseMemory(0)), expected);
  });
});
