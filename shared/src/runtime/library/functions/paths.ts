import { PhpArray } from '../../value';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';

export const PathInfo = { DIRNAME: 1, BASENAME: 2, EXTENSION: 4, FILENAME: 8, ALL: 15 };

function basename(path: string): string {
  return path.split('/').findLast(Boolean) ?? '';
}

function dirname(path: string): string {
  const segments = path.split('/');
  const name = segments.findLastIndex(Boolean);
  const parent = segments.slice(0, Math.max(name, 0)).findLastIndex(Boolean);
  if (parent >= 0) return segments.slice(0, parent + 1).join('/');
  return path.startsWith('/') ? '/' : path && '.';
}

function pathParts(path: string, flags: number): PhpArray {
  const name = basename(path);
  const dot = name.lastIndexOf('.');
  const parts = new PhpArray();
  if (flags & PathInfo.DIRNAME && path) parts.set('dirname', dirname(path));
  if (flags & PathInfo.BASENAME) parts.set('basename', name);
  if (flags & PathInfo.EXTENSION && dot >= 0) parts.set('extension', name.slice(dot + 1));
  if (flags & PathInfo.FILENAME) parts.set('filename', dot >= 0 ? name.slice(0, dot) : name);
  return parts;
}

/** These only take a text apart, as PHP does on Unix. */
export const pathFunctions: readonly FunctionEntry[] = [
  define('basename', { path: p.string, suffix: p.optional(p.string, '') }, ({ path, suffix }) => {
    const name = basename(path);
    return name !== suffix && name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
  }),
  define('dirname', { path: p.string, levels: p.optional(p.int, 1) }, ({ path, levels }, call) => {
    if (levels < 1) throw call.invalid('levels', 'must be greater than or equal to 1');
    let result = path;
    for (let level = 0; level < levels && result !== dirname(result); level++) {
      call.host.spend(result.length);
      result = dirname(result);
    }
    return result;
  }),
  define('pathinfo', { path: p.string, flags: p.optional(p.int, PathInfo.ALL) }, ({ path, flags }) => {
    const parts = pathParts(path, flags);
    return flags === PathInfo.ALL ? parts : (parts.values()[0] ?? '');
  }),
];
