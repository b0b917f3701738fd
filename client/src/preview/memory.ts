import { type Memento, Uri } from 'vscode';
import type { PreviewOptions } from '../../../shared/src/index';
import type { Preview } from './preview';

interface Remembered {
  readonly options: PreviewOptions;
  readonly documents: readonly (readonly [suffix: string, uri: string])[];
}

/** Keeps a class's options and the places of its inputs for the next session. The token is not among them. */
export async function remember(storage: Memento, preview: Preview): Promise<void> {
  await storage.update(preview.uri.toString(), {
    options: preview.options,
    documents: [...preview.documents].map(([suffix, uri]) => [suffix, uri.toString()]),
  } satisfies Remembered);
}

export function recall(storage: Memento, preview: Preview): void {
  const remembered = storage.get<Remembered>(preview.uri.toString());
  if (!remembered) return;
  preview.options = remembered.options;
  for (const [suffix, uri] of remembered.documents) preview.documents.set(suffix, Uri.parse(uri));
}
