import type { Frame } from '../frame';
import { mapValue } from '../values/either';
import { scalar, type Value } from '../values/value';

const SUCCESSES = [
  'OK',
  'CREATED',
  'ACCEPTED',
  'NON_AUTHORITATIVE_INFORMATION',
  'NO_CONTENT',
  'RESET_CONTENT',
  'PARTIAL_CONTENT',
  'MULTI_STATUS',
  'ALREADY_REPORTED',
];
const FAILURES =
  /^HTTP_(BAD_|UN|NOT_|FORBIDDEN|CONFLICT|GONE|LOCKED|INTERNAL_|METHOD_|PAYMENT_|PRECONDITION_|REQUEST|TOO_|SERVICE_|GATEWAY_|FAILED_|EXPECTATION_|LENGTH_|I_AM_|INSUFFICIENT_|FOUND|SEE_OTHER|MOVED_|TEMPORARY_|PERMANENTLY_)/;

/** Stands for any status outside 2xx, since nothing tells them apart. */
export const NOT_SUCCESSFUL = scalar(500n);

/** The value of a constant of Symfony's `Response`, for a project without `vendor/`. */
export function httpStatus(name: string): Value | undefined {
  const index = SUCCESSES.findIndex((each) => name === `HTTP_${each}`);
  if (index >= 0) return scalar(BigInt(200 + index));
  return FAILURES.test(name) ? NOT_SUCCESSFUL : undefined;
}

/** A status that a `catch` block computes comes from the exception. */
export function statusIn(frame: Frame, status: Value): Value {
  return frame.isInCatch
    ? mapValue(status, (single) => (single.kind === 'scalar' ? single : NOT_SUCCESSFUL))
    : status;
}
