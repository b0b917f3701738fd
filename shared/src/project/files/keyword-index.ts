import { untracked } from '../../incremental/cells';
import { derived } from '../../incremental/derived';
import { checkpoint } from '../../incremental/interruption';
import { NONE } from '../../text/lists';
import { sameItems, stableList } from '../stable-list';
import type { FileStore } from './file-store';

/** Shared by all indexes over the same list. */
const setOf = derived((paths: readonly string[]): ReadonlySet<string> => new Set(paths));

const pathsWith = stableList((index: KeywordIndex, keyword) => index.lookUp(keyword));

/**
 * Which files have which keywords. It catches up from the store's record of changes, so an edit costs the
 * keywords of one file, and invalidates no reader unless they differ.
 */
export class KeywordIndex {
  private readonly keywordsByPath = new Map<string, readonly string[]>();
  private readonly pathsByKeyword = new Map<string, Set<string>>();
  private indexedPaths: ReadonlySet<string> = new Set();
  private indexedRevision = 0;
  /** What an interrupted catching up has left to do. */
  private readonly stalePaths: string[] = [];
  private changes = 0;
  private readonly version = derived(() => this.catchUp(setOf(this.listPaths()), this.store.revision));

  constructor(
    private readonly store: FileStore,
    private readonly listPaths: () => readonly string[],
    private readonly keywordsOf: (path: string) => readonly string[],
  ) {}

  /** The reader depends on the whole index. */
  current(): ReadonlyMap<string, ReadonlySet<string>> {
    this.version(this);
    return this.pathsByKeyword;
  }

  /** Sorted. The reader depends on the whole index, and nothing is kept for the keyword. */
  lookUp(keyword: string): string[] {
    return [...(this.current().get(keyword) ?? [])].sort();
  }

  /** Sorted. The reader depends on this one list. */
  pathsWith(keyword: string): readonly string[] {
    return pathsWith(this, keyword);
  }

  private catchUp(paths: ReadonlySet<string>, revision: number): number {
    this.noteStale(paths, revision);
    const { stalePaths } = this;
    untracked(() => {
      for (let path = stalePaths.at(-1); path !== undefined; path = stalePaths.at(-1)) {
        checkpoint();
        this.set(path, paths.has(path) ? this.keywordsOf(path) : NONE);
        stalePaths.pop();
      }
    });
    return this.changes;
  }

  private noteStale(paths: ReadonlySet<string>, revision: number): void {
    const { indexedPaths: before, stalePaths } = this;
    for (const path of this.store.textsChangedSince(this.indexedRevision)) {
      if (before.has(path) && paths.has(path)) stalePaths.push(path);
    }
    if (paths !== before) {
      for (const path of before) if (!paths.has(path)) stalePaths.push(path);
      for (const path of paths) if (!before.has(path)) stalePaths.push(path);
    }
    this.indexedPaths = paths;
    this.indexedRevision = revision;
  }

  private set(path: string, keywords: readonly string[]): void {
    const before = this.keywordsByPath.get(path) ?? NONE;
    if (sameItems(before, keywords)) return;
    this.changes++;
    if (keywords.length > 0) this.keywordsByPath.set(path, keywords);
    else this.keywordsByPath.delete(path);
    for (const keyword of before) {
      const paths = this.pathsByKeyword.get(keyword);
      if (paths?.delete(path) && paths.size === 0) this.pathsByKeyword.delete(keyword);
    }
    for (const keyword of keywords) {
      const paths = this.pathsByKeyword.get(keyword);
      if (paths) paths.add(path);
      else this.pathsByKeyword.set(keyword, new Set<string>().add(path));
    }
  }
}
