import {
  Disposable,
  EventEmitter,
  type FileChangeEvent,
  FileChangeType,
  type FileStat,
  FileSystemError,
  type FileSystemProvider,
  FileType,
  type Uri,
} from 'vscode';
import type { Preview } from '../preview';
import type { Previews } from '../previews';

/** Shows pages as read-only files, because VS Code restores the tabs of files after a reload, and no others. */
export class PreviewFiles implements FileSystemProvider {
  private readonly changed = new EventEmitter<FileChangeEvent[]>();
  private readonly times = new WeakMap<Preview, number>();
  readonly onDidChangeFile = this.changed.event;

  constructor(private readonly previews: Previews) {}

  /** VS Code reads a file again only if its time has moved on. */
  touch(preview: Preview): void {
    this.times.set(preview, Math.max(Date.now(), (this.times.get(preview) ?? 0) + 1));
    this.changed.fire([{ type: FileChangeType.Changed, uri: preview.uri }]);
  }

  async stat(uri: Uri): Promise<FileStat> {
    if (uri.path === '/') return { type: FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const preview = await this.withPage(uri);
    const size = Buffer.byteLength(preview.page?.text ?? '');
    return { type: FileType.File, ctime: 0, mtime: this.times.get(preview) ?? 0, size };
  }

  async readFile(uri: Uri): Promise<Uint8Array> {
    return Buffer.from((await this.withPage(uri)).page?.text ?? '');
  }

  readDirectory(): [] {
    return [];
  }

  watch(): Disposable {
    return Disposable.from();
  }

  readonly writeFile = refuse;
  readonly createDirectory = refuse;
  readonly rename = refuse;
  readonly delete = refuse;

  private async withPage(uri: Uri): Promise<Preview> {
    const preview = this.previews.at(uri);
    if (!preview) throw FileSystemError.FileNotFound(uri);
    if (!preview.page) await this.previews.refresh(preview);
    return preview;
  }
}

function refuse(uri: Uri): never {
  throw FileSystemError.NoPermissions(uri);
}
