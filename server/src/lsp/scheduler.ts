import { setImmediate } from 'node:timers/promises';
import { attempt } from '../../../shared/src/incremental/interruption';

/** How long background work goes on between two looks at the client's messages. */
const BACKGROUND_SLICE_MS = 8;
/** A query that has begun gets longer, since starting it again has a price. Most end within that. */
const QUERY_SLICE_MS = 40;

/** The protocol library takes several turns of the event loop to read a message, hand it on and write the answer. */
const TURNS_FOR_A_MESSAGE = 8;

type Finished<Value> = { readonly value: Value } | undefined;

async function exchangeMessages(): Promise<void> {
  for (let turn = 0; turn < TURNS_FOR_A_MESSAGE; turn++) await setImmediate();
}

/**
 * Ends one attempt at a query. The time that it takes to get back to where the last one stopped is given
 * again, and a query that keeps nothing of its work gets ever longer, so that each one ends.
 */
function sliceTimer(queryStart: number): () => boolean {
  const start = performance.now();
  let end: number | undefined;
  return () => {
    const now = performance.now();
    end ??= now + Math.max(QUERY_SLICE_MS, now - start, (start - queryStart) / 20);
    return now > end;
  };
}

/** Shares the one thread: a request comes before background work, and both stop often to read messages. */
export class Scheduler {
  /** Set while a request is begun and not finished. */
  request: Promise<unknown> | undefined;
  private sliceStart = 0;

  /** Undefined when it was cancelled. Of an asynchronous query, only the part before its first wait is sliced. */
  runRequest<Value>(
    query: () => Value,
    isCancelled: () => boolean,
  ): Finished<Value> | Promise<Finished<Value>> {
    if (isCancelled()) return undefined;
    const start = performance.now();
    const finished = attempt(query, sliceTimer(start));
    if (finished) return finished;
    const resumed = this.resume(query, isCancelled, start, exchangeMessages);
    this.request = Promise.allSettled([resumed]).then(() => (this.request = undefined));
    return resumed;
  }

  /** Undefined when it became obsolete. */
  async runInBackground<Value>(query: () => Value, isObsolete: () => boolean): Promise<Finished<Value>> {
    return this.resume(query, isObsolete, performance.now(), () => this.pauseIfDue());
  }

  /** For background work that has steps of its own. Tells whether it paused. */
  async pauseIfDue(): Promise<boolean> {
    if (performance.now() - this.sliceStart < BACKGROUND_SLICE_MS && !this.request) return false;
    await exchangeMessages();
    while (this.request) await this.request;
    this.sliceStart = performance.now();
    return true;
  }

  private async resume<Value>(
    query: () => Value,
    isUnwanted: () => boolean,
    start: number,
    pause: () => Promise<unknown>,
  ): Promise<Finished<Value>> {
    for (;;) {
      await pause();
      if (isUnwanted()) return undefined;
      const finished = attempt(query, sliceTimer(start));
      if (finished) return finished;
    }
  }
}
