import { watch, type FSWatcher } from 'node:fs';
import { posix } from 'node:path';
import { usesJms } from '../../../shared/src/index';
import type { Workspace } from '../../../shared/src/project/workspace';
import { nodeFileSystem } from '../node-file-system';

/** Well below the watches that Linux allows a user by default. */
const MAX_FOLDERS = 4000;
const BATCH_MS = 50;

/**
 * Watches the projects' own folders for a client that cannot. A recursive watch would also walk
 * `vendor/` and `node_modules`, so each folder gets a plain one.
 */
export class DiskWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();
  private readonly seen = new WeakSet<readonly string[]>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly onChange: (paths: string[]) => void,
  ) {}

  /** Starts to watch the folders that have gained a file of a project. */
  update(): void {
    for (const project of this.workspace.projects()) {
      this.watchFolder(project.root);
      const files = project.ownFiles();
      if (this.seen.has(files) || !usesJms(project)) continue;
      this.seen.add(files);
      if (project.composer.vendorDirectory) this.watchFolder(`${project.composer.vendorDirectory}/composer`);
      for (const file of files) {
        for (
          let folder = posix.dirname(file);
          folder.length > project.root.length;
          folder = posix.dirname(folder)
        ) {
          this.watchFolder(folder);
        }
      }
    }
  }

  stop(): void {
    clearTimeout(this.timer);
    for (const folder of [...this.watchers.keys()]) this.forget(folder);
  }

  private watchFolder(folder: string): void {
    if (this.watchers.has(folder) || this.watchers.size >= MAX_FOLDERS) return;
    try {
      const watcher = watch(folder, { persistent: false }, (_event, name) =>
        this.note(name ? `${folder}/${name}` : folder),
      );
      this.watchers.set(
        folder,
        watcher.on('error', () => this.forget(folder)),
      );
    } catch {
      // The folder is gone already, or the system has no watch left: saved and opened files are still seen.
    }
  }

  private forget(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  private note(path: string): void {
    // A watch does not survive its folder being replaced, and a new folder may still be empty.
    this.forget(path);
    const isOwnFolder =
      !/\/(\.[^/]*|node_modules|vendor|var)$/.test(path) && nodeFileSystem.stat(path)?.kind === 'directory';
    if (isOwnFolder) this.watchFolder(path);
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const paths = [...this.changed];
      this.changed.clear();
      this.onChange(paths);
    }, BATCH_MS);
  }
}
