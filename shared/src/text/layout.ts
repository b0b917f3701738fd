import { lineAt, nextLineStart } from './lines';
import type { Span } from './span';

/** The lines that a span touches, with the last one's line break. */
export function wholeLines(text: string, { start, end }: Span): Span {
  return { start: lineAt(text, start).start, end: nextLineStart(text, end) };
}

/** One level of a file's indentation. The single space of a docblock's lines is none. */
export function indentationUnit(text: string): string {
  return /^(\t| {2,4})(?=[^\s*])/m.exec(text)?.[1] ?? '    ';
}
