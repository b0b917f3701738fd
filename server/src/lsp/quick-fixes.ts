import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { diagnosticsOf, toLspDiagnostic } from './diagnostics';
import type { Session } from './session';
import { toWorkspaceEdit } from './workspace-edit';

export function quickFixes(session: Session, { textDocument, range }: CodeActionParams): CodeAction[] {
  const target = session.targetAt(textDocument.uri, range.start);
  if (!target) return [];
  const end = session.documents.offsetAt(target.path, range.end);
  return diagnosticsOf(session, target.path)
    .filter(({ location }) => location.start <= end && target.offset <= location.end)
    .flatMap((diagnostic) =>
      (diagnostic.fixes?.() ?? []).map(({ title, changes, safe }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toLspDiagnostic(session, diagnostic)],
        isPreferred: safe,
        edit: toWorkspaceEdit(session, changes),
      })),
    );
}
