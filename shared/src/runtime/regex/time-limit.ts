import { createContext, Script, type Context } from 'node:vm';
import { NotEvaluated } from '../errors';

const LIMIT_MS = 500;
const runTask = new Script('task()');
let context: Context | undefined;

/**
 * Stops a match that backtracks without end. JavaScript's engine has no step limit, and a timeout of
 * `node:vm` is the only way to interrupt it. The script is fixed: no user's text is run.
 */
export function withinTimeLimit(task: () => void): void {
  context ??= createContext();
  context.task = task;
  try {
    runTask.runInContext(context, { timeout: LIMIT_MS });
  } catch (error) {
    if (error instanceof NotEvaluated) throw error;
    throw new NotEvaluated('the regular expression takes too long to match');
  } finally {
    context.task = undefined;
  }
}
