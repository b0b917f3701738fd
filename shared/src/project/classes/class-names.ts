import { derived } from '../../incremental/derived';
import { builtInClassNames, standInNames } from '../../php/built-in/classes';
import { classNameAt, ruleCovers } from '../composer/autoload';
import { classMapOf } from '../composer/vendor';
import { KeywordIndex } from '../files/keyword-index';
import { isWithin, relativePath } from '../paths';
import { stableList } from '../stable-list';
import { ownClassFiles } from './declarations';
import type { ClassSources } from './sources';

const CLASS_PATH = /^(?:[A-Za-z_]\w*\/)*[A-Z]\w*\.php$/;
const NOT_FOR_USERS = /(?:^|\/)(?:[Tt]ests?|Resources)\//;

const nameIndex = derived(
  (sources: ClassSources) =>
    new KeywordIndex(
      sources.files,
      () => ownClassFiles(sources),
      (path) => sources.files.php(path)?.classes.map(({ name }) => name) ?? [],
    ),
);

export const ownNames = stableList((sources: ClassSources) =>
  [...nameIndex(sources).current().keys()].sort(),
);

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
