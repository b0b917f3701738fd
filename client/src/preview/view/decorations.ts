import { Disposable, Range, type TextEditorDecorationType, ThemeColor, window, workspace } from 'vscode';
import { toRange } from '../../editors';
import { previewScheme } from '../preview';
import type { Previews } from '../previews';

/** Colours exceptions and warnings, and dims an output that is out of date around its failure. */
export function decoratePreviews(previews: Previews): Disposable {
  const tones = new Map([
    ['error', coloured('editorError.foreground')],
    ['warning', coloured('editorWarning.foreground')],
  ]);
  const dimmed = window.createTextEditorDecorationType({ opacity: '0.45' });
  const shaded = window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new ThemeColor('editor.rangeHighlightBackground'),
    overviewRulerColor: new ThemeColor('editorOverviewRuler.errorForeground'),
  });
  const decorate = (): void => {
    for (const editor of window.visibleTextEditors) {
      const page = previews.at(editor.document.uri)?.page;
      if (!page) continue;
      for (const [tone, decoration] of tones) {
        const marks = page.marks.filter((mark) => mark.tone === tone);
        editor.setDecorations(
          decoration,
          marks.map(({ range }) => toRange(range)),
        );
      }
      const { from = 0, to = 0 } = page.interruption ?? {};
      const around = [new Range(0, 0, from, 0), new Range(to, 0, editor.document.lineCount, 0)];
      editor.setDecorations(dimmed, page.interruption ? around : []);
      editor.setDecorations(shaded, page.interruption ? [new Range(from, 0, to - 1, 0)] : []);
    }
  };
  return Disposable.from(
    ...tones.values(),
    dimmed,
    shaded,
    previews.onDidChangePage(decorate),
    window.onDidChangeVisibleTextEditors(decorate),
    workspace.onDidChangeTextDocument(({ document }) => {
      if (document.uri.scheme === previewScheme) decorate();
    }),
  );
}

function coloured(colour: string): TextEditorDecorationType {
  return window.createTextEditorDecorationType({ color: new ThemeColor(colour) });
}
