import type { FileChange } from '../text/edit';
import type { Location } from '../text/span';

export type Severity = 'error' | 'warning' | 'info' | 'hint';

export interface Fix {
  readonly title: string;
  readonly changes: readonly FileChange[];
  /** It cannot change what the author meant, so `check --fix` applies it. */
  readonly safe: boolean;
}

export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly location: Location;
  readonly related?: readonly { readonly location: Location; readonly message: string }[];
  /** Computed on demand, because most diagnostics are never fixed. */
  readonly fixes?: () => readonly Fix[];
  /** The rule's own fixes before their trial in memory, for a caller that tries many at once. */
  readonly untriedFixes?: () => readonly Fix[];
}
