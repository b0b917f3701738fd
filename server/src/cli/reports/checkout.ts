// CI services name a file by its path in the checkout, and follow a result from one run to the next by a fingerprint.
import { createHash } from 'node:crypto';
import { repositoryAround } from '../../git/repository';
import { absolutePath, pathBelow } from '../paths';
import type { ReportEntry } from './report';

/** The folder that an environment variable names, if it is set. */
export function folderFrom(variable: string): string | undefined {
  const value = process.env[variable];
  return value ? absolutePath(value) : undefined;
}

/** The first of the repository, the service's folder and the current one that holds all of a report. */
export function checkoutOf(
  { folder, entries }: { folder: string; entries: readonly ReportEntry[] },
  variable: string,
): string {
  const paths = [...new Set(entries.map(({ path }) => path))];
  const roots = [
    repositoryAround(folder),
    folderFrom(variable),
    absolutePath('.'),
    repositoryAround(paths[0] ?? folder),
  ];
  return roots.find((root) => root !== undefined && paths.every((path) => pathBelow(root, path))) ?? folder;
}

/** Gives entries, asked in order, fingerprints that survive moved lines and reworded messages. No two are equal. */
export function fingerprinter(checkout: string): (entry: ReportEntry) => string {
  const seen = new Map<string, number>();
  return ({ path, code, identity }) => {
    const key = JSON.stringify([pathBelow(checkout, path) ?? path, code, identity]);
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return createHash('sha256').update(`${key}${count}`).digest('hex').slice(0, 32);
  };
}
