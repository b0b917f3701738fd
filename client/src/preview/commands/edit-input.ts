import { commands, type QuickPickItem, window } from 'vscode';
import { mainInput, targetInput, type Input } from '../../../../shared/src/index';
import { columnOf, sourceColumn } from '../../editors';
import type { Drafts } from '../drafts';
import { documentOf, generateInput } from '../input-texts';
import { draftScheme, type Preview } from '../preview';
import type { Previews } from '../previews';

interface Action extends QuickPickItem {
  readonly run: () => Thenable<unknown>;
}

export function editMainInput(previews: Previews, preview: Preview, drafts: Drafts): Promise<void> {
  return edit(previews, preview, drafts, mainInput(preview.options));
}

export async function chooseInput(previews: Previews, preview: Preview, drafts: Drafts): Promise<void> {
  const input = mainInput(preview.options);
  if (!preview.documents.has(input.suffix)) return edit(previews, preview, drafts, input);
  return pickAction([
    { label: `$(edit) Edit the ${input.field}`, run: () => edit(previews, preview, drafts, input) },
    {
      label: '$(save) Save in the project…',
      run: () => commands.executeCommand('jmsLens.savePreview', preview.uri),
    },
    {
      label: '$(folder-opened) Open a saved preview…',
      run: () => commands.executeCommand('jmsLens.openSavedPreview'),
    },
    {
      label: `$(discard) Use a generated ${input.field}`,
      description: 'discards a draft; saved files stay',
      run: () => discard(previews, preview, drafts, input),
    },
  ]);
}

export async function editTarget(previews: Previews, preview: Preview, drafts: Drafts): Promise<void> {
  if (!preview.documents.has(targetInput.suffix)) return edit(previews, preview, drafts, targetInput);
  return pickAction([
    { label: '$(edit) Edit the target object', run: () => edit(previews, preview, drafts, targetInput) },
    {
      label: '$(discard) Deserialize into a new object',
      run: () => discard(previews, preview, drafts, targetInput),
    },
  ]);
}

/** After a change of format or method the preview reads another input, which takes the place of the visible one. */
export async function followInput(
  previews: Previews,
  preview: Preview,
  drafts: Drafts,
  before: Input,
): Promise<void> {
  const shown = preview.documents.get(before.suffix);
  if (mainInput(preview.options) !== before && shown && columnOf(shown))
    await editMainInput(previews, preview, drafts);
}

async function edit(previews: Previews, preview: Preview, drafts: Drafts, input: Input): Promise<void> {
  const uri = (await documentOf(preview, input)) ?? preview.draftUri(input);
  if (uri.scheme === draftScheme && !drafts.has(uri)) {
    await drafts.seed(uri, `${(await generateInput(previews.server, preview, input)).trimEnd()}\n`);
  }
  preview.documents.set(input.suffix, uri);
  await window.showTextDocument(uri, { viewColumn: sourceColumn(), preview: false });
  await previews.change(preview);
}

async function discard(previews: Previews, preview: Preview, drafts: Drafts, input: Input): Promise<void> {
  await closeDraft(preview, drafts, input);
  preview.documents.delete(input.suffix);
  await previews.change(preview);
}

/** Closes and deletes the draft that a preview reads, without asking to save it. */
export async function closeDraft(preview: Preview, drafts: Drafts, input: Input): Promise<void> {
  const uri = preview.documents.get(input.suffix);
  if (uri?.scheme !== draftScheme) return;
  const viewColumn = columnOf(uri);
  if (viewColumn) {
    await window.showTextDocument(uri, { viewColumn });
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await drafts.delete(uri);
}

async function pickAction(actions: Action[]): Promise<void> {
  await (await window.showQuickPick(actions))?.run();
}
