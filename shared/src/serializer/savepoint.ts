import type { Run } from './run';

/** Returns a function that brings the walk and its format back to this place, after code that was not evaluated. */
export function savepoint(run: Run): () => void {
  const restoreTrail = run.trail.savepoint();
  const restoreFormat = (run.direction === 'serialize' ? run.writer : run.reader).savepoint();
  return () => {
    restoreTrail();
    restoreFormat();
  };
}
