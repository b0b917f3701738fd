import type { FileRename, ServerCapabilities } from 'vscode-languageserver';
import {
  followMoves,
  formerName,
  InvalidRequest,
  renameInMappings,
  symbolAt,
  type Move,
  type Project,
} from '../../../../shared/src/index';
import { pathOf } from '../documents';
import type { Session } from '../session';
import { answerRenameAtCursor, warn } from './rename-at-cursor';
import { clientCanApply, toWorkspaceEdit } from '../workspace-edit';

function answerSymbolRename(session: Session): void {
  session.onCustomRequest('jmsLens/symbolAt', ({ uri, position }) => {
    const target = session.targetAt(uri, position);
    const symbol = target && symbolAt(target.project, target.path, target.offset);
    if (!symbol) return null;
    const guess = { formerName: formerName(target.project, symbol) };
    if (symbol.kind === 'class')
      return { kind: 'class', className: symbol.name, name: symbol.name, ...guess };
    return symbol.kind === 'constant' || symbol.kind === 'property'
      ? { ...symbol, kind: symbol.kind, ...guess }
      : null;
  });
  session.onCustomRequest('jmsLens/renameInMappings', ({ uri, kind, className, name, newName }) => {
    if (
      !['class', 'constant', 'property'].includes(kind) ||
      [className, name, newName].some((each) => !each || typeof each !== 'string')
    ) {
      throw new InvalidRequest(
        '"kind" must be class, constant or property, and "className", "name" and "newName" must be given.',
      );
    }
    const symbol = kind === 'class' ? { kind, name } : { kind, className, name };
    const { changes, refusal } = renameInMappings(session.projectOf(uri, className), { symbol, newName });
    return changes ? { edit: toWorkspaceEdit(session, changes) } : { refusal };
  });
}

function movesByProject(session: Session, files: readonly FileRename[]): Map<Project, Move[]> {
  const moves = new Map<Project, Move[]>();
  for (const { oldUri, newUri } of files) {
    const [target, newPath] = [session.targetAt(oldUri), pathOf(newUri)];
    if (target && newPath)
      moves.set(target.project, [...(moves.get(target.project) ?? []), { path: target.path, newPath }]);
  }
  return moves;
}

function answerFileMoves(session: Session): void {
  session.connection.workspace.onWillRenameFiles(
    session.guard(({ files }) => {
      const changes = [...movesByProject(session, files)].flatMap(([project, moves]) => {
        const result = followMoves(project, moves);
        if (result.refusal) warn(session, `JMS Lens left the mappings as they are. ${result.refusal}`);
        return result.changes ?? [];
      });
      if (changes.length === 0) return null;
      const edit = toWorkspaceEdit(session, changes);
      // A client that reports moves can make them, unless its list of operations says otherwise.
      const operations = session.capabilities.workspace?.workspaceEdit?.resourceOperations;
      if (!operations || clientCanApply(session, edit)) return edit;
      warn(
        session,
        'JMS Lens left the mappings as they are. This editor cannot rename a mapping file for it.',
      );
      return null;
    }),
  );
}

export function answerRenames(session: Session): ServerCapabilities {
  answerRenameAtCursor(session);
  answerSymbolRename(session);
  answerFileMoves(session);
  return {
    renameProvider: session.capabilities.textDocument?.rename?.prepareSupport
      ? { prepareProvider: true }
      : true,
    workspace: {
      fileOperations: {
        willRename: {
          filters: [
            { scheme: 'file', pattern: { glob: '**/*.php', matches: 'file' } },
            { scheme: 'file', pattern: { glob: '**', matches: 'folder' } },
          ],
        },
      },
    },
  };
}
