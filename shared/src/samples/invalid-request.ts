import type { Span } from '../text/span';

/** The request itself is at fault, as with a malformed sample: there is nothing that PHP would print. */
export class InvalidRequest extends Error {
  constructor(
    message: string,
    readonly sampleSpan?: Span,
  ) {
    super(message);
  }
}
