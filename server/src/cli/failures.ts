import { whyNotRead } from '../../../shared/src/index';
import { nodeFileSystem, readFailures } from '../node-file-system';
import { gitIgnoreFrom } from '../git/ignore';
import { repositoryAround } from '../git/repository';
import { pathFromHere } from './paths';
import { printMessage } from './streams';

/** A part of a command's job that was not done. It makes the exit status 2. */
export interface Failure {
  readonly path: string;
  readonly message: string;
}

const printed = new Set<string>();

/** Prints each failure once, however often it is met. */
export function printFailure({ path, message }: Failure): void {
  const line = `jms-lens: ${pathFromHere(path)}: ${message}`;
  if (!printed.has(line)) printMessage(line);
  printed.add(line);
}

/**
 * What the command has tried to read, and could not. Of what git ignores only `vendor/` counts:
 * a database's folder that belongs to another user must not fail every run.
 */
export function unreadFiles(): Failure[] {
  const isIgnored = (path: string): boolean =>
    gitIgnoreFrom(repositoryAround(path)).ignores(path, nodeFileSystem.stat(path)?.kind === 'directory');
  return [...readFailures]
    .filter(([path]) => /\/vendor(?:\/|$)/.test(path) || !isIgnored(path))
    .map(([path, cause]) => ({ path, message: whyNotRead(cause) }));
}

export function distinctFailures(failures: readonly Failure[]): Failure[] {
  return [...new Map(failures.map((failure) => [JSON.stringify(failure), failure])).values()];
}
