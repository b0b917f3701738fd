import type { ClassSummary } from '../../php/summary';
import { indentationAt, lineAt, lineEnding } from '../../text/lines';
import type { Fix } from '../diagnostic';
import { editFix } from './replace';

/** Adds a member to a class of the project. Lines that start with a tab are indented one level more. */
export function addMember(
  summary: ClassSummary,
  title: string,
  lines: readonly string[],
  place: 'first' | 'last',
): Fix[] {
  const { path, text, faults } = summary.file;
  if (faults.length > 0 || path.includes('/vendor/')) return [];
  const eol = lineEnding(text);
  const outer = indentationAt(text, summary.nameSpan.start);
  const members = [
    ...summary.constants,
    ...summary.properties.filter(({ promoted }) => !promoted),
    ...summary.methods,
  ];
  const unit = (members[0] && indentationAt(text, members[0].start).slice(outer.length)) || '    ';
  const block = lines.map((line) => line && outer + unit + line.replace(/^\t/, unit)).join(eol);
  if (place === 'first') {
    const start =
      text.indexOf('{', (summary.interfaces.at(-1) ?? summary.parent ?? summary.nameSpan).end) + 1;
    return [
      editFix(title, path, [{ start, end: start, newText: eol + block + (members.length > 0 ? eol : '') }]),
    ];
  }
  const closer = summary.end - 1;
  const start = text.slice(0, closer).trimEnd().length;
  const closerIsAlone = lineAt(text, closer).start > start;
  const newText = (members.length > 0 ? eol + eol : eol) + block + (closerIsAlone ? '' : eol + outer);
  return [editFix(title, path, [{ start, end: start, newText }])];
}
