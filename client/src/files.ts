import { type Uri, workspace } from 'vscode';
import { sameUri } from './editors';

export function exists(uri: Uri): Thenable<boolean> {
  return workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

export async function writeFile(uri: Uri, text: string): Promise<void> {
  const open = workspace.textDocuments.find((document) => sameUri(uri, document.uri));
  // Writing behind an editor that holds this very text unsaved would end in a save conflict.
  if (open?.isDirty && open.getText() === text) await open.save();
  else await workspace.fs.writeFile(uri, Buffer.from(text));
}

export async function removeFile(uri: Uri): Promise<void> {
  if (await exists(uri)) await workspace.fs.delete(uri);
}
