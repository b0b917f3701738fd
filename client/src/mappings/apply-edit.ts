import { workspace } from 'vscode';
import type { WorkspaceEdit } from 'vscode-languageclient/node';
import type { EditOrRefusal } from '../../../server/src/protocol';
import type { LanguageServer } from '../server/language-server';

/** Applies the server's edit as one undo step, or throws its reason for refusing. */
export async function applyEdit(server: LanguageServer, answer: EditOrRefusal): Promise<WorkspaceEdit> {
  if (!answer.edit) throw new Error(answer.refusal);
  const applied = await workspace.applyEdit(await server.toWorkspaceEdit(answer.edit), {
    isRefactoring: true,
  });
  if (!applied)
    throw new Error('The edit was not applied. A file may be read-only, or have changed meanwhile.');
  return answer.edit;
}
