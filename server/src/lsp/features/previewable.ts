import type { ServerCapabilities } from 'vscode-languageserver';
import { classesAt, previewChoices, previewLenses } from '../../../../shared/src/index';
import { answerCommands } from '../plain/commands';
import { lensCommands } from '../plain/offers';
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
      if (!target) return null;
      return previewLenses(target.project, target.path).flatMap(({ span, className }) => {
        const commands = session.options.previewCommand
          ? [{ title: 'Preview serialization', command: 'jmsLens.preview', arguments: [uri, className] }]
          : lensCommands(uri, className);
        return commands.map((command) => ({ range: documents.range(target.path, span), command }));
      });
    }),
  );
  return { codeLensProvider: {}, ...answerCommands(session) };
}
