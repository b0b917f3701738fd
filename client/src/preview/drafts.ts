import {
  Disposable,
  EventEmitter,
  type FileChangeEvent,
  FileChangeType,
  type FileStat,
  FileSystemError,
  type FileSystemProvider,
  FileType,
  type Memento,
  type Uri,
} from 'vscode';

interface Draft {
  readonly text: string;
  readonly mtime: number;
  /** False while it is still the generated text. */
  readonly edited: boolean;
}

/** Samples and payloads that are edited like files, but kept in VS Code's storage and not in the project. */
export class Drafts implements FileSystemProvider {
  private readonly changed = new EventEmitter<FileChangeEvent[]>();
  readonly onDidChangeFile = this.changed.event;

  constructor(private readonly storage: Memento) {}

  has(uri: Uri): boolean {
    return this.find(uri) !== undefined;
  }

  seed(uri: Uri, text: string): Promise<void> {
    return this.store(uri, text, false);
  }

  /** Lets an untouched sample go, so that it follows the class again. */
  async dropUnlessEdited(uri: Uri): Promise<void> {
    if (this.find(uri)?.edited === false) await this.delete(uri);
  }

  stat(uri: Uri): FileStat {
    if (uri.path === '/') return { type: FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const { text, mtime } = this.require(uri);
    return { type: FileType.File, ctime: 0, mtime, size: Buffer.byteLength(text) };
  }

  readFile(uri: Uri): Uint8Array {
    return Buffer.from(this.require(uri).text);
  }

  writeFile(uri: Uri, content: Uint8Array): Promise<void> {
    return this.store(uri, Buffer.from(content).toString(), true);
  }

  async delete(uri: Uri): Promise<void> {
    await this.storage.update(uri.toString(), undefined);
    this.changed.fire([{ type: FileChangeType.Deleted, uri }]);
  }

  watch(): Disposable {
    return Disposable.from();
  }

  readDirectory(): [] {
    return [];
  }

  createDirectory(uri: Uri): never {
    throw FileSystemError.NoPermissions(uri);
  }

  rename(uri: Uri): never {
    throw FileSystemError.NoPermissions(uri);
  }

  private async store(uri: Uri, text: string, edited: boolean): Promise<void> {
    const type = this.has(uri) ? FileChangeType.Changed : FileChangeType.Created;
    await this.storage.update(uri.toString(), { text, edited, mtime: Date.now() } satisfies Draft);
    this.changed.fire([{ type, uri }]);
  }

  private find(uri: Uri): Draft | undefined {
    return this.storage.get<Draft>(uri.toString());
  }

  private require(uri: Uri): Draft {
    const draft = this.find(uri);
    if (!draft) throw FileSystemError.FileNotFound(uri);
    return draft;
  }
}
