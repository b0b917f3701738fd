import { posix } from 'node:path';
import { childPath } from '../../../shared/src/index';
import { isRepository } from './repository';
import type { Revision } from './revisions';
import { GitFailure, runGit } from './run-git';

export interface TreeEntry {
  /** A `submodule` is one whose commit is not there to be read. Any other is a `directory`. */
  readonly kind: 'file' | 'link' | 'directory' | 'submodule';
  readonly path: string;
  readonly id: string;
  /** The repository that has the object. */
  readonly repository: string;
}

const KINDS = new Map<string, TreeEntry['kind']>([
  ['040000', 'directory'],
  ['120000', 'link'],
  ['160000', 'submodule'],
]);

/** What a commit holds, by the paths that a checkout would have. No file's content is read for it. */
export class Tree {
  readonly entries = new Map<string, TreeEntry>();
  private readonly names = new Map<string, string[]>();

  constructor({ repository, commit, name }: Revision) {
    if (!this.list(repository, commit))
      throw new GitFailure(
        `This clone lacks the folders of ${name}. If it is a partial one, fetch them with "git diff --stat ${commit}".`,
      );
  }

  namesIn(directory: string): readonly string[] {
    return this.names.get(directory) ?? [];
  }

  private list(repository: string, commit: string): boolean {
    const { isOk, output } = runGit(repository, ['ls-tree', '-r', '-t', '-z', '--full-tree', commit]);
    if (!isOk) return false;
    this.entries.set(repository, { kind: 'directory', path: repository, id: commit, repository });
    for (const line of output.toString().split('\0').slice(0, -1)) {
      const tab = line.indexOf('\t');
      const [mode = '', , id = ''] = line.slice(0, tab).split(' ');
      const path = childPath(repository, line.slice(tab + 1));
      const kind = KINDS.get(mode) ?? 'file';
      this.add({ kind, path, id, repository });
      if (kind === 'submodule' && isRepository(path)) this.list(path, id);
    }
    return true;
  }

  private add(entry: TreeEntry): void {
    const [directory, name] = [posix.dirname(entry.path), posix.basename(entry.path)];
    this.entries.set(entry.path, entry);
    const siblings = this.names.get(directory);
    if (siblings) siblings.push(name);
    else this.names.set(directory, [name]);
  }
}
