export interface DirectoryEntry {
  readonly name: string;
  /** What a link points to counts, not the link. */
  readonly kind: 'file' | 'directory';
  readonly isLink: boolean;
}

/** The core's only way to files. No method throws: what cannot be read is absent. */
export interface FileSystem {
  /** A file of more than `maxSize` bytes is not read. The next call may overwrite the bytes. */
  readFile(path: string, maxSize?: number): Uint8Array | undefined;
  readDirectory(path: string): readonly DirectoryEntry[];
  stat(path: string): { readonly kind: 'file' | 'directory'; readonly size: number } | undefined;
  /** Why the last reading of a file or a folder failed although it is there. */
  whyUnreadable?(path: string): string | undefined;
  /** The path with links resolved. */
  realPath(path: string): string;
}
