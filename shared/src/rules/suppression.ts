import { lineAt, nextLineStart } from '../text/lines';
import type { Span } from '../text/span';
import { entriesOf, type ValueNode } from '../text/value-node';
import type { Diagnostic } from './diagnostic';
import type { CheckedFile } from './rule';

export const MARKER = 'jms-lens-ignore';
const DIRECTIVE =
  /(?:\/\/|#|\*|<!--)[ \t]*jms-lens-ignore(-file)?(?![\w-])((?:[ \t,]+[a-z][a-z\d]*(?:-[a-z\d]+)*)*)/g;
const COMMENT_OPENER = /^[ \t]*(?:\/\/|#|\/?\*+|<!--)$/;

interface Suppression extends Span {
  /** Empty for all rules. */
  readonly codes: readonly string[];
}

/** Drops what a `jms-lens-ignore` or `jms-lens-ignore-file` comment covers. */
export function withoutSuppressed(
  file: CheckedFile,
  diagnostics: readonly Diagnostic[],
): readonly Diagnostic[] {
  if (diagnostics.length === 0 || !file.text.includes(MARKER)) return diagnostics;
  const suppressions = suppressionsIn(file);
  return diagnostics.filter(
    ({ code, location }) =>
      !suppressions.some(
        ({ start, end, codes }) =>
          start <= location.start && location.start <= end && (codes.length === 0 || codes.includes(code)),
      ),
  );
}

function suppressionsIn(file: CheckedFile): Suppression[] {
  const { text } = file;
  const blocks = blocksOf(file);
  return Array.from(text.matchAll(DIRECTIVE), (match) => {
    const codes = (match[2] ?? '').split(/[\s,]+/).filter(Boolean);
    if (match[1]) return { start: 0, end: text.length, codes };
    const line = lineAt(text, match.index);
    const before = text.slice(line.start, text.indexOf(MARKER, match.index)).trimEnd();
    if (!COMMENT_OPENER.test(before)) return { ...line, codes };
    // A comment on a line of its own covers the next line, and the rest of the block that is open there.
    const next = lineAfterSuppressions(text, line);
    const block = blocks.find(({ start, end }) => start <= next.end && next.start < end);
    return { start: line.start, end: Math.max(next.end, block?.end ?? 0), codes };
  });
}

function lineAfterSuppressions(text: string, first: Span): Span {
  let line = first;
  while (line.end < text.length && text.slice(line.start, line.end).includes(MARKER)) {
    line = lineAt(text, nextLineStart(text, line.end));
  }
  return line;
}

/** The texts of several lines in a YAML value, each from its key on. */
function longTextsIn(text: string, parent: ValueNode | undefined): Span[] {
  return entriesOf(parent).flatMap(({ key, value }) => {
    // An alias leads to a value that is written elsewhere.
    if (value.start < (key ?? parent ?? value).start) return [];
    if (value.kind !== 'string') return longTextsIn(text, value);
    const end = value.start + text.slice(value.start, value.end).trimEnd().length;
    return /[\r\n]/.test(text.slice(value.start, end)) ? [{ start: (key ?? value).start, end }] : [];
  });
}

/** What a comment cannot be put into: YAML's texts, XML tags, and the heads of PHP declarations with their docblocks. */
export function blocksOf({ project, path, text }: CheckedFile): Span[] {
  if (/\.ya?ml$/.test(path)) return longTextsIn(text, project.files.yaml(path)?.root);
  if (path.endsWith('.xml')) {
    return Array.from(text.matchAll(/<[a-z](?:"[^"]*"|'[^']*'|[^"'<>])*>/gi), ({ index, 0: tag }) => ({
      start: index,
      end: index + tag.length,
    }));
  }
  const classes = path.endsWith('.php') ? (project.files.php(path)?.classes ?? []) : [];
  return classes
    .flatMap((summary) => [summary, ...summary.properties, ...summary.methods])
    .map(({ start, docblock, nameSpan }) => ({
      start: Math.min(start, docblock?.start ?? start),
      end: nameSpan.end,
    }))
    .sort((a, b) => a.start - b.start);
}
