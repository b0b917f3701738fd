import { parseXml } from '../../formats/xml';
import type { XmlDocument } from '../../formats/xml-tree';
import { parseYaml } from '../../formats/yaml';
import type { YamlDocument } from '../../formats/yaml-tree';
import { Input, untracked } from '../../incremental/cells';
import { derivedByKey } from '../../incremental/derived';
import { checkpoint } from '../../incremental/interruption';
import { releasableByKey } from '../../incremental/releasable';
import { scanPhpFile } from '../../php/scan/scan-file';
import type { PhpFile } from '../../php/summary';
import { decodeFile, type FileEncoding, mayBeUtf16, withStrayBytes } from '../../text/decode';
import type { DirectoryEntry, FileSystem } from '../file-system';
import { ancestorsOf, childPath, isWithin, parentPath, relativePath } from '../paths';
import { maxSizeOf, type SourceFiles } from '../project';
import { stableList } from '../stable-list';
import { type Fingerprint, fingerprintOf, fingerprintOfBytes } from './fingerprint';
import { PathCells } from './path-cells';
import { walkFiles } from './walk';

interface Content {
  readonly text?: string;
  readonly encoding?: FileEncoding;
  readonly tooLarge?: boolean;
  fingerprint?: Fingerprint;
}

function bufferContent(path: string, text: string, encoding: FileEncoding | undefined): Content {
  return text.length > maxSizeOf(path) ? { tooLarge: true, encoding } : { text, encoding };
}

function sameContent(a: Content, b: Content): boolean {
  return (
    a.text === b.text &&
    a.tooLarge === b.tooLarge &&
    (a.encoding === b.encoding || JSON.stringify(a.encoding) === JSON.stringify(b.encoding))
  );
}

function sameEntries(a: readonly DirectoryEntry[], b: readonly DirectoryEntry[]): boolean {
  return (
    a.length === b.length &&
    a.every(
      ({ name, kind, isLink }, at) => name === b[at]?.name && kind === b[at].kind && isLink === b[at].isLink,
    )
  );
}

function parsedWith<Tree>(
  parse: (text: string, path: string, files: SourceFiles) => Tree,
): (files: SourceFiles, path: string) => Tree | undefined {
  return (files, path) => {
    const text = files.text(path);
    return text === undefined ? undefined : parse(text, path, files);
  };
}

const scanned = parsedWith((text, path, files) =>
  scanPhpFile(path, withStrayBytes(text, files.encoding(path))),
);
const phpOf = derivedByKey((store: FileStore, path): PhpFile | undefined => {
  const twin = store.twinFor(path);
  return twin ? untracked(() => twin.php(path)) : scanned(store, path);
});
const yamlOf = releasableByKey(parsedWith((text) => parseYaml(text)));
const xmlOf = releasableByKey(parsedWith((text) => parseXml(text)));

const filesUnder = stableList((store: FileStore, directory) =>
  walkFiles(store, directory, (_, { name }) => name !== 'node_modules' && name !== '.git'),
);

/** What the disk and the editor's unsaved buffers hold. */
export class FileStore implements SourceFiles {
  private readonly overlays = new Map<string, string>();
  private readonly contents = new PathCells((path) => this.loadContent(path), sameContent);
  private readonly kinds = new PathCells((path) => this.loadKind(path));
  private readonly listings = new PathCells((path) => this.loadEntries(path), sameEntries);
  private readonly realPaths = new PathCells((path) => this.fs.realPath(path));
  private readonly readFailures = new PathCells((path) => this.fs.whyUnreadable?.(path));
  /** Until a file is refreshed, its text may be newer than this. */
  private readonly skimmed = new Map<string, Fingerprint>();
  private readonly textRevision = new Input(0);
  private readonly changedAt = new Map<string, number>();

  /** A file that is the same in `twin`, another revision of the project, is kept and scanned only once. */
  constructor(
    private readonly fs: FileSystem,
    private readonly twin?: FileStore,
  ) {}

  twinFor(path: string): FileStore | undefined {
    return this.contents.read(path) === this.twin?.contents.peek(path) ? this.twin : undefined;
  }

  text(path: string): string | undefined {
    return this.contents.read(path).text;
  }

  encoding(path: string): FileEncoding | undefined {
    return this.contents.read(path).encoding;
  }

  isTooLarge(path: string): boolean {
    return this.contents.read(path).tooLarge === true;
  }

  whyUnreadable(path: string): string | undefined {
    // A text that is loaded already spares asking the disk for the path's kind.
    const isFolder = this.contents.peek(path)?.text === undefined && this.kindOf(path) === 'directory';
    const isRead = isFolder ? this.entries(path).length > 0 : this.text(path) !== undefined;
    return isRead ? undefined : this.readFailures.read(path);
  }

  fingerprint(path: string): Fingerprint {
    const content = this.contents.read(path);
    if (content.fingerprint) return content.fingerprint;
    checkpoint();
    content.fingerprint = fingerprintOf(content.text ?? '');
    if (this.skimmed.has(path)) this.skimmed.set(path, content.fingerprint);
    return content.fingerprint;
  }

