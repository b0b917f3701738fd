import type { CodeAction, CodeActionParams } from 'vscode-languageserver';
import { counterparts, touches } from '../../../../shared/src/index';
import type { Session } from '../session';
import { toWorkspaceEdit } from '../workspace-edit';

/** A source action, because those light no bulb: most classes need no mapping file. */
export const CREATE_MAPPING_FILE = 'source.createMappingFile';

/** On a class's name, for editors that lack the extension's jump command. */
export function mappingFileActions(
  session: Session,
  { textDocument, range }: CodeActionParams,
): CodeAction[] {
  const target = session.targetAt(textDocument.uri, range.start);
  if (!target) return [];
  const { project, path, offset } = target;
  if (!project.classes.declaredIn(path).some(({ summary }) => touches(summary.nameSpan, offset))) return [];
  return counterparts(project, path, offset).flatMap(({ title, create }) =>
    create ? { title, kind: CREATE_MAPPING_FILE, edit: toWorkspaceEdit(session, create) } : [],
  );
}
