import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { checkpoint } from '../../shared/src/incremental/interruption';
import { Lifecycle } from '../src/lsp/lifecycle';
import { Scheduler } from '../src/lsp/scheduler';

/** Works until `isOver` says yes, which only something that runs in a pause can bring about. */
const workUntil = (isOver: () => boolean) => () => {
  while (!isOver()) checkpoint();
  return 'done';
};
const never = () => false;

describe('long work in the server', () => {
  it('ends when its request is cancelled while it runs', async () => {
    let isCancelled = false;
    const running = new Scheduler().runRequest(workUntil(never), () => isCancelled);
    isCancelled = true;
    assert.equal(await running, undefined);
  });

  it('lets a request through in the middle of a background query', async () => {
    const scheduler = new Scheduler();
    const steps = new Set();
    const indexing = scheduler.runInBackground(
      workUntil(() => steps.add('begun').has('answered')),
      never,
    );
    while (!steps.has('begun')) await setImmediate();
    const answer = await scheduler.runRequest(() => 'hover', never);
    steps.add('answered');
    assert.deepEqual([answer, await indexing], [{ value: 'hover' }, { value: 'done' }]);
  });

  it('keeps background work and later messages behind a paused request, in their order', async () => {
    const scheduler = new Scheduler();
    const lifecycle = new Lifecycle(() => undefined, scheduler);
    lifecycle.begin();
    const events = [];
    const slow = () => {
      if (events.push('attempt') < 3) workUntil(never)();
      events.push('answer');
    };
    const request = scheduler.runRequest(slow, never);
    const later = ['first', 'second'].map((method) =>
      lifecycle.handleMessage({ jsonrpc: '2.0', method }, () => void events.push(method)),
    );
    await Promise.all([request, ...later, scheduler.runInBackground(() => events.push('background'), never)]);
    assert.deepEqual(events, ['attempt', 'attempt', 'attempt', 'answer', 'first', 'second', 'background']);
  });

  it('reports the failure of a resumed request, and goes on', async () => {
    const scheduler = new Scheduler();
    let attempts = 0;
    const failing = () => {
      if (attempts++ === 0) workUntil(never)();
      throw new Error('broken');
    };
    await assert.rejects(scheduler.runRequest(failing, never), /broken/);
    assert.deepEqual(await scheduler.runInBackground(() => 1, never), { value: 1 });
  });

  it('starts an asynchronous request again when it is interrupted before its first wait', async () => {
    let attempts = 0;
    const query = async () => (attempts++ === 0 ? workUntil(never)() : 'second');
    assert.equal(await (await new Scheduler().runRequest(query, never)).value, 'second');
  });
});
