import type { DirectoryEntry, FileSystem } from '../../src/project/file-system';
import { childPath, isWithin, relativePath } from '../../src/project/paths';

/** Files by absolute path. Directories exist while they hold a file. */
export class MemoryFileSystem implements FileSystem {
  /** Every path whose content was asked for, in order. */
  readonly reads: string[] = [];
  private readonly files = new Map<string, Uint8Array>();

  write(path: string, content: string | Uint8Array) {
    this.files.set(path, typeof content === 'string' ? Buffer.from(content) : content);
  }

  /** A file, or a directory with all below it. */
  delete(path: string) {
    for (const file of this.files.keys()) if (isWithin(path, file)) this.files.delete(file);
  }

  readFile(path: string, maxSize = Infinity) {
    this.reads.push(path);
    const bytes = this.files.get(path);
    return bytes && bytes.length <= maxSize ? bytes : undefined;
  }

  readDirectory(path: string): DirectoryEntry[] {
    const below = [...this.files.keys()].filter((file) => file !== path && isWithin(path, file));
    const names = new Set(below.map((file) => relativePath(path, file).split('/')[0]));
    return [...names].map((name) => ({
      name,
      kind: this.files.has(childPath(path, name)) ? 'file' : 'directory',
      isLink: false,
    }));
  }

  stat(path: string) {
    const bytes = this.files.get(path);
    if (bytes) return { kind: 'file' as const, size: bytes.length };
    return this.readDirectory(path).length > 0 ? { kind: 'directory' as const, size: 0 } : undefined;
  }

  realPath(path: string) {
    return path;
  }
}
