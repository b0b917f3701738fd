import { watch, type FSWatcher } from 'node:fs';
import { childPath, isWithin } from '../../../shared/src/index';

/** Well below the watches that Linux allows a user by default. */
const MAX_FOLDERS = 4000;

/** Plain watches of single folders, which need not exist yet, and may be deleted and made again. */
export class FolderWatches {
  private readonly wanted = new Set<string>();
  private readonly watchers = new Map<string, FSWatcher>();

  constructor(private readonly onChange: (folder: string, path: string) => void) {}

  add(folder: string): void {
    this.wanted.add(folder);
    if (this.watchers.has(folder) || this.watchers.size >= MAX_FOLDERS) return;
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        const path = name ? childPath(folder, name) : folder;
        if (event === 'rename' && this.wanted.has(path)) this.renewWithin(path);
        this.onChange(folder, path);
      });
      this.watchers.set(
        folder,
        watcher.on('error', () => this.close(folder)),
      );
    } catch {
      // The folder is missing, or the system has no watch left: saved and opened files are still seen.
    }
  }

  clear(): void {
    for (const folder of this.wanted) this.close(folder);
    this.wanted.clear();
  }

  /** A watch does not survive its folder, or one above it, being replaced. */
  private renewWithin(path: string): void {
    for (const folder of [...this.wanted].filter((each) => isWithin(path, each))) {
      this.close(folder);
      this.add(folder);
    }
  }

  private close(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}
