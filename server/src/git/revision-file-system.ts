import { existsSync, lstatSync, readlinkSync } from 'node:fs';
import { posix } from 'node:path';
import {
  childPath,
  parentPath,
  resolvePath,
  type DirectoryEntry,
  type FileSystem,
} from '../../../shared/src/index';
import { nodeFileSystem } from '../node-file-system';
import { Blobs } from './blobs';
import { GitIgnore } from './ignore';
import type { Revision } from './revisions';
import { Tree, type TreeEntry } from './tree';

const MAX_LINKS = 40;

/** Where a path leads: to an entry of the commit, or else to the disk. */
interface Place {
  readonly path: string;
  readonly entry?: TreeEntry;
}

function linkOnDisk(path: string): string | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? readlinkSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function isInstalledVendor(path: string): boolean {
  return path.endsWith('/vendor') && existsSync(path) && existsSync(path.replace(/vendor$/, 'composer.json'));
}

/**
 * The disk as it would be with a revision checked out, which is never done. What a checkout would not touch stays
 * as it is: the installed `vendor/`, ignored files, and everything outside the repository.
 */
export class RevisionFileSystem implements FileSystem {
  readonly tree: Tree;
  readonly blobs: Blobs;
  private readonly ignored: GitIgnore;
  private readonly places = new Map<string, Place | undefined>();

  /** `folder` is the one that will be opened. The files in `leftOut` count as absent. */
  constructor(
    readonly revision: Revision,
    folder: string,
    private readonly leftOut: ReadonlySet<string> = new Set(),
  ) {
    this.tree = new Tree(revision);
    this.blobs = new Blobs(this.tree, nodeFileSystem.realPath(folder));
    this.ignored = new GitIgnore(revision.repository);
  }

  readFile(path: string, maxSize = Infinity): Uint8Array | undefined {
    const place = this.placeOf(path);
    if (!place?.entry) return place && nodeFileSystem.readFile(place.path, maxSize);
    const bytes = place.entry.kind === 'file' ? this.blobs.read(place.entry) : undefined;
    return bytes && bytes.length <= maxSize ? bytes : undefined;
  }

  readDirectory(path: string): DirectoryEntry[] {
    const place = this.placeOf(path);
    if (!place) return [];
    const onDisk = nodeFileSystem.readDirectory(place.path);
    if (!place.entry) return [...onDisk];
    const names = new Set([...this.tree.namesIn(place.path), ...onDisk.map(({ name }) => name)]);
    return [...names].flatMap((name) => {
      const child = childPath(place.path, name);
      const kind = this.stat(child)?.kind;
      return kind ? [{ name, kind, isLink: this.realPath(child) !== child }] : [];
    });
  }

  stat(path: string): ReturnType<FileSystem['stat']> {
    const place = this.placeOf(path);
    if (!place?.entry) return place && nodeFileSystem.stat(place.path);
    const { entry } = place;
    const { blobs } = this;
    if (entry.kind !== 'file') return { kind: 'directory', size: 0 };
    // Only its content tells its size, which is seldom asked for.
    return {
      kind: 'file',
      get size() {
        return blobs.read(entry)?.length ?? 0;
      },
    };
  }

  whyUnreadable(path: string): string | undefined {
    const place = this.placeOf(path);
    if (!place?.entry) return place && nodeFileSystem.whyUnreadable?.(place.path);
    return this.blobs.missing.has(place.path) ? 'this clone lacks its content' : undefined;
  }

  realPath(path: string): string {
    return this.placeOf(path)?.path ?? path;
  }

  private placeOf(path: string, links = 0): Place | undefined {
    if (!this.places.has(path)) this.places.set(path, links > MAX_LINKS ? undefined : this.find(path, links));
    return this.places.get(path);
  }

  private find(path: string, links: number): Place | undefined {
    const parent = parentPath(path);
    if (parent === undefined) return { path, entry: this.tree.entries.get(path) };
    const folder = this.placeOf(parent, links);
    if (!folder || folder.entry?.kind === 'file') return undefined;
    const child = childPath(folder.path, posix.basename(path));
    const follow = (target: string): Place | undefined =>
      this.placeOf(resolvePath(folder.path, target), links + 1);
    const isTracked = folder.entry ? !isInstalledVendor(child) : child === this.revision.repository;
    const entry = isTracked ? this.tree.entries.get(child) : undefined;
    if (entry?.kind === 'link') return follow(Buffer.from(this.blobs.read(entry) ?? []).toString() || child);
    if (entry?.kind === 'submodule') return { path: child };
    if (entry) return this.leftOut.has(child) ? undefined : { path: child, entry };

    const target = linkOnDisk(child);
    if (isTracked && folder.entry) {
      const isFolder = target === undefined && nodeFileSystem.stat(child)?.kind === 'directory';
      // A folder that is new may still hold ignored files.
      if (!this.ignored.ignores(child, isFolder))
        return isFolder ? { path: child, entry: { ...folder.entry, path: child } } : undefined;
    }
    return target === undefined ? { path: child } : follow(target);
  }
}
