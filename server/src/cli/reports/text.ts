import { printable, printableSource } from '../escape';
import { pathFromHere } from '../paths';
import type { DiagnosticEntry } from './diagnostic-entries';
import type { Report, ReportEntry } from './report';

const COLOURS = { error: 31, warning: 33, info: 36, hint: 90 };
const EXCERPT_WIDTH = 160;

function paint(text: string, { severity }: ReportEntry): string {
  return process.stdout.isTTY && process.stdout.hasColors()
    ? `\x1b[${COLOURS[severity]}m${text}\x1b[0m`
    : text;
}

function excerpt(entry: DiagnosticEntry): string {
  const { line, range, sourceLine } = entry;
  const { column, endLine, endColumn } = range;
  const from = Math.max(0, column - 1 - EXCERPT_WIDTH / 2);
  const source = printableSource(sourceLine.slice(from, from + EXCERPT_WIDTH));
  const start = column - 1 - from;
  const end = Math.min(source.length, line === endLine ? endColumn - 1 - from : Infinity);
  const marks = paint('^'.repeat(Math.max(1, end - start)), entry);
  return `  ${line} | ${source}\n  ${' '.repeat(String(line).length)} | ${' '.repeat(start)}${marks}`;
}

export function textReport({ entries }: Report<DiagnosticEntry>): string {
  const blocks = entries.map((entry) => {
    const { path, line, range, severity, code, message } = entry;
    const place = `${printable(pathFromHere(path))}:${line}:${range.column}`;
    return `${place}: ${paint(severity, entry)}: ${printable(message)} [${code}]\n${excerpt(entry)}\n\n`;
  });
  return blocks.join('');
}
