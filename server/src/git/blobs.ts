import { createHash } from 'node:crypto';
import { isWithin, maxSizeOf, relativePath } from '../../../shared/src/index';
import { nodeFileSystem } from '../node-file-system';
import { runGit } from './run-git';
import type { Tree, TreeEntry } from './tree';

const SHA1_LENGTH = 40;
/** What opening a project reads anyway. */
const SOURCE_FILE = /^(?!(?:.*\/)?(?:\.|vendor\/|node_modules\/)).*(?:\.(?:php|ya?ml|xml)|composer\.json)$/;

function isBlob(bytes: Uint8Array, id: string): boolean {
  const hash = createHash(id.length === SHA1_LENGTH ? 'sha1' : 'sha256');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id;
}

/**
 * The file on disk, if it is the entry's but for the line ends that a checkout may have converted. Its hash
 * decides, since the index may be out of date. The next read of any file may overwrite the bytes.
 */
function checkedOutCopy({ path, id }: TreeEntry): Uint8Array | undefined {
  const bytes = nodeFileSystem.readFile(path, maxSizeOf(path));
  if (!bytes || isBlob(bytes, id)) return bytes;
  const unconverted = Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  return isBlob(unconverted, id) ? bytes : undefined;
}

/** By their hashes, with one call of git. Those that the repository lacks are left out. */
function readBlobs(repository: string, ids: readonly string[]): Map<string, Uint8Array> {
  const { output } = runGit(repository, ['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
  const blobs = new Map<string, Uint8Array>();
  for (let at = 0, end = output.indexOf('\n'); end >= 0; end = output.indexOf('\n', at)) {
    const [id = '', type, size] = output.toString('latin1', at, end).split(' ');
    at = end + 1;
    if (type !== 'blob' || at + Number(size) > output.length) continue;
    blobs.set(id, output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return blobs;
}

/** The contents of a tree's files. Git is asked only for those that differ from the disk. */
export class Blobs {
  /** The paths that were asked for, and whose content this clone lacks. */
  readonly missing = new Set<string>();
  private readonly fetched = new Map<string, Uint8Array | undefined>();
  /** Unchanged files that reading ahead came by. Each is kept until it is asked for. */
  private readonly copies = new Map<TreeEntry, Uint8Array>();
  /** Starting git takes longer than reading a hundred files, so the first one that needs it takes these along. */
  private readonly ahead: Set<TreeEntry>;

  constructor(tree: Tree, folder: string) {
    const isSource = ({ kind, path }: TreeEntry): boolean =>
      kind === 'file' && isWithin(folder, path) && SOURCE_FILE.test(relativePath(folder, path));
    this.ahead = new Set([...tree.entries.values()].filter(isSource));
  }

  /** The next call may overwrite the bytes. */
  read(entry: TreeEntry): Uint8Array | undefined {
    this.ahead.delete(entry);
    if (!this.fetched.has(entry.id)) {
      const copy = this.copies.get(entry) ?? (entry.kind === 'file' ? checkedOutCopy(entry) : undefined);
      this.copies.delete(entry);
      if (copy) return copy;
      this.fetch([entry, ...this.readAhead()]);
    }
    const bytes = this.fetched.get(entry.id);
    if (!bytes) this.missing.add(entry.path);
    return bytes;
  }

  /** Gives the entries that differ from the disk. */
  private readAhead(): TreeEntry[] {
    const differing = [...this.ahead].filter((entry) => {
      const copy = checkedOutCopy(entry);
      if (copy) this.copies.set(entry, Buffer.from(copy));
      return !copy;
    });
    this.ahead.clear();
    return differing;
  }

  private fetch(entries: readonly TreeEntry[]): void {
    for (const repository of new Set(entries.map((entry) => entry.repository))) {
      const ids = [
        ...new Set(entries.filter((entry) => entry.repository === repository).map(({ id }) => id)),
      ];
      const blobs = readBlobs(repository, ids);
      for (const id of ids) this.fetched.set(id, blobs.get(id));
    }
  }
}
