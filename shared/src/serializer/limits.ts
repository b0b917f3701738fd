import { InvalidRequest } from '../samples/invalid-request';

const DEEPEST_NESTING = 400;
const MOST_VALUES = 200_000;
const MOST_SEPARATORS = 250_000;
const LONGEST_TEXT = 16 * 1024 * 1024;

function refusal(what: string): InvalidRequest {
  return new InvalidRequest(`This is too large to preview: ${what}.`);
}

export function checkLength(what: string, length: number): void {
  if (length > LONGEST_TEXT) throw refusal(`the ${what} is longer than ${LONGEST_TEXT / 1024 / 1024} MB`);
}

/** Counts commas and tags, since a parsed payload takes far more memory than its text. */
export function checkPayloadSize(payload: string): void {
  const separators = /,|<(?!\/)/g;
  for (let count = 0; separators.test(payload); count++)
    if (count === MOST_SEPARATORS)
      throw refusal(`the payload has more than ${MOST_SEPARATORS.toLocaleString('en')} commas and elements`);
}

/** Stops a walk that a sample with shared objects, or a handler that calls itself, would blow up. */
export class WalkLimits {
  private nesting = 0;
  private values = 0;
  private characters = 0;

  within<Result>(data: unknown, visit: () => Result): Result {
    if (++this.values > MOST_VALUES)
      throw refusal(`it has more than ${MOST_VALUES.toLocaleString('en')} values`);
    if (this.nesting >= DEEPEST_NESTING)
      throw refusal(`it is nested more than ${DEEPEST_NESTING} levels deep`);
    if (typeof data === 'string') checkLength('text in it', (this.characters += data.length));
    this.nesting++;
    try {
      return visit();
    } finally {
      this.nesting--;
    }
  }
}
