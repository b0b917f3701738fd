import type { Lines, Page } from '../../../../server/src/pages/page';

/** Rows that a scroll bar or a code lens may take from the bottom of an editor. */
const MARGIN = 2;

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
  const fitsAt = (line: number): boolean =>
    visible.includes(line) && (seesEnd || visible.length - visible.indexOf(line) >= height + MARGIN);
  if (shown) {
    // A failure that is taller than the view stays once its beginning is in the upper half.
    if (fitsAt(shown.from) || visible.slice(0, visible.length / 2).includes(shown.from)) return shown.from;
  } else if (fitsAt(below)) return below;
  const rowsAbove = Math.max(visible.length - height - MARGIN - 1, Math.floor(visible.length / 3));
  return Math.max(lines[Math.min(rowsAbove, lines.length - 1)] ?? below, last.output?.from ?? 0);
}
