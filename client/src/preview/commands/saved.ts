import { posix } from 'node:path';
import { Uri, window, workspace } from 'vscode';
import {
  inputPath,
  inputsOf,
  mainInput,
  nameFault,
  optionsPath,
  optionsSuffix,
  readOptionsFile,
  savedPreviewFiles,
  savedPreviewsFolder,
} from '../../../../shared/src/index';
import { withDefaults } from '../../../../server/src/with-defaults';
import { columnOf, sameUri } from '../../editors';
import { exists, removeFile, writeFile } from '../../files';
import type { LanguageServer } from '../../server/language-server';
import { topicTitle } from '../../../../server/src/pages/kind';
import type { Drafts } from '../drafts';
import { generateInput, readInputs } from '../input-texts';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import { closeDraft, editMainInput } from './edit-input';

/** Writes the options and the texts into the project. From then on the preview reads those files. */
export async function savePreview(previews: Previews, preview: Preview, drafts: Drafts): Promise<void> {
  const root = Uri.parse(preview.root);
  const name = await askForName(preview, root);
  if (!name) return;
  const input = mainInput(preview.options);
  const texts = await readInputs(previews.server, preview);
  texts[input.field] ??= await generateInput(previews.server, preview, input);
  // With the defaults, so that the command line prints what the editor shows.
  for (const [path, text] of savedPreviewFiles(
    name,
    withDefaults(preview.options, preview.defaults),
    texts,
  )) {
    const uri = Uri.joinPath(root, path);
    await (text === undefined ? removeFile(uri) : writeFile(uri, text));
  }
  const draft = preview.documents.get(input.suffix);
  const wasEditing = draft && columnOf(draft);
  for (const used of inputsOf(preview.options)) await closeDraft(preview, drafts, used);
  await readFromProject(previews, preview, name);
  if (wasEditing) await editMainInput(previews, preview, drafts);
  void window.showInformationMessage(
    `Saved in ${savedPreviewsFolder}. In a terminal: jms-lens preview --saved ${name}`,
  );
}

export async function openSavedPreview(previews: Previews, drafts: Drafts): Promise<void> {
  const files = await findOptionsFiles(previews.server);
  if (files.length === 0)
    throw new Error('No preview is saved yet. Open one and run "JMS Lens: Save Preview in Project".');
  const items = files
    .map((uri) => ({
      label: posix.basename(uri.path, optionsSuffix),
      description: workspace.asRelativePath(uri),
      uri,
    }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const picked = await window.showQuickPick(items, { title: 'Open Saved Preview' });
  if (!picked) return;
  const options = readOptionsFile(
    picked.description,
    (await workspace.openTextDocument(picked.uri)).getText(),
  );
  const root = picked.uri.with({ path: picked.uri.path.slice(0, -`/${optionsPath(picked.label)}`.length) });
  const preview = previews.main(root.toString(), options);
  preview.options = options;
  preview.lastOutput = undefined;
  preview.token = undefined;
  await readFromProject(previews, preview, picked.label);
  await editMainInput(previews, preview, drafts);
  await previews.show(preview);
}

/** A search covers only the workspace folders, and a project's root may lie above them. */
async function findOptionsFiles(server: LanguageServer): Promise<Uri[]> {
  const files = await workspace.findFiles(
    `**/${savedPreviewsFolder}/*${optionsSuffix}`,
    '**/{vendor,node_modules}/**',
  );
  for (const root of (await server.request('jmsLens/projects', {})).rootUris) {
    const folder = Uri.joinPath(Uri.parse(root), savedPreviewsFolder);
    for (const [name] of await workspace.fs.readDirectory(folder).then(undefined, () => [])) {
      const uri = Uri.joinPath(folder, name);
      if (name.endsWith(optionsSuffix) && !files.some((found) => sameUri(found, uri))) files.push(uri);
    }
  }
  return files;
}

async function readFromProject(previews: Previews, preview: Preview, name: string): Promise<void> {
  for (const input of inputsOf(preview.options)) {
    preview.documents.set(input.suffix, Uri.joinPath(Uri.parse(preview.root), inputPath(name, input)));
  }
  await previews.change(preview);
}

async function askForName(preview: Preview, root: Uri): Promise<string | undefined> {
  const input = mainInput(preview.options);
  const source = preview.documents.get(input.suffix);
  const current = source?.scheme === 'file' ? posix.basename(source.path, `.${input.suffix}`) : undefined;
  const name = await window.showInputBox({
    title: 'Save Preview in Project',
    prompt: `A name for its files in ${savedPreviewsFolder}`,
    value: current ?? topicTitle(preview.options),
    validateInput: nameFault,
  });
  if (!name || name === current || !(await exists(Uri.joinPath(root, optionsPath(name))))) return name;
  const answer = await window.showWarningMessage(
    `Replace the saved preview "${name}"?`,
    { modal: true },
    'Replace',
  );
  return answer && name;
}
