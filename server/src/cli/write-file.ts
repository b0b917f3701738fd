// Every file that a command writes has all of its new content afterwards, or all of its old.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, errorCodeOf } from '../system-errors';

/** The folder is read-only, the owner cannot be kept, or the file is mounted by itself. */
const CANNOT_SWAP = /^(?:EACCES|EPERM|EROFS|EBUSY|EXDEV|EINVAL|ENOTSUP)$/;

function withFile(descriptor: number, use: (descriptor: number) => void): void {
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a file beside `path`, and lets it take that name in one step if `beforeSwap` does not throw. */
function swapIn(path: string, bytes: Uint8Array, like?: Stats, beforeSwap?: () => void): void {
  const temporary = join(dirname(path), `.jms-lens-${process.pid}-${Date.now()}.tmp`);
  const created = openSync(temporary, 'wx', like ? 0o600 : 0o666);
  try {
    withFile(created, (descriptor) => {
      writeFileSync(descriptor, bytes);
      if (like) {
        const { uid, gid } = fstatSync(descriptor);
        if (uid !== like.uid || gid !== like.gid) fchownSync(descriptor, like.uid, like.gid);
        fchmodSync(descriptor, like.mode & 0o7777);
      }
      fsyncSync(descriptor);
    });
    beforeSwap?.();
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Claims further room first, so that a full disk shows before an old byte is touched. A failure is undone. */
function overwrite(descriptor: number, old: Uint8Array, bytes: Uint8Array): void {
  let at = 0;
  const fill = (source: Uint8Array, start: number, end: number): void => {
    for (at = start; at < end;) at += writeSync(descriptor, source, at, end - at, at);
  };
  let isOldTouched = false;
  try {
    fill(bytes, old.length, bytes.length);
    isOldTouched = true;
    fill(bytes, 0, Math.min(old.length, bytes.length));
    fsyncSync(descriptor);
    ftruncateSync(descriptor, bytes.length);
  } catch (error) {
    try {
      if (isOldTouched) fill(old, 0, at);
      if (bytes.length > old.length) ftruncateSync(descriptor, old.length);
    } catch {
      throw new Error(`${causeOf(error)}, and its old content could not be put back`, { cause: error });
    }
    throw error;
  }
}

/** Replaces a file that still holds `old`. It keeps its mode, its owner, and the links that lead to it. */
export function replaceFile(path: string, old: Uint8Array, bytes: Uint8Array): void {
  const real = realpathSync(path);
  const ensureUnchanged = (): void => {
    if (!readFileSync(real).equals(old)) throw new Error('it has changed on disk in the meantime');
  };
  // A swap alone would go past a file's write protection.
  withFile(openSync(real, 'r+'), (descriptor) => {
    const stats = fstatSync(descriptor);
    try {
      if (stats.nlink === 1) return swapIn(real, bytes, stats, ensureUnchanged);
    } catch (error) {
      if (!CANNOT_SWAP.test(errorCodeOf(error))) throw error;
    }
    ensureUnchanged();
    overwrite(descriptor, old, bytes);
  });
}

/** For a path where no file is yet. A link there stays, and the file is made where it points. */
export function createFile(path: string, bytes: Uint8Array): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
    createFile(resolve(realpathSync(dirname(path)), readlinkSync(path)), bytes);
  else swapIn(path, bytes);
}
