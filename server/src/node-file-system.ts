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
import { childPath, normalizePath, type DirectoryEntry, type FileSystem } from '../../shared/src/index';

/** Opening a named pipe must not wait for a writer. Windows has no such flag. */
const READ_WITHOUT_WAITING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** A file may vanish, or be forbidden, at any moment. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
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

function fill(descriptor: number, bytes: Buffer): number {
  let length = 0;
  while (length < bytes.length) {
    const count = readSync(descriptor, bytes, length, bytes.length - length, length);
    if (count === 0) break;
    length += count;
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

function readDirectory(path: string): DirectoryEntry[] {
  return readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
    const isLink = entry.isSymbolicLink();
    const kind = isLink ? stat(childPath(path, entry.name))?.kind : kindOf(entry);
    return kind ? [{ name: entry.name, kind, isLink }] : [];
  });
}

export const nodeFileSystem: FileSystem = {
  readFile: (path, maxSize) => attempt(() => readFile(path, maxSize)),
  readDirectory: (path) => attempt(() => readDirectory(path)) ?? [],
  stat,
  realPath: (path) => attempt(() => normalizePath(realpathSync.native(path))) ?? path,
};
