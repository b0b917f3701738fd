import { commands, type ExtensionContext, Uri, ViewColumn, window, workspace } from 'vscode';
import { documentsInTabs, sameUri } from './editors';
import { exists } from './files';

/** Opens a copy, because an update of the extension would discard what was typed in the original. */
export async function openExample(context: ExtensionContext): Promise<void> {
  if (isInExample(context)) return showFirstFile(context);
  const copy = exampleCopy(context);
  if (!(await exists(copy))) {
    await workspace.fs.copy(Uri.joinPath(context.extensionUri, 'test-fixtures/example'), copy);
  }
  await commands.executeCommand('vscode.openFolder', copy, {
    forceNewWindow: workspace.workspaceFolders !== undefined,
  });
}

/** Opens a class to start from. The walkthrough stayed behind in the other window, so the first visit brings it along. */
export async function welcomeToExample(context: ExtensionContext): Promise<void> {
  if (!isInExample(context)) return;
  if (documentsInTabs().length === 0) await showFirstFile(context);
  if (context.workspaceState.get('visited')) return;
  await context.workspaceState.update('visited', true);
  await commands.executeCommand(
    'workbench.action.openWalkthrough',
    {
      category: `${context.extension.id}#start`,
      step: 'errors',
    },
    true,
  );
}

async function showFirstFile(context: ExtensionContext): Promise<void> {
  const order = Uri.joinPath(exampleCopy(context), 'src/Model/Order.php');
  if (await exists(order))
    await window.showTextDocument(order, { viewColumn: ViewColumn.One, preview: false });
}

function isInExample(context: ExtensionContext): boolean {
  return sameUri(exampleCopy(context), workspace.workspaceFolders?.[0]?.uri);
}

function exampleCopy(context: ExtensionContext): Uri {
  return Uri.file(Uri.joinPath(context.globalStorageUri, 'jms-lens-example').fsPath);
}
