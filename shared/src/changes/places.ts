import { childPath } from '../project/paths';
import type { Project } from '../project/project';
import { lineAt, linesWithBreaks, nextLineStart } from '../text/lines';
import { locate, type Location } from '../text/span';
import type { Comparison } from './model';

const MAX_LINES_UP = 200;

function onlyIndexOf(text: string, line: string): number | undefined {
  const index = text.indexOf(line);
  return index >= 0 && index === text.lastIndexOf(line) ? index : undefined;
}

/** Where something stood that is gone: below the nearest line above it that is still there. */
export function placeNow({ before, after }: Comparison, { path, start }: Location): Location | undefined {
  const [old = '', text] = [before.files.text(path), after.files.text(path)];
  if (text === undefined) return undefined;
  const above = linesWithBreaks(old.slice(0, lineAt(old, start).start)).slice(-MAX_LINES_UP);
  for (const line of above.reverse().map((each) => each.trim())) {
    const index =
      /\w/.test(line) && onlyIndexOf(old, line) !== undefined ? onlyIndexOf(text, line) : undefined;
    if (index !== undefined) return locate(path, lineAt(text, nextLineStart(text, index)));
  }
  return undefined;
}

/** For a change that no line of the project stands for. */
export function projectPlace({ root }: Project): Location {
  return { path: childPath(root, 'composer.json'), start: 0, end: 0 };
}

/** Where two versions of a file first differ, from an offset of each. */
export function firstDifference(old: string, text: string): number {
  const [oldLines, lines] = [linesWithBreaks(old), linesWithBreaks(text)];
  const index = lines.findIndex((line, at) => line.trim() !== oldLines[at]?.trim());
  return lines.slice(0, Math.max(0, index)).join('').length;
}