  /** Takes a file's fingerprint without its text. Decoding and keeping that costs as much as reading it again. */
  skim(path: string): void {
    if (this.contents.peek(path) || this.overlays.has(path)) return;
    const bytes = this.fs.readFile(path, maxSizeOf(path));
    if (bytes && !mayBeUtf16(bytes)) this.skimmed.set(path, fingerprintOfBytes(bytes));
  }

  /** For a reader that tracks `revision`. It loads no text that was skimmed. */
  indexedFingerprint(path: string): Fingerprint {
    return this.skimmed.get(path) ?? this.fingerprint(path);
  }

  kindOf(path: string): 'file' | 'directory' | undefined {
    return this.kinds.read(path);
  }

  entries(directory: string): readonly DirectoryEntry[] {
    return this.listings.read(directory);
  }

  realPath(path: string): string {
    return this.realPaths.read(path);
  }

  filesUnder(directory: string): readonly string[] {
    return filesUnder(this, directory);
  }

  php(path: string): PhpFile | undefined {
    return phpOf(this, path);
  }

  yaml(path: string): YamlDocument | undefined {
    return yamlOf(this, path);
  }

  xml(path: string): XmlDocument | undefined {
    return xmlOf(this, path);
  }

  /** Grows with every change of a text. An index over all files tracks this one number, not each file. */
  get revision(): number {
    return this.textRevision.value;
  }

  textsChangedSince(revision: number): string[] {
    const paths: string[] = [];
    for (const [path, changed] of this.changedAt) if (changed > revision) paths.push(path);
    return paths;
  }

  setOverlay(path: string, text: string | undefined): void {
    const wasOpen = this.overlays.has(path);
    if (text === undefined) this.overlays.delete(path);
    else this.overlays.set(path, text);
    if (!wasOpen || text === undefined) this.refresh([path]);
    else this.refreshText(path, () => bufferContent(path, text, this.contents.peek(path)?.encoding));
  }

  /** Looks again at these files or folders, at all that is known below them, and at the folders above. */
  refresh(paths: readonly string[]): void {
    const changed = new Set(paths);
    const above = new Set(paths.flatMap(ancestorsOf));
    // A plain file that stays one has nothing below it, which spares a save the search.
    const folders = paths.filter(
      (path) => this.contents.peek(path)?.encoding === undefined || this.fs.stat(path)?.kind !== 'file',
    );
    if (folders.length > 0) for (const path of this.knownPathsBelow(new Set(folders))) changed.add(path);

    for (const path of changed) this.refreshText(path);
    for (const path of new Set([...changed, ...above])) {
      this.kinds.refresh(path);
      this.listings.refresh(path);
      this.realPaths.refresh(path);
      this.readFailures.refresh(path);
    }
  }

  private knownPathsBelow(folders: ReadonlySet<string>): string[] {
    const verdicts = new Map<string, boolean>();
    const isBelow = (path: string): boolean => {
      const parent = parentPath(path);
      if (parent === undefined) return false;
      let verdict = verdicts.get(parent);
      if (verdict === undefined) verdicts.set(parent, (verdict = folders.has(parent) || isBelow(parent)));
      return verdict;
    };
    const tables = [this.contents, this.kinds, this.listings, this.realPaths];
    const known = [...tables.map((table) => table.loadedPaths()), this.skimmed.keys()];
    return known.flatMap((paths) => [...paths].filter(isBelow));
  }

  private refreshText(path: string, load?: () => Content): void {
    const wasSkimmed = this.skimmed.delete(path);
    if (!this.contents.refresh(path, load) && !wasSkimmed) return;
    this.changedAt.set(path, this.textRevision.peek() + 1);
    this.textRevision.value = this.textRevision.peek() + 1;
  }

  private loadContent(path: string): Content {
    const overlay = this.overlays.get(path);
    const bytes = this.fs.readFile(path, maxSizeOf(path));
    const saved = bytes && decodeFile(bytes);
    if (overlay !== undefined) return bufferContent(path, overlay, saved?.encoding);
    const shared = this.twin?.contentToShare(path);
    if (saved && shared && sameContent(saved, shared)) return shared;
    return saved ?? { tooLarge: (this.fs.stat(path)?.size ?? 0) > maxSizeOf(path) };
  }

  /** A skimmed file is going to be loaded anyway. */
  private contentToShare(path: string): Content | undefined {
    return this.skimmed.has(path) ? untracked(() => this.contents.read(path)) : this.contents.peek(path);
  }

  private loadKind(path: string): 'file' | 'directory' | undefined {
    if (this.overlays.has(path)) return 'file';
    const kind = this.fs.stat(path)?.kind;
    return kind ?? ([...this.overlays.keys()].some((open) => isWithin(path, open)) ? 'directory' : undefined);
  }

  private loadEntries(directory: string): readonly DirectoryEntry[] {
    const entries = [...this.fs.readDirectory(directory)];
    for (const open of this.overlays.keys()) {
      if (open === directory || !isWithin(directory, open)) continue;
      const name = relativePath(directory, open).split('/', 1).join('');
      if (entries.some((entry) => entry.name === name)) continue;
      entries.push({ name, kind: childPath(directory, name) === open ? 'file' : 'directory', isLink: false });
    }
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}
