import type { Span } from './span';

export interface TextEdit extends Span {
  readonly newText: string;
}

/** One step of a change to the project. Steps apply in order. */
export type FileChange =
  | { readonly kind: 'edit'; readonly path: string; readonly edits: readonly TextEdit[] }
  | { readonly kind: 'create'; readonly path: string; readonly text: string }
  | { readonly kind: 'rename'; readonly path: string; readonly newPath: string }
  | { readonly kind: 'delete'; readonly path: string };

/** Applies edits that do not overlap and all refer to the original text. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.newText;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export type ChangesOrRefusal =
  | { readonly changes: readonly FileChange[]; readonly refusal?: undefined }
  | { readonly changes?: undefined; readonly refusal: string };
