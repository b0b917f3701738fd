import { posix } from 'node:path';
import {
  ancestorsOf,
  childPath,
  isWithin,
  manifestIn,
  usesJms,
  type Project,
} from '../../../shared/src/index';
import { nodeFileSystem } from '../node-file-system';
import { FolderWatches } from './folder-watches';
import type { Session } from './session';

const BATCH_MS = 50;

function foldersOf(root: string, files: readonly string[]): Set<string> {
  const folders = new Set([root]);
  for (const file of files) {
    for (
      let folder = posix.dirname(file);
      folder.length > root.length && !folders.has(folder);
      folder = posix.dirname(folder)
    ) {
      folders.add(folder);
    }
  }
  return folders;
}

/**
 * Watches what the client does not: the projects' own folders beyond its reach, and Composer's records, since
 * editors are often told to leave `vendor/` out. A recursive watch would also walk `vendor/` and
 * `node_modules`, so each folder gets a plain one.
 */
export class DiskWatcher {
  private readonly watches = new FolderWatches((folder, path) => this.note(folder, path));
  /** Every change in these is reported. */
  private readonly ownFolders = new Set<string>();
  /** Each project's `vendor/composer`. Of the folders above, only the way to it matters. */
  private readonly recordFolders = new Set<string>();
  private readonly changed = new Set<string>();
  private seenFiles = new WeakSet<readonly string[]>();
  private seenFolders: readonly string[] | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly session: Pick<Session, 'workspace' | 'folders'>,
    private readonly clientWatches: boolean,
    private readonly onChange: (paths: string[]) => void,
  ) {}

  /** Starts to watch the folders that have gained a file of a project. */
  update(): void {
    const { workspace, folders } = this.session;
    if (this.seenFolders !== folders.all) this.clear();
    this.seenFolders = folders.all;
    for (const project of workspace.projects()) {
      this.watchRecords(project);
      this.watchOwn(project.root);
      const files = project.ownFiles();
      if (this.seenFiles.has(files) || !usesJms(project)) continue;
      this.seenFiles.add(files);
      for (const folder of foldersOf(project.root, files)) this.watchOwn(folder);
    }
  }

  stop(): void {
    clearTimeout(this.timer);
    this.clear();
  }

  private clear(): void {
    this.watches.clear();
    this.ownFolders.clear();
    this.recordFolders.clear();
    this.seenFiles = new WeakSet();
  }

  private watchRecords({ files, root }: Project): void {
    const vendor = manifestIn(files, root)?.vendorDirectory;
    if (vendor === undefined) return;
    const records = childPath(vendor, 'composer');
    this.recordFolders.add(records);
    const between = ancestorsOf(records).filter((folder) => !isWithin(folder, root));
    for (const folder of [root, ...between.reverse(), records]) this.watches.add(folder);
  }

  private watchOwn(folder: string): void {
    if (this.clientWatches && this.session.folders.contain(folder)) return;
    this.ownFolders.add(folder);
    this.watches.add(folder);
  }

  private note(folder: string, path: string): void {
    const leadsToRecords = [...this.recordFolders].some((records) => isWithin(path, records));
    if (leadsToRecords || this.recordFolders.has(folder)) return this.report(path);
    if (!this.ownFolders.has(folder)) return;
    // A new folder may still be empty, so that no file of the project leads to it.
    const isOwnFolder =
      !/\/(\.[^/]*|node_modules|vendor|var)$/.test(path) && nodeFileSystem.stat(path)?.kind === 'directory';
    if (isOwnFolder) this.watchOwn(path);
    this.report(path);
  }

  private report(path: string): void {
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const paths = [...this.changed];
      this.changed.clear();
      this.onChange(paths);
    }, BATCH_MS);
  }
}
