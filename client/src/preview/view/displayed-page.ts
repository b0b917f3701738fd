import { type Disposable, type Uri, window } from 'vscode';
import { outdatedPage } from '../../../../server/src/pages/outdated-page';
import type { Page } from '../../../../server/src/pages/page';
import { sameUri } from '../../editors';
import type { Preview } from '../preview';
import { lineInView } from './line-in-view';

/** Scrolling has ended when it pauses for this long. */
const SCROLL_PAUSE_MS = 200;

function visibleLines(uri: Uri): number[] {
  const editor = window.visibleTextEditors.find(({ document }) => sameUri(uri, document.uri));
  return (editor?.visibleRanges ?? []).flatMap(({ start, end }) =>
    Array.from({ length: end.line - start.line + 1 }, (_, index) => start.line + index),
  );
}

/** The latest page, or while that is a failure, the last output for the same options with the failure in view. */
export function displayedPage({ uri, page, lastOutput }: Preview, latest: Page): Page {
  if (!lastOutput) return latest;
  return outdatedPage(lastOutput, latest, (height) =>
    lineInView(lastOutput, height, visibleLines(uri), page?.interruption),
  );
}

export function onDidEndScrolling(listener: () => void): Disposable {
  let timer: NodeJS.Timeout | undefined;
  return window.onDidChangeTextEditorVisibleRanges(() => {
    clearTimeout(timer);
    timer = setTimeout(listener, SCROLL_PAUSE_MS);
  });
}
