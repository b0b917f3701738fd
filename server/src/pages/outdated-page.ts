import type { Range } from 'vscode-languageserver';
import { movedDown, type Failure, type Page } from './page';
import { PageWriter } from './page-writer';
import { wordsOf } from './words';

function interruptionOf(last: Page, { notes }: Page, { paragraphs, tone }: Failure): Page {
  const page = new PageWriter(last.language, [], new Set());
  page.fail({ paragraphs: [wordsOf('The output is out of date.'), ...paragraphs], tone });
  const known = new Set(last.notes.map(({ message }) => message));
  page.notes(notes.filter(({ message }) => !known.has(message)));
  return page.finish();
}

/**
 * A mapping or a sample is mostly broken while it is typed. So the last page that had an output stays, and what
 * fails now is put into it, above the line that `lineFor` picks for so many lines.
 */
export function outdatedPage(last: Page, failed: Page, lineFor: (height: number) => number): Page {
  if (!failed.failure) return failed;
  const block = interruptionOf(last, failed, failed.failure);
  const inserted = block.text.split('\n').slice(0, -1);
  const from = lineFor(inserted.length);
  const shift = (line: number): number => (line < from ? 0 : inserted.length);
  const merged = <Part extends { range: Range }>(old: readonly Part[], added: readonly Part[]): Part[] => [
    ...old.map((part) => movedDown(part, shift(part.range.start.line))),
    ...added.map((part) => movedDown(part, from)),
  ];
  return {
    ...last,
    text: last.text
      .split('\n')
      .toSpliced(from, 0, ...inserted)
      .join('\n'),
    failure: failed.failure,
    faults: failed.faults,
    keys: merged(last.keys, []),
    links: merged(last.links, block.links),
    marks: merged(last.marks, block.marks),
    folds: last.folds.map((fold) => ({ ...fold, line: fold.line + shift(fold.line) })),
    unknowns: last.unknowns && { ...last.unknowns, line: last.unknowns.line + shift(last.unknowns.line) },
    interruption: { from, to: from + inserted.length },
  };
}
