import { displayPath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import { applyEdits, type FileChange, type TextEdit } from '../../../text/edit';

/** What changes leave of one file. */
export interface ChangedText {
  /** Undefined where there is no such file. */
  readonly before: string | undefined;
  readonly after: string | undefined;
}

function overlap(edits: readonly TextEdit[], length: number): boolean {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.some(({ start, end }, index) => end < start || end > (sorted[index + 1]?.start ?? length));
}

/** Applies changes in memory. Gives the texts by path, or says why the steps cannot be taken. */
export function changedTexts(
  { files, root }: Project,
  changes: readonly FileChange[],
): Map<string, ChangedText> | string {
  const texts = new Map<string, ChangedText>();
  const textOf = (path: string): string | undefined =>
    texts.has(path) ? texts.get(path)?.after : files.text(path);
  const exists = (path: string): boolean =>
    (texts.has(path) ? textOf(path) : files.kindOf(path)) !== undefined;
  const write = (path: string, after?: string): void =>
    void texts.set(path, { before: files.text(path), after });
  for (const change of changes) {
    const { path } = change;
    const [text, name] = [textOf(path), displayPath(root, path)];
    if (change.kind === 'create') {
      if (exists(path)) return `${name} exists already.`;
      write(path, change.text);
    } else if (text === undefined) {
      return `${name} cannot be read.`;
    } else if (change.kind === 'edit') {
      if (overlap(change.edits, text.length)) return `Two edits of ${name} overlap.`;
      write(path, applyEdits(text, change.edits));
    } else if (change.kind === 'rename') {
      // Some file systems take a name in another case for the same file.
      const isSameFile =
        path.toLowerCase() === change.newPath.toLowerCase() && text === textOf(change.newPath);
      if (exists(change.newPath) && !isSameFile)
        return `${displayPath(root, change.newPath)} exists already.`;
      write(path);
      write(change.newPath, text);
    } else {
      write(path);
    }
  }
  return texts;
}
