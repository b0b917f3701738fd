import { derived } from '../../incremental/derived';
import { shortName } from '../../php/names';
import { classMapOf } from '../composer/vendor';
import { KeywordIndex } from '../files/keyword-index';
import { isPhpPath } from '../paths';
import type { SourceFiles } from '../project';
import { stableList } from '../stable-list';
import { declaredKeywords, DECLARING_WORDS, namespaceKeywords, supertypeKeywords } from './keywords';
import type { ClassSources } from './sources';

const CLASSMAP_FILE = /\.(?:php|inc)$/;

function classFilesAt(files: SourceFiles, paths: readonly string[]): string[] {
  return paths.flatMap((path) =>
    files.kindOf(path) === 'file'
      ? [path]
      : files.filesUnder(path).filter((file) => CLASSMAP_FILE.test(file)),
  );
}

/** Own files, and what the project's class map reaches even though it is excluded from checks. */
export const ownClassFiles = stableList((sources: ClassSources) => {
  const { files, composer, root } = sources;
  const { classmap = [], files: included = [] } = composer.manifest?.autoload ?? {};
  const mapped = classFilesAt(files, [...classmap.filter((path) => path !== root), ...included]);
  return [...new Set([...sources.ownFiles().filter(isPhpPath), ...mapped])];
});

/** Files of packages whose classes no path rule and no generated class map leads to. */
const unmappedLibraryFiles = stableList(({ files, composer: { vendor } }: ClassSources) =>
  vendor
    ? classFilesAt(files, [...vendor.autoload.files, ...(classMapOf(vendor) ? [] : vendor.autoload.classmap)])
    : [],
);

function indexOf(
  list: (sources: ClassSources) => readonly string[],
  keywordsOf: (text: string) => string[],
  leads?: readonly string[],
): (sources: ClassSources) => KeywordIndex {
  return derived(
    (sources: ClassSources) =>
      new KeywordIndex(
        sources.files,
        () => list(sources),
        (path) => keywordsOf(sources.files.text(path) ?? ''),
        leads,
      ),
  );
}

const ownIndex = indexOf(ownClassFiles, declaredKeywords, DECLARING_WORDS);
const namespaceIndex = indexOf(ownClassFiles, namespaceKeywords, ['namespace']);
const supertypeIndex = indexOf(ownClassFiles, supertypeKeywords);
const libraryIndex = indexOf(unmappedLibraryFiles, declaredKeywords, DECLARING_WORDS);

// These give the files that are worth scanning: each may be a false hit.

export function ownFilesNaming(sources: ClassSources, className: string): readonly string[] {
  return ownIndex(sources).lookUp(shortName(className).toLowerCase());
}

export function libraryFilesNaming(sources: ClassSources, className: string): readonly string[] {
  return libraryIndex(sources).lookUp(shortName(className).toLowerCase());
}

export function ownFilesInNamespace(sources: ClassSources, namespace: string): readonly string[] {
  return namespaceIndex(sources).lookUp(namespace.toLowerCase());
}

export function ownFilesBuildingOn(sources: ClassSources, className: string): readonly string[] {
  return supertypeIndex(sources).pathsWith(shortName(className).toLowerCase());
}
