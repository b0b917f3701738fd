import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { extname } from 'node:path';
import { childPath, normalizePath, type DirectoryEntry, type FileSystem } from '../../shared/src/index';
import { causeOf, errorCodeOf } from './system-errors';

/** Opening a named pipe must not wait for a writer. Windows has no such flag. */
const READ_WITHOUT_WAITING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** The errors of a path at which there is no file or folder of the wanted kind. */
const NOT_THERE = /^(?:ENOENT|ENOTDIR|EISDIR|ELOOP|ENAMETOOLONG|ESPIPE|ENXIO|ERR_INVALID_ARG_VALUE)$/;

/** A file may vanish, or be forbidden, at any moment. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const failures = new Map<string, string>();

/** The files and folders that are there but could not be read when last tried, with the causes. */
export const readFailures: ReadonlyMap<string, string> = failures;

function whyReadingFailed(path: string, error: unknown): string | undefined {
  const code = errorCodeOf(error);
  // Node lists such a name with replacement characters, under which it cannot be opened.
  if (code === 'ENOENT' && path.includes('\ufffd')) return 'its name is not UTF-8';
  return NOT_THERE.test(code) ? undefined : causeOf(error);
}

/** Like `attempt`, but what is there and cannot be read is remembered. */
function attemptReading<Result>(path: string, read: () => Result): Result | undefined {
  failures.delete(path);
  try {
    return read();
  } catch (error) {
    const cause = whyReadingFailed(path, error);
    if (cause !== undefined) failures.set(path, cause);
    return undefined;
  }
}

/** Nearly every file fits, which spares asking for its size and making a buffer for it. */
const firstBytes = Buffer.allocUnsafe(64 * 1024);

function readFile(path: string, maxSize = Infinity): Uint8Array | undefined {
  const descriptor = openSync(path, READ_WITHOUT_WAITING);
  try {
    // Reading at a position fails on a pipe or a terminal, and so takes nothing from them.
    const length = fill(descriptor, firstBytes);
    if (length > 0 && length < firstBytes.length)
      return length > maxSize ? undefined : firstBytes.subarray(0, length);
    const stats = fstatSync(descriptor);
    if (!stats.isFile() || stats.size > maxSize) return undefined;
    const bytes = Buffer.allocUnsafe(stats.size);
    return bytes.subarray(0, fill(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

const PAGE_SIZE = 4096;

function fill(descriptor: number, bytes: Buffer): number {
  let length = 0;
  while (length < bytes.length) {
    const count = readSync(descriptor, bytes, length, bytes.length - length, length);
    if (count === 0) break;
    length += count;
    // Only at the end of a file does a read give less than a page, which spares most files a second one.
    if (count < PAGE_SIZE) break;
  }
  return length;
}

function kindOf(entry: { isFile(): boolean; isDirectory(): boolean }): DirectoryEntry['kind'] | undefined {
  return entry.isFile() ? 'file' : entry.isDirectory() ? 'directory' : undefined;
}

function stat(path: string): ReturnType<FileSystem['stat']> {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  const kind = stats && kindOf(stats);
  return kind && { kind, size: stats.size };
}

/** A link into a forbidden folder stays listed, by the look of its name, so that reading it fails aloud. */
function kindBehindLink(path: string): DirectoryEntry['kind'] | undefined {
  try {
    return kindOf(statSync(path));
  } catch (error) {
    if (NOT_THERE.test(errorCodeOf(error))) return undefined;
    return extname(path) === '' ? 'directory' : 'file';
  }
}

function readDirectory(path: string): DirectoryEntry[] {
  const entries: DirectoryEntry[] = [];
  for (const entry of readdirSync(path, { withFileTypes: true })) {
    const isLink = entry.isSymbolicLink();
    const kind = isLink ? kindBehindLink(childPath(path, entry.name)) : kindOf(entry);
    if (kind) entries.push({ name: entry.name, kind, isLink });
  }
  return entries;
}

export const nodeFileSystem: FileSystem = {
  readFile: (path, maxSize) => attemptReading(path, () => readFile(path, maxSize)),
  readDirectory: (path) => attemptReading(path, () => readDirectory(path)) ?? [],
  stat,
  whyUnreadable: (path) => failures.get(path),
  realPath: (path) => attempt(() => normalizePath(realpathSync.native(path))) ?? path,
};
