import type { Location } from '../text/span';
import type { PhpObject } from './value';

/** An exception that real PHP would throw. */
export class PhpThrow extends Error {
  location?: Location;
  /** The thrown object, when the project's code created one. */
  object?: PhpObject;

  constructor(
    readonly className: string,
    message: string,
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
