import type { DirectoryEntry } from '../file-system';
import { childPath, isWithin } from '../paths';

const MAX_DEPTH = 100;

interface Directories {
  entries(directory: string): readonly DirectoryEntry[];
  realPath(path: string): string;
}

/**
 * The files below `root` that `accept` lets through, which also decides about directories. Links come last,
 * and are not followed to a place that the walk covers anyway: that ends loops, and lists each file once.
 */
export function walkFiles(
  directories: Directories,
  root: string,
  accept: (path: string, entry: DirectoryEntry) => boolean,
): string[] {
  const files: string[] = [];
  const links: { path: string; entry: DirectoryEntry }[] = [];
  const visit = (path: string, kind: DirectoryEntry['kind'], depth: number): void => {
    if (kind === 'file') files.push(path);
    if (kind === 'file' || depth > MAX_DEPTH) return;
    for (const entry of directories.entries(path)) {
      const child = childPath(path, entry.name);
      if (!accept(child, entry)) continue;
      if (entry.isLink) links.push({ path: child, entry });
      else visit(child, entry.kind, depth + 1);
    }
  };
  visit(root, 'directory', 0);
  if (links.length === 0) return files;

  const covered = [directories.realPath(root)];
  for (const { path, entry } of links) {
    const target = directories.realPath(path);
    if (covered.some((place) => isWithin(place, target) || isWithin(target, place))) continue;
    covered.push(target);
    visit(path, entry.kind, 0);
  }
  return files;
}
