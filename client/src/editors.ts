import { Range, TabInputText, TabInputTextDiff, Uri, ViewColumn, window } from 'vscode';
import type * as lsp from 'vscode-languageclient';
import type { PositionParams } from '../../server/src/protocol';
import { previewScheme } from './preview/preview';
import { isSourceDocument } from './server/documents';

export function toRange({ start, end }: lsp.Range): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

export async function reveal(location: lsp.Location, viewColumn?: ViewColumn): Promise<void> {
  await window.showTextDocument(Uri.parse(location.uri), { selection: toRange(location.range), viewColumn });
}

/** The cursor in the active editor, or else in the first visible source file. */
export function cursor(): PositionParams {
  const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(
    (candidate) => candidate && isSourceDocument(candidate.document),
  );
  if (!editor) throw new Error('Open a PHP class or its YAML or XML mapping first.');
  const { line, character } = editor.selection.active;
  return { uri: editor.document.uri.toString(), position: { line, character } };
}

export function sameUri(a: Uri, b: Uri | undefined): boolean {
  return a.toString() === b?.toString();
}

/** The documents that have a tab, alone or as a side of a diff. */
export function documentsInTabs(groups = window.tabGroups.all): Uri[] {
  return groups
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => {
      if (input instanceof TabInputText) return input.uri;
      return input instanceof TabInputTextDiff ? [input.original, input.modified] : [];
    });
}

export function columnOf(uri: Uri): ViewColumn | undefined {
  return window.tabGroups.all.find((group) => documentsInTabs([group]).some((other) => sameUri(uri, other)))
    ?.viewColumn;
}

/** The editor group for sources and samples: a visible one that shows no preview. */
export function sourceColumn(): ViewColumn {
  const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(
    (candidate) => candidate?.viewColumn && candidate.document.uri.scheme !== previewScheme,
  );
  return editor?.viewColumn ?? ViewColumn.Beside;
}
