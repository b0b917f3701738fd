import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic, SourceFiles } from '../../../../shared/src/index';
import { readable } from '../../readable';
import type { ReportEntry } from './report';

export interface DiagnosticEntry extends Required<ReportEntry> {
  readonly sourceLine: string;
}

/** In the order of files, then of places. */
export function entriesOf(diagnostics: readonly Diagnostic[], files: SourceFiles): DiagnosticEntry[] {
  let document: TextDocument | undefined;
  const entries = diagnostics.map(({ location, severity, code, message }): DiagnosticEntry => {
    const { path } = location;
    if (document?.uri !== path) document = TextDocument.create(path, '', 0, files.text(path) ?? '');
    const start = document.positionAt(location.start);
    const end = document.positionAt(location.end);
    const sourceLine = document
      .getText({ start: { line: start.line, character: 0 }, end: { line: start.line + 1, character: 0 } })
      .trimEnd();
    return {
      path,
      line: start.line + 1,
      range: { column: start.character + 1, endLine: end.line + 1, endColumn: end.character + 1 },
      severity,
      code,
      message: readable(message),
      identity: sourceLine.trim(),
      sourceLine,
    };
  });
  return entries.sort((a, b) => (a.path === b.path ? 0 : a.path < b.path ? -1 : 1));
}
