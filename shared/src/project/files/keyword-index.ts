import { untracked } from '../../incremental/cells';
import { derived } from '../../incremental/derived';
import { checkpoint } from '../../incremental/interruption';
import { NONE } from '../../text/lists';
import { sameItems, stableList } from '../stable-list';
import type { FileStore } from './file-store';
import { bitsOf, type Fingerprint, hasAny, hasBits } from './fingerprint';

/** Trying all fingerprints that many times costs about as much as searching every file once. */
const MAX_SINGLE_SEARCHES = 100;

interface Fingerprints {
  readonly paths: readonly string[];
  readonly fingerprints: readonly Fingerprint[];
}

/** Shared by all indexes over the same list. */
const setOf = derived((paths: readonly string[]): ReadonlySet<string> => new Set(paths));

/** Shared likewise, since finding each file's fingerprint takes longer than trying it. */
const fingerprintsIn = derived((store: FileStore) =>
  derived((paths: ReadonlySet<string>): Fingerprints => {
    // One dependency stands for those on all the texts.
    void store.revision;
    const list = [...paths];
    return { paths: list, fingerprints: untracked(() => list.map((path) => store.indexedFingerprint(path))) };
  }),
);

function pathsThatMayHave(
  { paths, fingerprints }: Fingerprints,
  keyword: string,
  leads: readonly string[],
): string[] {
  const bits = bitsOf(keyword);
  const withLeads = leads.map((lead) => bitsOf(lead === '' ? keyword : `${lead} ${keyword}`));
  const found: string[] = [];
  for (let at = 0; at < paths.length; at++) {
    const fingerprint = fingerprints[at];
    if (fingerprint && hasBits(fingerprint, bits) && hasAny(fingerprint, withLeads))
      found.push(paths[at] ?? '');
  }
  return found;
}

const pathsWith = stableList((index: KeywordIndex, keyword) => index.lookUp(keyword));

/**
 * Which files have which keywords. A file is searched once a keyword is asked for that its text may hold, in any
 * case. An edit costs the keywords of one file, and invalidates no reader unless they differ.
 */
export class KeywordIndex {
  /** Of the files that were searched. */
  private readonly keywordsByPath = new Map<string, readonly string[]>();
  private readonly pathsByKeyword = new Map<string, Set<string>>();
  /** The keywords whose files are all known. */
  private settled: Set<string> | 'all' = new Set();
  private paths: ReadonlySet<string> | undefined;
  private revision = 0;
  /** What an interrupted catching up has left to do. */
  private readonly stalePaths = new Set<string>();
  private changes = 0;
  private readonly version = derived(() => this.catchUp(setOf(this.listPaths()), this.store.revision));

  constructor(
    private readonly store: FileStore,
    private readonly listPaths: () => readonly string[],
    private readonly keywordsOf: (path: string) => readonly string[],
    /** One of these stands before each keyword, with only spaces between. */
    private readonly leads: readonly string[] = [''],
  ) {}

  /** The reader depends on the whole index. */
  keywords(): Iterable<string> {
    this.version(this);
    this.settleAll();
    return this.pathsByKeyword.keys();
  }

  /** Sorted. The reader depends on the whole index. */
  lookUp(keyword: string): string[] {
    this.version(this);
    this.settle(keyword);
    return [...(this.pathsByKeyword.get(keyword) ?? [])].sort();
  }

  /** Sorted. The reader depends on this one list. */
  pathsWith(keyword: string): readonly string[] {
    return pathsWith(this, keyword);
  }

  private settle(keyword: string): void {
    const { settled, store, paths } = this;
    if (!paths || settled === 'all' || settled.has(keyword)) return;
    if (settled.size >= MAX_SINGLE_SEARCHES) return this.settleAll();
    const files = untracked(() => fingerprintsIn(store)(paths));
    this.searchNew(pathsThatMayHave(files, keyword, this.leads));
    settled.add(keyword);
  }

  private settleAll(): void {
    if (this.settled !== 'all') this.searchNew(this.paths ?? NONE);
    this.settled = 'all';
  }

  private searchNew(paths: Iterable<string>): void {
    untracked(() => {
      for (const path of paths) if (!this.keywordsByPath.has(path)) this.search(path);
    });
  }

  private catchUp(paths: ReadonlySet<string>, revision: number): number {
    const { paths: before, stalePaths } = this;
    for (const path of this.store.textsChangedSince(this.revision))
      if (before?.has(path)) stalePaths.add(path);
    if (before && paths !== before) {
      for (const path of before) if (!paths.has(path)) stalePaths.add(path);
      for (const path of paths) if (!before.has(path)) stalePaths.add(path);
    }
    this.paths = paths;
    this.revision = revision;
    untracked(() => {
      for (const path of stalePaths) {
        if (paths.has(path) ? this.search(path) : this.forget(path)) this.changes++;
        stalePaths.delete(path);
      }
    });
    return this.changes;
  }

  /** Tells whether its keywords differ from the known ones. */
  private search(path: string): boolean {
    checkpoint();
    const keywords = this.keywordsOf(path);
    const known = this.keywordsByPath.get(path);
    const differs = !sameItems(known ?? NONE, keywords);
    if (known && differs) this.forget(path);
    this.keywordsByPath.set(path, keywords);
    for (const keyword of keywords) {
      const paths = this.pathsByKeyword.get(keyword);
      if (paths) paths.add(path);
      else this.pathsByKeyword.set(keyword, new Set<string>().add(path));
    }
    return differs;
  }

  /** Tells whether it had keywords. */
  private forget(path: string): boolean {
    const keywords = this.keywordsByPath.get(path) ?? NONE;
    this.keywordsByPath.delete(path);
    for (const keyword of keywords) {
      const paths = this.pathsByKeyword.get(keyword);
      if (paths?.delete(path) && paths.size === 0) this.pathsByKeyword.delete(keyword);
    }
    return keywords.length > 0;
  }
}
