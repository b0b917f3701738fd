import { commands, type ExtensionContext, Uri, workspace } from 'vscode';
import { sameUri } from './editors';
import { exists } from './files';

/** Opens a copy, because an update of the extension would discard what was typed in the original. */
export async function openExample(context: ExtensionContext): Promise<void> {
  const copy = exampleCopy(context);
  if (!(await exists(copy))) {
    await workspace.fs.copy(Uri.joinPath(context.extensionUri, 'test-fixtures/example'), copy);
  }
  await commands.executeCommand('vscode.openFolder', copy, {
    forceNewWindow: workspace.workspaceFolders !== undefined,
  });
}

/** The walkthrough stays behind in the window that opened the example, so the first visit brings it along. */
export async function continueWalkthrough(context: ExtensionContext): Promise<void> {
  const inExample = sameUri(exampleCopy(context), workspace.workspaceFolders?.[0]?.uri);
  if (!inExample || context.workspaceState.get('visited')) return;
  await context.workspaceState.update('visited', true);
  await commands.executeCommand('workbench.action.openWalkthrough', {
    category: `${context.extension.id}#start`,
    step: 'errors',
  });
}

function exampleCopy(context: ExtensionContext): Uri {
  return Uri.file(Uri.joinPath(context.globalStorageUri, 'jms-lens-example').fsPath);
}
