import { isAbsolute, posix, relative } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic, Severity, SourceFiles } from '../../../../shared/src/index';
import { readable } from '../../readable';

/** A diagnostic as the reports show it. Lines and columns start at 1; columns count UTF-16 units. */
export interface ReportEntry {
  /** From the checked folder, with `/`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly sourceLine: string;
}

export type Report = (entries: readonly ReportEntry[], folder: string) => string;

/** In the order of files, then of places. */
export function entriesOf(
  diagnostics: readonly Diagnostic[],
  files: SourceFiles,
  folder: string,
): ReportEntry[] {
  let document: TextDocument | undefined;
  const entries = diagnostics.map(({ location, severity, code, message }): ReportEntry => {
    if (document?.uri !== location.path)
      document = TextDocument.create(location.path, '', 0, files.text(location.path) ?? '');
    const start = document.positionAt(location.start);
    const end = document.positionAt(location.end);
    const wholeLine = {
      start: { line: start.line, character: 0 },
      end: { line: start.line + 1, character: 0 },
    };
    return {
      file: posix.relative(folder, location.path),
      line: start.line + 1,
      column: start.character + 1,
      endLine: end.line + 1,
      endColumn: end.character + 1,
      severity,
      code,
      message: readable(message),
      sourceLine: document.getText(wholeLine).trimEnd(),
    };
  });
  return entries.sort((a, b) => (a.file === b.file ? 0 : a.file < b.file ? -1 : 1));
}

/** Terminals and CI services resolve a path from the current folder, not from the checked one. */
export function pathFromHere(folder: string, file: string): string {
  const absolute = posix.join(folder, file);
  const path = relative('.', absolute).replaceAll('\\', '/');
  return path.startsWith('../') || isAbsolute(path) ? absolute : path;
}
