import type { Lines, Page } from '../../../../server/src/pages/page';

/** Rows that a scroll bar or a code lens may take from the bottom of an editor. */
const MARGIN = 2;
/** Rows at the top of a scrolled editor that sticky scroll may cover. */
const COVERED = 5;

/**
 * Where a failure of `height` lines goes into the last page that had an output, so that it is in view and moves as
 * little as possible: below the output, or else at the bottom of the view. `visible` are lines of the page as it
 * is shown, which may have the failure at `shown` already.
 */
export function lineInView(last: Page, height: number, visible: readonly number[], shown?: Lines): number {
  const below = last.output?.to ?? 0;
  if (visible.length === 0) return shown?.from ?? below;
  const shownHeight = shown ? shown.to - shown.from : 0;
  const lines = visible.flatMap((line) => {
    if (!shown || line < shown.from) return line;
    return line < shown.to ? [] : line - shownHeight;
  });
  const seesEnd = lines.includes(last.text.split('\n').length - 1);
  const firstRow = visible[0] === 0 ? 0 : COVERED;
  // A failure that is taller than the view shows at least its beginning.
  const lastRow = Math.max(visible.length - height - MARGIN - 1, firstRow);
  const isInView = (line: number): boolean =>
    visible.indexOf(line) >= firstRow && (seesEnd || visible.indexOf(line) <= lastRow);
  const preferred = shown?.from ?? below;
  if (isInView(preferred)) return preferred;
  return Math.max(lines[Math.min(lastRow, lines.length - 1)] ?? below, last.output?.from ?? 0);
}
