import type { Span } from '../../text/span';

// Everything that users wrote goes through `code` or `codeBlock`, so that it can never act as Markdown.

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

const MAX_ROWS = 40;
const MAX_LINES = 20;
const MAX_CODE_LENGTH = 200;

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function code(text: string): string {
  const cut = text.length > MAX_CODE_LENGTH ? `${text.slice(0, MAX_CODE_LENGTH)}…` : text;
  const line = cut.replace(/[\r\n\u2028\u2029]+/g, ' ') || ' ';
  const fence = backticksAround(line, 1);
  return line.includes('`') ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function codeBlock(text: string, language: string): string {
  const lines = text.split('\n');
  const shown = (lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), '…'] : lines).join('\n');
  const fence = backticksAround(shown, 3);
  return `${fence}${language}\n${shown}\n${fence}`;
}

/** A `|` ends a cell even inside code. After a backslash, which would undo its escape, a look-alike stands in. */
function cell(markdown: string): string {
  return markdown.replace(/\\?\|/g, (bar) => (bar === '|' ? '\\|' : '\\\u2223'));
}

/** Columns that are empty throughout are left out. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string | undefined {
  if (rows.length === 0) return undefined;
  const shown = rows.slice(0, MAX_ROWS);
  const line = (cells: readonly string[]): string =>
    `| ${cells
      .filter((_, column) => shown.some((row) => row[column]))
      .map(cell)
      .join(' | ')} |`;
  const lines = [headings, headings.map(() => '---'), ...shown].map(line).join('\n');
  return paragraphs(lines, rows.length > MAX_ROWS && `… and ${rows.length - MAX_ROWS} more.`);
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
