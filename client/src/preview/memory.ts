import { type Memento, Uri } from 'vscode';
import type { ViewOptions } from '../../../server/src/pages/kind';
import { Preview, type Role } from './preview';

interface Remembered {
  readonly options: ViewOptions;
  readonly documents: readonly (readonly [suffix: string, uri: string])[];
  /** Entries from before previews came back after a reload lack these two. */
  readonly root?: string;
  readonly role?: Role;
}

/** Keeps a preview's options and the places of its inputs for the next session. The token is not among them. */
export async function remember(
  storage: Memento,
  { uri, root, role, options, documents }: Preview,
): Promise<void> {
  await storage.update(uri.toString(), {
    root,
    role,
    options,
    documents: [...documents].map(([suffix, document]) => [suffix, document.toString()]),
  } satisfies Remembered);
}

/** The preview that an earlier session showed in a document. */
export function recall(storage: Memento, uri: Uri, knownRoot?: string): Preview | undefined {
  const remembered = storage.get<Remembered>(uri.toString());
  const root = remembered?.root ?? knownRoot;
  if (!remembered || root === undefined) return undefined;
  const preview = new Preview(root, remembered.options, remembered.role);
  for (const [suffix, document] of remembered.documents) preview.documents.set(suffix, Uri.parse(document));
  return preview;
}
