import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { ancestorsOf, childPath, isWithin } from '../../../../shared/src/index';
import { CannotRun, statsOf } from '../command';
import { isKnownToGit } from '../../git/repository';
import { absolutePath } from '../paths';
import { printMessage } from '../streams';

/** A file or a folder that `check` was given. */
export interface Target {
  readonly path: string;
  readonly isFolder: boolean;
}

/** A list of changed files holds deleted ones too. Any other missing path is a slip, which must not pass. */
export function targetArguments(names: readonly string[]): Target[] {
  return (names.length > 0 ? names : ['.']).flatMap((name) => {
    const [path, stats] = [absolutePath(name), statsOf(name)];
    if (stats) return [{ path, isFolder: stats.isDirectory() }];
    if (name === '' || !isKnownToGit(path)) throw new CannotRun(`"${name}" does not exist.`);
    printMessage(`Skipped ${name}: it was deleted.`);
    return [];
  });
}

/** Where the paths of the JSON report and of a new baseline start. */
export function baseFolderOf(targets: readonly Target[], names: readonly string[]): string {
  return names.length === 1 && targets[0]?.isFolder ? targets[0].path : absolutePath('.');
}

function isProject(folder: string): boolean {
  return ['composer.json', 'jms-lens.json'].some((name) => existsSync(childPath(folder, name)));
}

/** A file is judged as a check of the current project would judge it, and else within the project around it. */
export function folderToOpen({ path, isFolder }: Target): string {
  if (isFolder) return path;
  const here = absolutePath('.');
  if (isWithin(here, path) && isProject(here)) return here;
  return ancestorsOf(path).find(isProject) ?? (isWithin(here, path) ? here : posix.dirname(path));
}
