import { setTimeout as sleep } from 'node:timers/promises';
import { describeSenders, mayHaveSenders } from '../../../../shared/src/index';
import type { Session, Target } from '../session';

/** Up to this size, reading every action and the classes behind it is short enough to wait for. */
const MAX_FILES_TO_WAIT_FOR = 5000;
const PATIENCE_MS = 60;
const STILL_READING = 'Still reading which endpoints send it. Hover again in a moment.';

/**
 * Makes the part of a hover that says which endpoints send a property. In a large project the first answer takes
 * seconds, so the hover does not wait, and the reading goes on for the next one.
 */
export function sendersInTime(
  session: Session,
): (target: Target) => Promise<string | undefined> | string | undefined {
  let latest: Target | undefined;
  return (target) => {
    const { project, path, offset } = target;
    if (!mayHaveSenders(project, path, offset)) return undefined;
    const query = (): string | undefined => describeSenders(project, path, offset);
    if (project.ownFiles().length <= MAX_FILES_TO_WAIT_FOR) return query();
    latest = target;
    const reading = session.scheduler
      .runInBackground(query, () => latest !== target)
      .then(
        (finished) => (finished ? finished.value : STILL_READING),
        (error) => void session.logFailure('Reading the endpoints failed', error),
      );
    return Promise.race([reading, sleep(PATIENCE_MS, STILL_READING)]);
  };
}
