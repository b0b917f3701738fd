import { rememberingLast } from '../../incremental/memoized';
import type { CheckedFile } from '../rule';

/** Computes a value once for all the rules of one check. It is kept only until the next file's is asked for. */
export function perCheck<Value>(compute: (file: CheckedFile) => Value): (file: CheckedFile) => Value {
  return rememberingLast(compute);
}
