import { ComparableState } from './comparison';
import type { PhpArray } from './value';

/** The state of a native object that `json_encode` and an `(array)` cast show as its properties. */
export abstract class VisibleState extends ComparableState {
  abstract visibleProperties(): PhpArray;
}
