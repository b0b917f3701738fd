import { writeFileSync } from 'node:fs';
import { messageOf } from '../../../shared/src/index';
import { CannotRun } from './command';
import { fileArgument } from './input-file';
import type { ReportEntry } from './reports/report';

const FORMAT_VERSION = 1;

/** A known fault. It is told by its line's text, so that neither moved lines nor reworded messages lose it. */
interface BaselineEntry {
  readonly file: string;
  readonly code: string;
  readonly source: string;
}

function entryOf({ file, code, sourceLine }: ReportEntry): BaselineEntry {
  return { file, code, source: sourceLine.trim() };
}

function keyOf({ file, code, source }: BaselineEntry): string {
  return JSON.stringify([file, code, source]);
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}

function isEntry(value: unknown): value is BaselineEntry {
  return ['file', 'code', 'source'].every((name) => typeof fieldOf(value, name) === 'string');
}

function readBaseline(path: string): BaselineEntry[] {
  const text = fileArgument(path);
  try {
    const content: unknown = JSON.parse(text);
    const faults = fieldOf(content, 'faults');
    if (fieldOf(content, 'version') !== FORMAT_VERSION)
      throw new Error(`its "version" is not ${FORMAT_VERSION}`);
    if (!Array.isArray(faults) || !faults.every(isEntry)) throw new Error('its "faults" are malformed');
    return faults;
  } catch (error) {
    throw new CannotRun(`"${path}" is not a baseline that this release reads: ${messageOf(error)}.`);
  }
}

export function recordBaseline(path: string, entries: readonly ReportEntry[]): void {
  try {
    writeFileSync(
      path,
      `${JSON.stringify({ version: FORMAT_VERSION, faults: entries.map(entryOf) }, null, 2)}\n`,
    );
  } catch (error) {
    throw new CannotRun(`Cannot write the baseline: ${messageOf(error)}`);
  }
}

/** Each entry excuses one finding, so a copy of a known fault is still reported. */
export function withoutBaseline(path: string, entries: readonly ReportEntry[]): ReportEntry[] {
  const allowed = new Map<string, number>();
  for (const key of readBaseline(path).map(keyOf)) allowed.set(key, (allowed.get(key) ?? 0) + 1);
  const fresh = entries.filter((entry) => {
    const key = keyOf(entryOf(entry));
    const left = allowed.get(key) ?? 0;
    allowed.set(key, left - 1);
    return left <= 0;
  });
  console.error(`The baseline ${path} holds ${entries.length - fresh.length} of the faults found.`);
  return fresh;
}
