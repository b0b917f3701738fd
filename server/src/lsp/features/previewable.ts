import type { ServerCapabilities } from 'vscode-languageserver';
import {
  classesAt,
  endpointChoices,
  endpointsAt,
  previewChoices,
  previewLenses,
} from '../../../../shared/src/index';
import { endpointLenses } from '../endpoint-lenses';
import { answerCommands } from '../plain/commands';
import { lensCommands } from '../plain/offers';
import type { Session } from '../session';

export function answerPreviewLookups(session: Session): ServerCapabilities {
  const { connection, documents } = session;
  session.onCustomRequest('jmsLens/classesAt', ({ uri, position }) => {
    const target = session.targetAt(uri, position);
    if (!target) return { classes: [] };
    const endpoints = endpointsAt(target.project, target.path, target.offset);
    return {
      classes: classesAt(target.project, target.path, target.offset),
      ...(endpoints.length > 0 && { endpoints }),
      rootUri: documents.uriOf(target.project.root),
    };
  });
  session.onCustomRequest('jmsLens/projects', () => ({
    rootUris: session.workspace.projects().map(({ root }) => documents.uriOf(root)),
  }));
  session.onCustomRequest('jmsLens/previewChoices', ({ uri, type, endpoint }) =>
    endpoint === undefined
      ? previewChoices(session.projectOf(uri, type), String(type))
      : endpointChoices(session.projectOf(uri), String(endpoint)),
  );
  connection.onCodeLens(
    session.guard(({ textDocument: { uri } }) => {
      const target = session.targetAt(uri);
      if (!target) return null;
      const onClasses = previewLenses(target.project, target.path).flatMap(({ span, className }) => {
        const commands = session.options.previewCommand
          ? [{ title: 'Preview serialization', command: 'jmsLens.preview', arguments: [uri, className] }]
          : lensCommands(uri, className);
        return commands.map((command) => ({ range: documents.range(target.path, span), command }));
      });
      return [...onClasses, ...endpointLenses(session, uri, target)];
    }),
  );
  return { codeLensProvider: {}, ...answerCommands(session) };
}
