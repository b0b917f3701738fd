import { posix } from 'node:path';
import {
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import {
  filesStillQuoting,
  isGroupInUse,
  renameAt,
  withoutLinks,
  type FileChange,
  type Project,
  type RenameOffer,
} from '../../../../shared/src/index';
import { nodeFileSystem } from '../../node-file-system';
import type { Session, Target } from '../session';
import { toWorkspaceEdit } from '../workspace-edit';

export function warn({ connection }: Session, message: string): void {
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
export function answerRenameAtCursor(session: Session): void {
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
