import { pathFromHere, type ReportEntry, type Report } from './report';

const COLOURS = { error: 31, warning: 33, info: 36, hint: 90 };
const EXCERPT_WIDTH = 160;

function paint(text: string, { severity }: ReportEntry): string {
  return process.stdout.isTTY && process.stdout.hasColors()
    ? `\x1b[${COLOURS[severity]}m${text}\x1b[0m`
    : text;
}

/** A project's text must not steer the terminal. One character each keeps the marks in their columns. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function excerpt(entry: ReportEntry): string {
  const { line, endLine, column, endColumn, sourceLine } = entry;
  const from = Math.max(0, column - 1 - EXCERPT_WIDTH / 2);
  const source = printable(sourceLine.slice(from, from + EXCERPT_WIDTH));
  const start = column - 1 - from;
  const end = Math.min(source.length, line === endLine ? endColumn - 1 - from : Infinity);
  const marks = paint('^'.repeat(Math.max(1, end - start)), entry);
  return `  ${line} | ${source}\n  ${' '.repeat(String(line).length)} | ${' '.repeat(start)}${marks}`;
}

function summary(entries: readonly ReportEntry[]): string {
  const counts = Object.keys(COLOURS).flatMap((severity) => {
    const count = entries.filter((entry) => entry.severity === severity).length;
    return count === 0 ? [] : [`${count} ${severity}${count === 1 ? '' : 's'}`];
  });
  return counts.length > 0 ? `Found ${counts.join(', ')}.` : 'No faults found.';
}

export const textReport: Report = (entries, folder) => {
  const blocks = entries.map((entry) => {
    const { file, line, column, severity, code, message } = entry;
    const place = `${printable(pathFromHere(folder, file))}:${line}:${column}`;
    return `${place}: ${paint(severity, entry)}: ${printable(message)} [${code}]\n${excerpt(entry)}\n\n`;
  });
  return `${blocks.join('')}${summary(entries)}\n`;
};
