// The core is synchronous, so a long query is paused by abandoning it and asking again. What it had cached
// stays, and the next attempt soon reaches the place where it stopped.

const INTERRUPTED = new Error('The query was interrupted.');

let shouldStop: (() => boolean) | undefined;
let isStopping = false;

/** Stands before a piece of new work, where everything that is cached is whole. */
export function checkpoint(): void {
  isStopping ||= shouldStop?.() ?? false;
  throwIfInterrupted();
}

/** Stands before a result is cached: a `catch` on the way may have taken the interruption for a failure. */
export function throwIfInterrupted(): void {
  if (isStopping) throw INTERRUPTED;
}

/** Runs a query until `isDue` says yes at a checkpoint. Undefined when it did not get to its end. */
export function attempt<Value>(query: () => Value, isDue: () => boolean): { value: Value } | undefined {
  shouldStop = isDue;
  try {
    const value = query();
    if (!isStopping) return { value };
    // An asynchronous query has turned the interruption into a rejection.
    if (value instanceof Promise) value.catch(() => undefined);
  } catch (error) {
    if (!isStopping) throw error;
  } finally {
    shouldStop = undefined;
    isStopping = false;
  }
  return undefined;
}
