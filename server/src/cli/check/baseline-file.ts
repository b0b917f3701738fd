import { readFileSync } from 'node:fs';
import { decodeFile, messageOf } from '../../../../shared/src/index';
import { causeOf } from '../../system-errors';
import { CannotRun, statsOf } from '../command';
import { jsonText } from '../escape';
import { fileArgument } from '../input-file';
import { writeOutput } from '../streams';
import { createFile, replaceFile } from '../write-file';

const FORMAT_VERSION = 1;

/** A known fault. It is told by its line's text, so that neither moved lines nor reworded messages lose it. */
export interface KnownFault {
  readonly file: string;
  readonly code: string;
  readonly source: string;
}

export interface Baseline {
  /** Where the files' paths start, from the baseline's own folder. Not every baseline says. */
  readonly base?: string;
  readonly faults: readonly KnownFault[];
}

/** Where a baseline is about to be recorded, and what is there now. */
export interface Destination {
  readonly path: string;
  readonly bytes?: Uint8Array;
  readonly baseline?: Baseline;
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}

function isFault(value: unknown): value is KnownFault {
  return ['file', 'code', 'source'].every((name) => typeof fieldOf(value, name) === 'string');
}

function parseBaseline(path: string, text: string, advice = ''): Baseline {
  try {
    const content: unknown = JSON.parse(text);
    const [base, faults] = [fieldOf(content, 'base'), fieldOf(content, 'faults')];
    if (fieldOf(content, 'version') !== FORMAT_VERSION)
      throw new Error(`its "version" is not ${FORMAT_VERSION}`);
    if (!Array.isArray(faults) || !faults.every(isFault)) throw new Error('its "faults" are malformed');
    return { faults, ...(typeof base === 'string' && { base }) };
  } catch (error) {
    throw new CannotRun(`"${path}" is not a baseline that this release reads: ${messageOf(error)}.${advice}`);
  }
}

export function readBaseline(path: string): Baseline {
  return parseBaseline(path, fileArgument(path));
}

function orCannotWrite<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new CannotRun(`Cannot write the baseline "${path}": ${causeOf(error)}.`);
  }
}

/** Refuses a path that holds anything but a baseline or an empty file. */
export function destinationAt(path: string): Destination {
  const stats = path === '-' ? undefined : statsOf(path);
  if (!stats) return { path };
  if (!stats.isFile()) throw new CannotRun(`"${path}" is not a file. For standard output, give "-".`);
  const bytes = orCannotWrite(path, () => readFileSync(path));
  const { text } = decodeFile(bytes);
  if (text.trim() === '') return { path, bytes };
  return {
    path,
    bytes,
    baseline: parseBaseline(path, text, ' It is left as it is; name another file, or delete it.'),
  };
}

export function writeBaseline({ path, bytes: old }: Destination, baseline: Baseline): void {
  const bytes = Buffer.from(jsonText({ version: FORMAT_VERSION, ...baseline }));
  if (path === '-') writeOutput(bytes);
  else orCannotWrite(path, () => (old ? replaceFile(path, old, bytes) : createFile(path, bytes)));
}
