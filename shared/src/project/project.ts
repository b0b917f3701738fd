import type { XmlDocument } from '../formats/xml-tree';
import type { YamlDocument } from '../formats/yaml-tree';
import type { Answer, ClassInfo, ClassLookup } from '../php/class-info';
import type { ClassSummary, PhpFile } from '../php/summary';
import type { FileEncoding } from '../text/decode';
import type { DirectoryEntry } from './file-system';
import type { Fingerprint } from './files/fingerprint';

/** In bytes. A larger file has no text. */
export const MAX_FILE_SIZE = 16 * 1024 * 1024;
/** YAML and XML are parsed whole, and their trees take up to some hundred times their size. */
export const MAX_DATA_FILE_SIZE = 2 * 1024 * 1024;

export function maxSizeOf(path: string): number {
  return /\.(?:ya?ml|xml)$/.test(path) ? MAX_DATA_FILE_SIZE : MAX_FILE_SIZE;
}

/** Files with their unsaved edits. Every read is cached, and tracked by the `derived` value that makes it. */
export interface SourceFiles {
  text(path: string): string | undefined;
  /** How the file is saved on disk; undefined while it never was. */
  encoding(path: string): FileEncoding | undefined;
  isTooLarge(path: string): boolean;
  /** Tells quickly of most words that the text lacks them. */
  fingerprint(path: string): Fingerprint;
  /** Set for a file or a folder that is there, but has no text or no entries because reading it failed. */
  whyUnreadable(path: string): string | undefined;
  /** What a directory holds directly, sorted by name. */
  entries(directory: string): readonly DirectoryEntry[];
  kindOf(path: string): 'file' | 'directory' | undefined;
  /** Every file below a directory, at any depth; also inside `vendor/`. */
  filesUnder(directory: string): readonly string[];
  php(path: string): PhpFile | undefined;
  yaml(path: string): YamlDocument | undefined;
  xml(path: string): XmlDocument | undefined;
}

export interface ClassIndex extends ClassLookup {
  /** The classes that one file declares, even where another file declares the same name. */
  declaredIn(path: string): readonly ClassInfo[];
  /** The class of a declaration, also one that is in no file yet. */
  reflect(summary: ClassSummary): ClassInfo;
  /** Own classes that directly extend, implement or use the named one. Only their files are scanned. */
  directSubtypes(className: string): readonly ClassInfo[];
  /** The project's own class names, without `vendor/`. The list is the same object until a name changes. */
  ownNames(): readonly string[];
  /** Names that `vendor/` and PHP offer, read from paths and class maps without parsing. */
  libraryNames(): readonly string[];
}

export interface NamespaceRule {
  readonly standard: 'psr-4' | 'psr-0';
  /** As Composer has it: `App\`, or empty for a fallback directory. */
  readonly prefix: string;
  readonly directory: string;
}

export interface Composer {
  /** The project's `composer.json`, if it has one. */
  readonly manifestPath: string | undefined;
  /** Set when `vendor/` is installed. */
  readonly vendorDirectory: string | undefined;
  /** Packages that `composer.json` names, with their constraints; `require-dev` included. */
  readonly required: ReadonlyMap<string, string>;
  /** Exact versions from `vendor/` or the lock file; empty without both. */
  readonly installed: ReadonlyMap<string, string>;
  /** The project's own psr-4 and psr-0 rules, `autoload-dev` included. */
  readonly namespaceRules: readonly NamespaceRule[];
  /** Whether the package is there, directly or through another one. */
  has(packageName: string): Answer;
}

/** Some of a project's own files, as a cached query. */
export type FileList = (project: Project) => readonly string[];

/** One PHP application or library. The object lives as long as its root does, so it can own `derived` values. */
export interface Project {
  readonly root: string;
  readonly files: SourceFiles;
  readonly classes: ClassIndex;
  readonly composer: Composer;
  /** Its own PHP, YAML and XML files, without `vendor/`, caches and what is excluded. */
  ownFiles(): readonly string[];
  /** Own folders whose files are unknown, because they cannot be listed. */
  unreadableFolders(): readonly string[];
  /**
   * Own files whose text contains a word. Each word is kept for good, so use only fixed ones.
   * The list is the same object until its members change.
   */
  filesMentioning(word: string, among?: FileList): readonly string[];
}
