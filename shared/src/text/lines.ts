import type { Span } from './span';

/** The line that holds `offset`, without its line break. */
export function lineAt(text: string, offset: number): Span {
  let start = Math.min(offset, text.length);
  if (text[start - 1] === '\r' && text[start] === '\n') start--;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return { start, end: start + text.slice(start).search(/[\r\n]|$/) };
}

/** Where the line after the one that holds `offset` starts; for the last line, the end of the text. */
export function nextLineStart(text: string, offset: number): number {
  const { end } = lineAt(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

export function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineAt(text, offset).start))?.[0] ?? '';
}

export function lineEnding(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function linesWithBreaks(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/** Counted from 1. */
export function lineNumberAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
