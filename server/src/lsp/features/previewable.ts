import type { ServerCapabilities } from 'vscode-languageserver';
import { classesAt, previewChoices, previewLenses } from '../../../../shared/src/index';
import type { Session } from '../session';

export function answerPreviewLookups(session: Session): ServerCapabilities {
  const { connection, documents } = session;
  session.onCustomRequest('jmsLens/classesAt', ({ uri, position }) => {
    const target = session.targetAt(uri, position);
    if (!target) return { classes: [] };
    return {
      classes: classesAt(target.project, target.path, target.offset),
      rootUri: documents.uriOf(target.project.root),
    };
  });
  session.onCustomRequest('jmsLens/projects', () => ({
    rootUris: session.workspace.projects().map(({ root }) => documents.uriOf(root)),
  }));
  session.onCustomRequest('jmsLens/previewChoices', ({ uri, type }) =>
    previewChoices(session.projectOf(uri, type), String(type)),
  );
  connection.onCodeLens(
    session.guard(({ textDocument: { uri } }) => {
      const target = session.targetAt(uri);
      if (!target || !session.options.previewCommand) return null;
      return previewLenses(target.project, target.path).map(({ span, className }) => ({
        range: documents.range(target.path, span),
        command: { title: 'Preview serialization', command: 'jmsLens.preview', arguments: [uri, className] },
      }));
    }),
  );
  return session.options.previewCommand ? { codeLensProvider: {} } : {};
}
