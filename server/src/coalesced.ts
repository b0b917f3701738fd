/**
 * Runs `work` at once. Calls that arrive meanwhile share one further run, so fast typing builds no queue
 * and an older result never replaces a newer one.
 */
export function coalesced(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let next: Promise<void> | undefined;
  const run = (): Promise<void> => {
    next = undefined;
    running = work().finally(() => (running = undefined));
    return running;
  };
  return () => next ?? (running ? (next = running.then(run, run)) : run());
}
