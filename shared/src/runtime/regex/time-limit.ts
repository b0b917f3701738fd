import { createContext, Script, type Context } from 'node:vm';
import { NotEvaluated } from '../errors';
import type { Host } from '../native';

const LIMIT_MS = 500;
const TOTAL_LIMIT_MS = 2000;
const runTask = new Script('task()');
let context: Context | undefined;

/** Steps do not measure backtracking, so a loop over a slow match is bounded by time. */
const spentMs = new WeakMap<Host, number>();

/**
 * Stops a match that backtracks without end. JavaScript's engine has no step limit, and a timeout of
 * `node:vm` is the only way to interrupt it. The script is fixed: no user's text is run.
 */
export function withinTimeLimit(host: Host, task: () => void): void {
  const spent = spentMs.get(host) ?? 0;
  if (spent >= TOTAL_LIMIT_MS) throw new NotEvaluated('the time for regular expressions is used up');
  let elapsed = LIMIT_MS;
  context ??= createContext();
  // Timed from inside, since the watchdog takes longer than most matches and is paid in steps.
  context.task = (): void => {
    const start = performance.now();
    task();
    elapsed = performance.now() - start;
  };
  try {
    runTask.runInContext(context, { timeout: LIMIT_MS });
  } catch (error) {
    if (error instanceof NotEvaluated) throw error;
    throw new NotEvaluated('the regular expression takes too long to match');
  } finally {
    context.task = undefined;
    spentMs.set(host, spent + elapsed);
  }
}
