import { derived } from '../../incremental/derived';
import { builtInClassNames, standInNames } from '../../php/built-in/classes';
import { classNameAt, ruleCovers } from '../composer/autoload';
import { classMapOf } from '../composer/vendor';
import { KeywordIndex } from '../files/keyword-index';
import { isWithin, relativePath } from '../paths';
import type { SourceFiles } from '../project';
import { stableList } from '../stable-list';
import { ownClassFiles } from './declarations';
import { conventionalClassName } from './keywords';
import type { ClassSources } from './sources';

const CLASS_PATH = /^(?:[A-Za-z_]\w*\/)*[A-Z]\w*\.php$/;
const NOT_FOR_USERS = /(?:^|\/)(?:[Tt]ests?|Resources)\//;

function classNamesIn(files: SourceFiles, path: string): string[] {
  const conventional = conventionalClassName(path, files.text(path) ?? '');
  return conventional ? [conventional] : (files.php(path)?.classes.map(({ name }) => name) ?? []);
}

const nameIndex = derived(
  (sources: ClassSources) =>
    new KeywordIndex(
      sources.files,
      () => ownClassFiles(sources),
      (path) => classNamesIn(sources.files, path),
    ),
);

export const ownNames = stableList((sources: ClassSources) => [...nameIndex(sources).keywords()].sort());

export const libraryNames = stableList(({ files, composer: { vendor } }: ClassSources) => {
  if (!vendor) return [...builtInClassNames(), ...standInNames()];
  const byPath = vendor.autoload.rules
    .filter((rule) => isWithin(vendor.directory, rule.directory))
    .flatMap((rule) =>
      files
        .filesUnder(rule.directory)
        .map((path) => relativePath(rule.directory, path))
        .filter((path) => CLASS_PATH.test(path) && !NOT_FOR_USERS.test(path))
        .map((path) => classNameAt(rule, path))
        .filter((name) => ruleCovers(rule, name)),
    );
  const mapped = [...(classMapOf(vendor)?.values() ?? [])].filter(({ path }) =>
    isWithin(vendor.directory, path),
  );
  return [...new Set([...builtInClassNames(), ...byPath, ...mapped.map(({ name }) => name)])];
});
