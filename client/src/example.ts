import { commands, type ExtensionContext, Uri, workspace } from 'vscode';
import { exists } from './files';

/** Opens a copy, because an update of the extension would discard what was typed in the original. */
export async function openExample(context: ExtensionContext): Promise<void> {
  const copy = Uri.file(Uri.joinPath(context.globalStorageUri, 'jms-lens-example').fsPath);
  if (!(await exists(copy)))
    await workspace.fs.copy(Uri.joinPath(context.extensionUri, 'test-fixtures/example'), copy);
  await commands.executeCommand('vscode.openFolder', copy, {
    forceNewWindow: workspace.workspaceFolders !== undefined,
  });
}
