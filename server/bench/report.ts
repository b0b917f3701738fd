import type { Measurements } from './measure';

type Format = (value: number, all: Measurements) => string;

const count: Format = (value) => value.toLocaleString('en');
const milliseconds: Format = (value) => `${value.toFixed(value < 10 ? 1 : 0)} ms`;
const againstReading: Format = (value, all) =>
  `${milliseconds(value, all)} (${(value / all.reading).toFixed(1)}×)`;
const mebibytes: Format = (value) => `${value.toFixed(value < 10 ? 1 : 0)} MiB`;

const ROWS: [label: string, key: keyof Measurements, format: Format, target: string][] = [
  ['Mapped classes', 'mappedClasses', count, ''],
  ['Node reads the files', 'reading', againstReading, ''],
  ['The real library loads the metadata', 'library', againstReading, ''],
  ['Classes that it could load', 'loadedByLibrary', count, ''],
  ['Cold `check`', 'check', againstReading, '8×'],
  ['Start to first diagnostics', 'firstDiagnostics', againstReading, '3×'],
  ['Longest wait of a request while indexing', 'longestWait', milliseconds, ''],
  ['Edit to completion, p95', 'completion', milliseconds, '30 ms'],
  ['Edit to hover, p95', 'hover', milliseconds, '30 ms'],
  ['Edit to diagnostics, p95', 'diagnostics', milliseconds, '150 ms'],
  ['Edit to preview, p95', 'preview', milliseconds, '150 ms'],
  ["The server's peak memory", 'peakMemory', mebibytes, '400 MiB'],
  ['Growth of its data over the edits', 'dataGrowth', mebibytes, 'none'],
  ['Growth of its compiled code', 'codeGrowth', mebibytes, ''],
];

const GROWTH_LIMITS: [label: string, key: keyof Measurements, limit?: number][] = [
  ['cold `check`', 'check'],
  ['completion', 'completion', 2],
  ['hover', 'hover', 2],
  ['diagnostics', 'diagnostics', 2],
  ['preview', 'preview', 2],
];

/** A Markdown table with a column for each project. */
export function table(results: ReadonlyMap<string, Measurements>): string {
  const rows = [
    ['Measure', ...results.keys(), 'Target'],
    ...ROWS.map(([label, key, format, target]) => [
      label,
      ...[...results.values()].map((all) => (all[key] === undefined ? '-' : format(all[key], all))),
      target,
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return rows
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

/** How the times grow from a small generated project to a large one. */
export function growth(small: Measurements, large: Measurements): string {
  const factor = large.mappedClasses / small.mappedClasses;
  const lines = GROWTH_LIMITS.filter(([, key]) => small[key] && large[key]).map(
    ([label, key, limit = factor]) =>
      `- ${label}: ${(large[key] / small[key]).toFixed(1)}× (target: ${limit}×)`,
  );
  return [`At ${factor} times the classes:`, ...lines].join('\n');
}
