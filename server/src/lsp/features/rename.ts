import { posix } from 'node:path';
import {
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type FileRename,
  type ServerCapabilities,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import {
  filesStillQuoting,
  followMoves,
  formerName,
  InvalidRequest,
  isGroupInUse,
  renameAt,
  renameInMappings,
  symbolAt,
  withoutLinks,
  type FileChange,
  type Move,
  type Project,
  type RenameOffer,
} from '../../../../shared/src/index';
import { nodeFileSystem } from '../../node-file-system';
import { pathOf } from '../documents';
import type { Session, Target } from '../session';
import { clientCanApply, toWorkspaceEdit } from '../workspace-edit';

function warn({ connection }: Session, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, {
    type: MessageType.Warning,
    message: withoutLinks(message),
  });
}

const MAX_LISTED = 8;

function warnAboutGroup(
  session: Session,
  project: Project,
  [name, newName]: readonly [string, string],
  changes: readonly FileChange[],
): void {
  if (name === newName) return;
  if (isGroupInUse(project, newName))
    warn(session, `The group "${newName}" existed already, and now also has the properties of "${name}".`);
  const paths = filesStillQuoting(project, name, changes, nodeFileSystem);
  if (paths.length === 0) return;
  const listed = paths.slice(0, MAX_LISTED).map((path) => posix.basename(path));
  const others = paths.length > MAX_LISTED ? ` and ${paths.length - MAX_LISTED} more` : '';
  warn(
    session,
    `The string "${name}" remains in ${listed.join(', ')}${others}. Check whether it means the renamed group.`,
  );
}

/** Where there is nothing of JMS's to rename it gives `null`, so that F2 stays with the PHP extension. */
function answerRenameAtCursor(session: Session): void {
  const { connection, documents } = session;
  const offerAt = ({
    textDocument,
    position,
  }: TextDocumentPositionParams): (Target & Exclude<RenameOffer, { kind: 'advice' }>) | undefined => {
    const target = session.targetAt(textDocument.uri, position);
    const offer = target && renameAt(target.project, target.path, target.offset);
    if (offer?.kind === 'advice') throw new ResponseError(LSPErrorCodes.RequestFailed, offer.message);
    return offer && { ...target, ...offer };
  };
  connection.onPrepareRename(
    session.guard((params) => {
      const offer = offerAt(params);
      return offer ? { range: documents.range(offer.path, offer.span), placeholder: offer.name } : null;
    }),
  );
  connection.onRenameRequest(
    session.guard((params) => {
      const offer = offerAt(params);
      if (!offer) return null;
      const { changes, refusal } = offer.rename(params.newName);
      if (!changes) throw new ResponseError(LSPErrorCodes.RequestFailed, refusal);
      if (offer.kind === 'group')
        warnAboutGroup(session, offer.project, [offer.name, params.newName], changes);
      return toWorkspaceEdit(session, changes);
    }),
  );
}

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
