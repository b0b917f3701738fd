import { derivedByKey } from '../../incremental/derived';
import { isSameName } from '../../php/names';
import type { ClassSummary } from '../../php/summary';
import { pathSegments, ruleCovers } from '../composer/autoload';
import { classMapOf } from '../composer/vendor';
import type { DirectoryEntry } from '../file-system';
import type { FileStore } from '../files/file-store';
import { childPath, isWithin, relativePath, resolvePath } from '../paths';
import type { NamespaceRule } from '../project';
import { libraryFilesNaming, ownFilesNaming } from './declarations';
import type { ClassSources } from './sources';

/** Entries by their exact name, and otherwise by their name in lower case. */
const entriesByName = derivedByKey((files: FileStore, directory): ReadonlyMap<string, DirectoryEntry> => {
  const entries = files.entries(directory);
  const byName = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  for (const entry of entries) byName.set(entry.name, entry);
  return byName;
});

/** Ignores case where nothing matches exactly, and answers with the spelling on disk on every platform. */
export function pathBelow(
  files: FileStore,
  directory: string,
  segments: readonly string[],
): string | undefined {
  let path = directory;
  for (const segment of segments) {
    const entries = entriesByName(files, path);
    const entry = entries.get(segment) ?? entries.get(segment.toLowerCase());
    if (!entry) return undefined;
    path = childPath(path, entry.name);
  }
  return path;
}

/** A file of the project that a link leads to, as from `vendor/` to a local package, is edited at its own path. */
const withoutInnerLinks = derivedByKey(({ files, root }: ClassSources, directory): string => {
  const [realRoot, real] = [files.realPath(root), files.realPath(directory)];
  return isWithin(realRoot, real) ? resolvePath(root, relativePath(realRoot, real)) : directory;
});

/** The existing files where these rules expect a class. */
export function expectedFiles(
  sources: ClassSources,
  rules: readonly NamespaceRule[],
  className: string,
): string[] {
  return rules
    .filter((rule) => ruleCovers(rule, className))
    .flatMap(
      (rule) =>
        pathBelow(sources.files, withoutInnerLinks(sources, rule.directory), pathSegments(rule, className)) ??
        [],
    );
}

/** Composer's choice comes first. Each later step costs more, and is only taken if needed. */
function* candidateFiles(sources: ClassSources, className: string): Generator<string> {
  const { composer } = sources;
  yield* expectedFiles(sources, composer.namespaceRules, className);
  const { vendor } = composer;
  if (vendor) yield* expectedFiles(sources, vendor.autoload.rules, className);
  yield* ownFilesNaming(sources, className);
  if (!vendor) return;
  const mapped = classMapOf(vendor)?.get(className.toLowerCase());
  if (mapped) yield mapped.path;
  yield* libraryFilesNaming(sources, className);
}

export function locateClass(sources: ClassSources, className: string): ClassSummary | undefined {
  for (const path of candidateFiles(sources, className)) {
    const summary = sources.files.php(path)?.classes.find(({ name }) => isSameName(name, className));
    if (summary) return summary;
  }
  return undefined;
}
