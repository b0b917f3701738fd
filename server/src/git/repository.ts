import { existsSync } from 'node:fs';
import { ancestorsOf, childPath } from '../../../shared/src/index';
import { GitFailure, runGit } from './run-git';

export function isRepository(folder: string): boolean {
  return existsSync(childPath(folder, '.git'));
}

/** The top of the working tree that holds a folder. It needs no git. */
export function repositoryAround(folder: string): string | undefined {
  return [folder, ...ancestorsOf(folder)].find(isRepository);
}

/** What a command that only reads prints. Undefined where git is not installed, or fails. */
export function askGit(folder: string, args: readonly string[]): string | undefined {
  try {
    const { isOk, output } = runGit(folder, args);
    return isOk ? output.toString() : undefined;
  } catch (error) {
    if (error instanceof GitFailure) return undefined;
    throw error;
  }
}

/** Whether a path that is gone from the disk is in the history or the index. */
export function isKnownToGit(path: string): boolean {
  const repository = repositoryAround(path);
  if (repository === undefined) return false;
  return Boolean(
    askGit(repository, ['ls-files', '--', path]) ||
    askGit(repository, ['rev-list', '-1', 'HEAD', '--', path]),
  );
}
