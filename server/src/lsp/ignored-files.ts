import { posix } from 'node:path';
import { isWithin } from '../../../shared/src/index';
import { GitIgnore } from '../git/ignore';
import { repositoryAround } from '../git/repository';
import type { Documents } from './documents';
import type { Folders } from './folders';

/** The files that get no diagnostics because git ignores them. To open a file or a folder is to ask for it. */
export class IgnoredFiles {
  private readonly byFolder = new Map<string, GitIgnore>();

  constructor(
    private readonly folders: Folders,
    private readonly documents: Documents,
  ) {}

  has(path: string): boolean {
    const around = this.folders.all.filter((folder) => isWithin(folder, path));
    return (
      this.documents.versionOf(path) === undefined &&
      around.length > 0 &&
      around.every((folder) => this.patternsFor(folder).ignores(path))
    );
  }

  filesChanged(paths: readonly string[]): void {
    if (paths.some((path) => posix.basename(path) === '.gitignore')) this.byFolder.clear();
  }

  private patternsFor(folder: string): GitIgnore {
    let patterns = this.byFolder.get(folder);
    if (!patterns) {
      patterns = new GitIgnore(repositoryAround(folder) ?? folder);
      // As with a repository of dotfiles at home, which ignores `*`.
      if (patterns.ignores(folder, true)) patterns = new GitIgnore(folder);
      this.byFolder.set(folder, patterns);
    }
    return patterns;
  }
}
