import {
  childPath,
  createWorkspace,
  isWithin,
  relativePath,
  type Workspace,
} from '../../../shared/src/index';
import { nodeFileSystem } from '../node-file-system';
import { askGit } from './repository';
import { RevisionFileSystem } from './revision-file-system';
import type { Revision } from './revisions';
import { GitFailure } from './run-git';

/** The files that a sparse checkout tracks and does not have. They are not deleted. */
function notCheckedOut(repository: string): Set<string> {
  if (askGit(repository, ['config', '--bool', 'core.sparseCheckout'])?.trim() !== 'true') return new Set();
  const lines = askGit(repository, ['ls-files', '-t', '-z'])?.split('\0') ?? [];
  const skipped = lines.flatMap((line) =>
    line.startsWith('S ') ? childPath(repository, line.slice(2)) : [],
  );
  return new Set(skipped.filter((path) => !nodeFileSystem.stat(path)));
}

/** A folder as a revision has it. The PHP grammar must be loaded. */
export class OpenRevision {
  readonly workspace: Workspace;
  private readonly files: RevisionFileSystem;
  private readonly leftOut: ReadonlySet<string>;

  constructor(
    readonly revision: Revision,
    private readonly folder: string,
    { isComparedWithDisk, twin }: { readonly isComparedWithDisk: boolean; readonly twin?: Workspace },
  ) {
    this.leftOut = isComparedWithDisk ? notCheckedOut(revision.repository) : new Set();
    this.files = new RevisionFileSystem(revision, folder, this.leftOut);
    this.workspace = createWorkspace(this.files, twin);
    this.workspace.setFolders([folder]);
  }

  get isIncomplete(): boolean {
    return this.files.blobs.missing.size > 0;
  }

  /** Call it before a result is shown: one that rests on only some of the files must not pass for a whole one. */
  ensureComplete(): void {
    const { repository, name, commit } = this.revision;
    const [first, ...others] = this.files.blobs.missing;
    if (first === undefined) return;
    const files =
      relativePath(repository, first) + (others.length > 0 ? ` and ${others.length} more files` : '');
    throw new GitFailure(
      `This clone lacks the content of ${files} in ${name}, and JMS Lens fetches nothing. In a partial clone, run "git diff --stat ${commit}" first.`,
    );
  }

  /** What of the folder is not compared, a sentence each. */
  notes(): string[] {
    const { repository, name } = this.revision;
    const isInFolder = (path: string): boolean => isWithin(nodeFileSystem.realPath(this.folder), path);
    const notes = [...this.files.tree.entries.values()]
      .filter(({ kind, path }) => kind === 'submodule' && isInFolder(path))
      .map(
        ({ path }) =>
          `The submodule ${relativePath(repository, path)} is not compared: its commit in ${name} is not here. Run "git submodule update --init".`,
      );
    if ([...this.leftOut].some(isInFolder))
      notes.push('This is a sparse checkout. The files that it leaves out are not compared.');
    return notes;
  }
}
