import { commands, ProgressLocation, Uri, window, workspace } from 'vscode';
import type { PhpPreviewParams } from '../../../../server/src/protocol';
import { messageOf, withoutLinks } from '../../../../shared/src/index';
import { isSourceDocument } from '../../server/documents';
import { requestOf } from '../compute';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import { resultPage } from '../../../../server/src/pages/result-page';

/** As in package.json, whose bounds VS Code shows but does not enforce. */
const MAX_SECONDS = 600;

/** The only place where the project's code is run for real, and it is run once for each call. */
export async function previewWithPhp(previews: Previews, preview: Preview): Promise<void> {
  if (!workspace.isTrusted) {
    const message = "Preview with Project's PHP runs the project's code, so it needs a trusted workspace.";
    return offer(message, 'Manage Workspace Trust', 'workbench.trust.manage');
  }
  if (preview.kind === 'exchange')
    throw new Error('PHP can run a serialization or a deserialization, but no API exchange.');
  const run = preview.variant('php');
  const request = { ...(await requestOf(previews.server, run)), ...phpSettings(run.root), pretty: true };
  try {
    const response = await window.withProgress(
      { location: ProgressLocation.Window, title: "Running the project's PHP" },
      () => previews.server.request('jmsLens/previewWithPhp', request),
    );
    const subject = { ...run.subject, unfolded: undefined, engine: response.engine };
    previews.setPage(
      previews.add(run),
      resultPage(subject, { ...response, notes: [...response.notes, ...unsavedNotes()] }),
    );
  } catch (error) {
    return offer(messageOf(error), 'Open Settings', 'workbench.action.openSettings', 'jmsLens.php');
  }
  await previews.show(run);
}

function phpSettings(root: string): Pick<PhpPreviewParams, 'command' | 'timeoutMs' | 'kernel'> {
  const settings = workspace.getConfiguration('jmsLens.php', Uri.parse(root));
  const command = settings.get('command');
  const seconds = settings.get('timeoutSeconds');
  if (!Array.isArray(command) || command.length === 0 || !command.every((word) => typeof word === 'string')) {
    throw new Error(
      'The setting jmsLens.php.command must list a program and its arguments, such as ["php"].',
    );
  }
  if (typeof seconds !== 'number' || seconds <= 0 || seconds > MAX_SECONDS) {
    throw new Error(
      `The setting jmsLens.php.timeoutSeconds must be a positive number, up to ${MAX_SECONDS}.`,
    );
  }
  const kernel = { className: settings.get('kernelClass', ''), environment: settings.get('environment', '') };
  return { command, timeoutMs: seconds * 1000, ...(settings.get('bootKernel') === true && { kernel }) };
}

function unsavedNotes(): { kind: 'info'; message: string }[] {
  return workspace.textDocuments
    .filter((document) => document.isDirty && isSourceDocument(document))
    .map(({ uri }) => ({
      kind: 'info',
      message: `PHP did not see the unsaved changes in ${workspace.asRelativePath(uri)}.`,
    }));
}

/** Does not wait for the answer, so that the command ends while the message is still shown. */
function offer(message: string, button: string, command: string, ...args: string[]): void {
  void window.showErrorMessage(withoutLinks(message), button).then(async (pressed) => {
    if (pressed) await commands.executeCommand(command, ...args);
  });
}
