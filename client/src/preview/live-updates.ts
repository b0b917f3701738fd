import { Disposable, TabInputText, type Uri, window, workspace } from 'vscode';
import { columnOf, sameUri } from '../editors';
import type { Drafts } from './drafts';
import { draftScheme, type Preview } from './preview';
import { type Previews, reads } from './previews';
import { onDidEndScrolling } from './view/displayed-page';

/** Recomputes the previews that can be seen whenever something they read changes. Hidden ones cost nothing. */
export function keepLive(previews: Previews, drafts: Drafts): Disposable {
  const refresh = (affected: (preview: Preview) => boolean): void => {
    for (const preview of previews.all()) {
      if (preview.role !== 'php' && isWatched(preview) && affected(preview)) void previews.refresh(preview);
    }
  };
  const refreshReaders = (uri: Uri): void => refresh((preview) => reads(preview, uri));
  return Disposable.from(
    previews.server.onDidChangeFiles(() => refresh(() => true)),
    window.onDidChangeVisibleTextEditors(() => refresh(() => true)),
    workspace.onDidChangeTextDocument(({ document }) => refreshReaders(document.uri)),
    onDidEndScrolling(() => {
      for (const preview of previews.all())
        if (preview.latest && preview.page?.interruption) previews.setPage(preview, preview.latest);
    }),
    drafts.onDidChangeFile((events) => events.forEach(({ uri }) => refreshReaders(uri))),
    window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const { input } of closed) {
        if (input instanceof TabInputText && input.uri.scheme === draftScheme && !columnOf(input.uri)) {
          void drafts.dropUnlessEdited(input.uri);
        }
      }
      if (closed.length > 0) forgetTokens(previews);
    }),
  );
}

function isWatched(preview: Preview): boolean {
  const visible = window.visibleTextEditors.map(({ document }) => document.uri);
  return (
    columnOf(preview.uri) !== undefined &&
    visible.some((uri) => sameUri(uri, preview.uri) || reads(preview, uri))
  );
}

function forgetTokens(previews: Previews): void {
  for (const preview of previews.all()) if (!columnOf(preview.uri)) preview.token = undefined;
}
