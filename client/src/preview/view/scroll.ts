import { Disposable, Range, type TextEditor, TextEditorRevealType, window, workspace } from 'vscode';
import { sameUri } from '../../editors';
import type { Previews } from '../previews';

/** A half-typed mapping replaces a long output with a short exception. This scrolls back once the output returns. */
export function keepScrollThroughErrors(previews: Previews): Disposable {
  const middleLines = new WeakMap<TextEditor, number>();
  return Disposable.from(
    previews.onDidChangePage(({ uri, page }) => {
      for (const editor of window.visibleTextEditors) {
        const [visible] = editor.visibleRanges;
        if (!sameUri(uri, editor.document.uri) || page?.hasOutput || middleLines.has(editor)) continue;
        if (visible && visible.start.line > 0)
          middleLines.set(editor, (visible.start.line + visible.end.line) >> 1);
      }
    }),
    workspace.onDidChangeTextDocument(({ document }) => {
      const page = previews.at(document.uri)?.page;
      if (!page?.hasOutput) return;
      for (const editor of window.visibleTextEditors.filter((candidate) => candidate.document === document)) {
        const line = middleLines.get(editor);
        if (line !== undefined)
          editor.revealRange(new Range(line, 0, line, 0), TextEditorRevealType.InCenter);
        middleLines.delete(editor);
      }
    }),
  );
}
