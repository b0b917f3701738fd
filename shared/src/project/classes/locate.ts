import { derivedByKey } from '../../incremental/derived';
import { isSameName } from '../../php/names';
import type { ClassSummary } from '../../php/summary';
import { pathSegments, ruleCovers } from '../composer/autoload';
import { classMapOf } from '../composer/vendor';
import type { FileStore } from '../files/file-store';
import { childPath, isWithin, relativePath, resolvePath } from '../paths';
import type { NamespaceRule } from '../project';
import { libraryFilesNaming, ownFilesNaming } from './declarations';
import type { ClassSources } from './sources';

/** The paths of a directory's entries by their exact name, and otherwise by their name in lower case. */
const pathsByName = derivedByKey((files: FileStore, directory): ReadonlyMap<string, string> => {
  const paths = files.entries(directory).map(({ name }) => ({ name, path: childPath(directory, name) }));
  const byName = new Map(paths.map(({ name, path }) => [name.toLowerCase(), path]));
  for (const { name, path } of paths) byName.set(name, path);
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
    const paths = pathsByName(files, path);
    const below = paths.get(segment) ?? paths.get(segment.toLowerCase());
    if (below === undefined) return undefined;
    path = below;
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
  const paths: string[] = [];
  for (const rule of rules) {
    if (!ruleCovers(rule, className)) continue;
    const path = pathBelow(
      sources.files,
      withoutInnerLinks(sources, rule.directory),
      pathSegments(rule, className),
    );
    if (path !== undefined) paths.push(path);
  }
  return paths;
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
