import {
  CodeActionTriggerKind,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type Location,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { counterparts, isOnMappedClassName, touches } from '../../../../shared/src/index';
import type { Session } from '../session';
import { locationAfter, toWorkspaceEdit } from '../workspace-edit';

/** A source action, because those light no bulb: most classes need no mapping file. */
export const CREATE_MAPPING_FILE = 'source.createMappingFile';
/** VS Code leaves source actions out of its usual menu. */
export const CREATE_MAPPING_FILE_IN_MENU = 'refactor.createMappingFile';

/** Has the extension save what an edit of a mapping wrote, and place the cursor. */
export function finishingCommand(
  session: Session,
  edit: WorkspaceEdit,
  cursor?: Location,
): Command | undefined {
  return session.options.previewCommand
    ? { title: 'Save', command: 'jmsLens.finishMappingEdit', arguments: [edit, cursor] }
    : undefined;
}

/** On the name of a class that has no mapping file. */
export function mappingFileActions(
  session: Session,
  { textDocument, range }: CodeActionParams,
): CodeAction[] {
  const target = session.targetAt(textDocument.uri, range.start);
  if (!target) return [];
  const { project, path, offset } = target;
  if (!project.classes.declaredIn(path).some(({ summary }) => touches(summary.nameSpan, offset))) return [];
  return counterparts(project, path, offset).flatMap(({ title, create, location }) => {
    if (!create) return [];
    const edit = toWorkspaceEdit(session, create);
    const command = finishingCommand(session, edit, locationAfter(session, create, location));
    return { title, kind: CREATE_MAPPING_FILE, edit, command };
  });
}

/** Only when the user asks for actions, so that still no bulb lights. A mapped class has its conversions there. */
export function mappingFileMenuActions(session: Session, params: CodeActionParams): CodeAction[] {
  const isAsked =
    session.options.previewCommand && params.context?.triggerKind === CodeActionTriggerKind.Invoked;
  const target = session.targetAt(params.textDocument.uri, params.range.start);
  return isAsked && target && !isOnMappedClassName(target.project, target.path, target.offset)
    ? mappingFileActions(session, params).map((action) => ({ ...action, kind: CREATE_MAPPING_FILE_IN_MENU }))
    : [];
}
