import type {
  Location as LspLocation,
  Position,
  Range,
  TextDocumentContentChangeEvent,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import {
  decodeFile,
  isWithin,
  maxSizeOf,
  normalizePath,
  type Location,
  type Span,
  type Workspace,
} from '../../../shared/src/index';
import { nodeFileSystem } from '../node-file-system';

/** The core's path for a URI; none for a document that is not a file, such as the old side of a diff. */
export function pathOf(uri: string): string | undefined {
  return /^file:/i.test(uri) ? normalizePath(URI.parse(uri).fsPath) : undefined;
}

export function rangeIn(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function documentOf(text: string): TextDocument {
  return TextDocument.create('', '', 0, text);
}

export function textOnDisk(path: string): string | undefined {
  const bytes = nodeFileSystem.readFile(path, maxSizeOf(path));
  return bytes && decodeFile(bytes).text;
}

/** An editor may unify the line ends of a file that it loads, and add a last one. */
export function isUnedited(buffer: string, saved: string): boolean {
  return buffer.replaceAll('\r', '').trimEnd() === saved.replaceAll('\r', '').trimEnd();
}

/** The open documents, and the translation between the core's paths and offsets and LSP's URIs and positions. */
export class Documents {
  private readonly opened = new Map<string, TextDocument>();
  /** The text on disk of the open documents that have a file. */
  private readonly saved = new Map<string, string>();
  private lastEdited: string | undefined;
  /** Results name the same closed file many times in a row. */
  private lastClosed = documentOf('');

  constructor(private readonly workspace: Workspace) {}

  open(uri: string, version: number, text: string): void {
    const path = pathOf(uri);
    if (path === undefined) return;
    this.opened.set(path, TextDocument.create(uri, '', version, text));
    this.workspace.setOverlay(path, text);
    this.readSaved(path);
  }

  change(uri: string, version: number, changes: TextDocumentContentChangeEvent[]): void {
    const path = pathOf(uri) ?? '';
    const document = this.opened.get(path);
    if (!document) return;
    this.workspace.setOverlay(path, TextDocument.update(document, changes, version).getText());
    this.lastEdited = path;
  }

  close(uri: string): void {
    const path = pathOf(uri) ?? '';
    if (!this.opened.delete(path)) return;
    this.saved.delete(path);
    // It may have been saved without a word from a watcher.
    this.workspace.filesChanged([path]);
    this.workspace.setOverlay(path, undefined);
  }

  /**
   * An editor keeps the tab of a deleted file, as after switching branches. Unless it holds unsaved edits, it
   * stops counting as a file until it is edited or the file is back.
   */
  filesChanged(paths: readonly string[]): void {
    for (const [path, document] of this.opened) {
      if (!paths.some((changed) => isWithin(changed, path))) continue;
      const before = this.saved.get(path);
      this.readSaved(path);
      if (this.saved.has(path)) this.workspace.setOverlay(path, document.getText());
      else if (before !== undefined && isUnedited(document.getText(), before))
        this.workspace.setOverlay(path, undefined);
    }
  }

  /** The one that was edited last comes first. */
  openPaths(): string[] {
    return [...this.opened.keys()].sort(
      (a, b) => Number(b === this.lastEdited) - Number(a === this.lastEdited),
    );
  }

  versionOf(path: string): number | undefined {
    return this.opened.get(path)?.version;
  }

  /** An open document keeps the spelling that the client gave its URI. */
  uriOf(path: string): string {
    return this.opened.get(path)?.uri ?? URI.file(path).toString();
  }

  offsetAt(path: string, position: Position): number {
    return this.documentAt(path).offsetAt(position);
  }

  range(path: string, span: Span): Range {
    return rangeIn(this.documentAt(path), span);
  }

  location(location: Location): LspLocation {
    return { uri: this.uriOf(location.path), range: this.range(location.path, location) };
  }

  private readSaved(path: string): void {
    const text = textOnDisk(path);
    if (text === undefined) this.saved.delete(path);
    else this.saved.set(path, text);
  }

  private documentAt(path: string): TextDocument {
    const opened = this.opened.get(path);
    if (opened) return opened;
    const text = this.workspace.files.text(path) ?? '';
    if (this.lastClosed.getText() !== text) this.lastClosed = documentOf(text);
    return this.lastClosed;
  }
}
