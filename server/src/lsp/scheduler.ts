import { setImmediate } from 'node:timers/promises';
import { attempt, releaseMemory } from '../../../shared/src/index';

/** How long background work goes on between two looks at the client's messages. */
const BACKGROUND_SLICE_MS = 8;
/** A query that has begun gets longer, since starting it again has a price. Most end within that. */
const QUERY_SLICE_MS = 40;
/** The protocol library takes several turns of the event loop to read a message, hand it on and write the answer. */
const TURNS_FOR_A_MESSAGE = 8;

// A slice is at least this share of the query's time so far, so that even one that keeps none of its work ends.
// A preview is such a query, and only its cancellation waits for a request's slice.
const REQUEST_SHARE = 1 / 2;
const BACKGROUND_SHARE = 1 / 20;

type Finished<Value> = { readonly value: Value } | undefined;

async function exchangeMessages(): Promise<void> {
  for (let turn = 0; turn < TURNS_FOR_A_MESSAGE; turn++) await setImmediate();
}

/** Each call of the result works on the query for one more slice. */
function inSlices<Value>(query: () => Value, share: number): () => Finished<Value> {
  let spent = 0;
  return () => {
    const start = performance.now();
    let end: number | undefined;
    const finished = attempt(query, () => {
      const now = performance.now();
      // The slice begins with the first new work, and is no shorter than the way back to it.
      end ??= now + Math.max(QUERY_SLICE_MS, now - start, spent * share);
      return now > end;
    });
    spent += performance.now() - start;
    // A query over the whole project would otherwise hold all its metadata at once.
    if (!finished) releaseMemory();
    return finished;
  };
}

async function finish<Value>(
  nextSlice: () => Finished<Value>,
  isUnwanted: () => boolean,
  pause: () => Promise<unknown>,
): Promise<Finished<Value>> {
  for (;;) {
    await pause();
    if (isUnwanted()) return undefined;
    const finished = nextSlice();
    if (finished) return finished;
  }
}

/** Shares the one thread: a request comes before background work, and both stop often to read messages. */
export class Scheduler {
  /** Set while a request is begun and not finished. */
  request: Promise<unknown> | undefined;
  private sliceStart = 0;

  /** Undefined when it was cancelled. Of an asynchronous query, only the part before its first wait is sliced. */
  async runRequest<Value>(query: () => Value, isCancelled: () => boolean): Promise<Finished<Value>> {
    if (isCancelled()) return undefined;
    const nextSlice = inSlices(query, REQUEST_SHARE);
    const finished = nextSlice();
    if (finished) return finished;
    const resumed = finish(nextSlice, isCancelled, exchangeMessages);
    this.request = Promise.allSettled([resumed]).then(() => (this.request = undefined));
    return resumed;
  }

  /** Undefined when it became obsolete. */
  runInBackground<Value>(query: () => Value, isObsolete: () => boolean): Promise<Finished<Value>> {
    return finish(inSlices(query, BACKGROUND_SHARE), isObsolete, () => this.pauseIfDue());
  }

  /** For background work that is wanted whatever happens meanwhile. */
  async finishInBackground<Value>(query: () => Value): Promise<Value> {
    const nextSlice = inSlices(query, BACKGROUND_SHARE);
    for (;;) {
      await this.pauseIfDue();
      const finished = nextSlice();
      if (finished) return finished.value;
    }
  }

  /** For background work that has steps of its own. Tells whether it paused. */
  async pauseIfDue(): Promise<boolean> {
    if (performance.now() - this.sliceStart < BACKGROUND_SLICE_MS && !this.request) return false;
    await exchangeMessages();
    while (this.request) await this.request;
    this.sliceStart = performance.now();
    return true;
  }
}
