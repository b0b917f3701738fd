import { INCOMPLETE_CHECK, type Severity } from '../../../../shared/src/index';
import type { Failure } from '../failures';

/** The gravest first. */
export const SEVERITIES = ['error', 'warning', 'info', 'hint'] as const;

/** A diagnostic, or anything else that a CI service shows at a line. Lines and columns start at 1. */
export interface ReportEntry {
  /** Absolute. Each format makes it relative as its reader expects. */
  readonly path: string;
  readonly line: number;
  /** Left out for a whole line. Columns count UTF-16 units. */
  readonly range?: { readonly column: number; readonly endLine: number; readonly endColumn: number };
  readonly severity: Severity;
  readonly code: string;
  /** As it is: each format escapes it. */
  readonly message: string;
  /** Tells it from others of its file and code when lines move, as the text of a diagnostic's line does. */
  readonly identity: string;
}

/** What a code stands for. All texts are Markdown. */
export interface CodeHelp {
  readonly code: string;
  readonly severity: Severity;
  readonly what: string;
  readonly why: string;
  readonly example?: { readonly language: string; readonly wrong: string; readonly right: string };
}

export interface Report<Entry extends ReportEntry = ReportEntry> {
  /** The folder that the command was about. */
  readonly folder: string;
  readonly entries: readonly Entry[];
  readonly failures: readonly Failure[];
  readonly codes: readonly CodeHelp[];
}

/** For a format that has no place of its own for failures, where they must not look like a clean run. */
export function entriesAndFailures({ entries, failures }: Report): ReportEntry[] {
  const failed = failures.map(({ path, message }): ReportEntry => ({
    path,
    line: 1,
    severity: 'error',
    code: INCOMPLETE_CHECK,
    message,
    identity: '',
  }));
  return [...entries, ...failed];
}
