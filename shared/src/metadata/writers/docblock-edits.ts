import type { Comment } from '../../php/summary';
import { applyEdits, type TextEdit } from '../../text/edit';
import { indentationAt, lineEnding } from '../../text/lines';
import type { Span } from '../../text/span';

/** Stands where an annotation was, so that lines which were blank all along can be told apart. */
const REMOVED = '\0';

function isBlank(line: string | undefined): boolean {
  return line !== undefined && /^\*?$/.test(line.trim());
}

export function newDocblock(annotations: readonly string[], indentation: string, eol: string): string {
  const lines = annotations.map((annotation) => `${indentation} * @${annotation}`);
  return ['/**', ...lines, `${indentation} */`].join(eol);
}

/** The lines between `/**` and its end, each with its asterisk. */
function innerLines(docblock: string, indentation: string): string[] {
  const [first = '', ...rest] = docblock.slice(3, -2).split(/\r\n?|\n/);
  const lines = first.trim() ? [`${indentation} * ${first.trim()}`, ...rest] : rest;
  return lines.at(-1)?.trim() === '' ? lines.slice(0, -1) : lines;
}

/** Takes annotations out of a docblock and adds others. A docblock that is left empty goes too. */
export function docblockEdit(
  text: string,
  docblock: Comment,
  remove: readonly Span[],
  add: readonly string[],
): TextEdit {
  const { start, end } = docblock;
  const indentation = indentationAt(text, start);
  const marks = remove.map((span) => ({
    start: span.start - start,
    end: span.end - start,
    newText: REMOVED,
  }));
  const lines = innerLines(applyEdits(docblock.text, marks), indentation).flatMap((line) => {
    if (!line.includes(REMOVED)) return [line];
    const rest = line
      .replaceAll(`${REMOVED},`, '')
      .replaceAll(`${REMOVED} `, '')
      .replaceAll(REMOVED, '')
      .trimEnd();
    return isBlank(rest) ? [] : [rest];
  });
  const kept = lines.filter((line, index) => !(isBlank(line) && (index === 0 || isBlank(lines[index - 1]))));
  while (isBlank(kept.at(-1))) kept.pop();
  const all = [...kept, ...add.map((annotation) => `${indentation} * @${annotation}`)];
  if (all.length === 0)
    return { start, end: end + (/^\s*/.exec(text.slice(end))?.[0].length ?? 0), newText: '' };
  const staysOnOneLine = all.length === 1 && add.length === 0 && !/[\r\n]/.test(docblock.text);
  const newText = staysOnOneLine
    ? `/** ${all[0]?.replace(/^\s*\*\s*/, '')} */`
    : ['/**', ...all, `${indentation} */`].join(lineEnding(text));
  return { start, end, newText };
}
