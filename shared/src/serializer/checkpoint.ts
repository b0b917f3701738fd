import type { Run } from './run';

/** Returns a function that brings the walk and its format back to this place, after code that was not evaluated. */
export function checkpoint(run: Run): () => void {
  const restoreTrail = run.trail.checkpoint();
  const restoreFormat = (run.direction === 'serialize' ? run.writer : run.reader).checkpoint();
  return () => {
    restoreTrail();
    restoreFormat();
  };
}
