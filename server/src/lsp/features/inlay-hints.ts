import type { ServerCapabilities } from 'vscode-languageserver';
import { inlayHints, touches } from '../../../../shared/src/index';
import type { Session } from '../session';

export function answerInlayHints(session: Session): ServerCapabilities {
  const { connection, documents } = session;
  connection.languages.inlayHint.on(
    session.guard(({ textDocument, range }) => {
      const target = session.targetAt(textDocument.uri, range.start);
      if (!target) return null;
      const { project, path, offset: start } = target;
      const visible = { start, end: documents.offsetAt(path, range.end) };
      return inlayHints(project, path)
        .filter(({ offset }) => touches(visible, offset))
        .map(({ offset, label }) => ({
          position: documents.range(path, { start: offset, end: offset }).start,
          label,
          tooltip: 'The serialized key',
          paddingLeft: true,
        }));
    }),
  );
  return { inlayHintProvider: true };
}
