import type { Location } from '../text/span';
import type { PhpObject } from './value';

/** An exception that real PHP would throw. */
export class PhpThrow extends Error {
  /** The thrown object, when the project's code created one. */
  object?: PhpObject;

  constructor(
    readonly className: string,
    message: string,
    public location?: Location,
  ) {
    super(message);
  }
}

/** What PHP would do cannot be computed here. PHP code cannot catch it. */
export class NotEvaluated extends Error {
  constructor(
    reason: string,
    public location?: Location,
  ) {
    super(reason);
  }
}

/** Whether evaluated code gave no value, as opposed to a fault of JMS Lens itself. */
export function isEvaluationError(error: unknown): error is PhpThrow | NotEvaluated {
  return error instanceof PhpThrow || error instanceof NotEvaluated;
}

/** The result of evaluated code; undefined where that throws or is not evaluated. */
export function tryEvaluating<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (isEvaluationError(error)) return undefined;
    throw error;
  }
}

/** False where PHP throws. What is not evaluated stays so. */
export function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof PhpThrow) return false;
    throw error;
  }
}

/** Gives what is thrown without a place this one. */
export function blaming<Result>(location: Location | undefined, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (isEvaluationError(error)) error.location ??= location;
    throw error;
  }
}
