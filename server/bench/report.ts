import type { Measurements } from './measure';
import { ROW_COUNT, type RowTimes } from './measure-rows';

type Format = (value: number, all: Measurements) => string;

const count = (value: number) => value.toLocaleString('en');
const milliseconds = (value: number) => `${value.toFixed(value < 10 ? 1 : 0)} ms`;
const againstReading: Format = (value, all) =>
  `${milliseconds(value)} (${(value / all.reading).toFixed(1)}× the reading)`;
const mebibytes: Format = (value) => `${value.toFixed(value < 10 ? 1 : 0)} MiB`;

const ROWS: [label: string, key: keyof Measurements, format: Format, target: string][] = [
  ['Mapped classes', 'mappedClasses', count, ''],
  ['Node reads the files', 'reading', milliseconds, ''],
  ['The real library loads the metadata', 'library', againstReading, ''],
  ['Classes that it could load', 'loadedByLibrary', count, ''],
  ['Cold `check`', 'check', againstReading, '8×'],
  ['Start to first diagnostics', 'firstDiagnostics', againstReading, '3×'],
  ['Longest wait of a request while indexing', 'longestWait', milliseconds, ''],
  ['Endpoints', 'endpointCount', count, ''],
  ['`check FILE`', 'checkFile', milliseconds, ''],
  ['`endpoints`', 'endpoints', milliseconds, ''],
  ['`schema TYPE`', 'schema', milliseconds, ''],
  ['`schema --format openapi`', 'openApi', milliseconds, ''],
  ['`diff HEAD~1`', 'diff', milliseconds, ''],
  ['First endpoint lenses', 'firstLenses', milliseconds, ''],
  ['First change marks', 'firstMarks', milliseconds, ''],
  ['Edit to completion, p95', 'completion', milliseconds, '30 ms'],
  ['Edit to hover, p95', 'hover', milliseconds, '30 ms'],
  ['Edit to diagnostics, p95', 'diagnostics', milliseconds, '150 ms'],
  ['Edit to preview, p95', 'preview', milliseconds, '150 ms'],
  ['Edit to endpoint lenses, p95', 'lenses', milliseconds, '150 ms'],
  ['Edit to change marks, p95', 'marks', milliseconds, ''],
  ["The server's peak memory", 'peakMemory', mebibytes, '400 MiB'],
  ['Growth of its data over the edits', 'dataGrowth', mebibytes, 'none'],
  ['Growth of its compiled code', 'codeGrowth', mebibytes, ''],
  ['First mark on a new key', 'firstNewKey', milliseconds, ''],
  ['Edit to that mark, p95', 'newKey', milliseconds, ''],
  ['Peak memory after it', 'peakWithNewKey', mebibytes, '400 MiB'],
];

const GROWTH_LIMITS: [label: string, key: keyof Measurements, limit?: number][] = [
  ['cold `check`', 'check'],
  ['completion', 'completion', 2],
  ['hover', 'hover', 2],
  ['diagnostics', 'diagnostics', 2],
  ['preview', 'preview', 2],
];

function markdown(rows: string[][]): string {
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

/** A Markdown table with a column for each project, and a row for each measure that was taken. */
export function table(results: ReadonlyMap<string, Measurements>): string {
  const projects = [...results.values()];
  return markdown([
    ['Measure', ...results.keys(), 'Target'],
    ...ROWS.filter(([, key]) => projects.some((all) => all[key] !== undefined)).map(
      ([label, key, format, target]) => [
        label,
        ...projects.map((all) => (all[key] === undefined ? '-' : format(all[key], all))),
        target,
      ],
    ),
  ]);
}

export function rowsTable(times: RowTimes): string {
  const row = (label: string, own: number, real: number | undefined) => [
    label,
    milliseconds(own),
    ...(real ? [milliseconds(real), `${(own / real).toFixed(1)}×`] : ['-', '-']),
    '3×',
  ];
  return markdown([
    [`${count(ROW_COUNT)} rows`, '`preview`', 'The real library', 'Ratio', 'Target'],
    row('Deserializing', times.deserialize, times.realDeserialize),
    row('Serializing', times.serialize, times.realSerialize),
  ]);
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
