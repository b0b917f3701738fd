import { posix } from 'node:path';

const DRIVE = /^\/?([a-zA-Z]):(?=[/\\]|$)/;
const NETWORK_SHARE = /^(?:\\\\|\/\/)[^/\\]/;

/** The core's spelling of a path: `/` only, no `.` or `..`, no closing slash, and a lower-case drive letter. */
export function normalizePath(path: string): string {
  const drive = DRIVE.exec(path);
  const prefix = drive ? `${drive[1]?.toLowerCase()}:` : NETWORK_SHARE.test(path) ? '/' : '';
  const rest = prefix === '' ? path : path.slice(drive?.[0].length ?? 1).replaceAll('\\', '/') || '/';
  const normal = posix.normalize(rest);
  return prefix + (normal.length > 1 && normal.endsWith('/') ? normal.slice(0, -1) : normal);
}

/** Use this rather than `posix.resolve`, which takes `c:/app` for a relative path. */
export function resolvePath(directory: string, path: string): string {
  const isAbsolute = path.startsWith('/') || DRIVE.test(path) || NETWORK_SHARE.test(path);
  return normalizePath(isAbsolute ? path : childPath(directory, path.replaceAll('\\', '/')));
}

export function childPath(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** Undefined for the root of a file system. */
export function parentPath(path: string): string | undefined {
  const slash = path.lastIndexOf('/');
  if (slash < 0 || slash === path.length - 1) return undefined;
  return path.slice(0, slash === path.indexOf('/') ? slash + 1 : slash);
}

/** Nearest first. */
export function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  for (let parent = parentPath(path); parent !== undefined; parent = parentPath(parent))
    ancestors.push(parent);
  return ancestors;
}

/** A directory is within itself. */
export function isWithin(directory: string, path: string): boolean {
  if (!path.startsWith(directory)) return false;
  return path.length === directory.length || path[directory.length] === '/' || directory.endsWith('/');
}

/** For a path within the directory. */
export function relativePath(directory: string, path: string): string {
  return path.slice(directory.endsWith('/') ? directory.length : directory.length + 1);
}

export function isPhpPath(path: string): boolean {
  return path.endsWith('.php');
}

/** A path for messages: relative where it is within the root. */
export function displayPath(root: string, path: string): string {
  return isWithin(root, path) ? relativePath(root, path) || '.' : path;
}
