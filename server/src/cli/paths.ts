import { posix, resolve } from 'node:path';
import { isWithin, normalizePath } from '../../../shared/src/index';
import { nodeFileSystem } from '../node-file-system';

/** A path from the command line or the environment, as the core spells it. */
export function absolutePath(path: string): string {
  return normalizePath(resolve(path));
}

/** The way down from a folder, also where a link leads to one of the two. Undefined for a path outside it. */
export function pathBelow(folder: string, path: string): string | undefined {
  if (isWithin(folder, path)) return posix.relative(folder, path) || '.';
  const [realFolder, real] = [nodeFileSystem.realPath(folder), nodeFileSystem.realPath(path)];
  return isWithin(realFolder, real) ? posix.relative(realFolder, real) || '.' : undefined;
}

/** Terminals resolve a path from the current folder, not from the checked one. */
export function pathFromHere(path: string): string {
  return pathBelow(absolutePath('.'), path) ?? path;
}
