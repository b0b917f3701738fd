import { shortName } from '../../php/names';
import { pathSegments, ruleCovers } from '../composer/autoload';
import type { NamespaceRule } from '../project';
import { ownFilesNaming } from './declarations';
import { expectedFiles, pathBelow } from './locate';
import { whyPackagesUnknown } from './unknown-packages';
import type { ClassSources } from './sources';

const DEFINES_AT_RUN_TIME = /\b(?:class_alias|class_exists|eval|(?:require|include)(?:_once)?)\b/;

function isBehindUnreadableFolder(
  { files }: ClassSources,
  rules: readonly NamespaceRule[],
  className: string,
): boolean {
  return rules
    .filter((rule) => ruleCovers(rule, className))
    .some((rule) =>
      pathSegments(rule, className).some((_, depth, segments) => {
        const folder = pathBelow(files, rule.directory, segments.slice(0, depth));
        return folder !== undefined && files.whyUnreadable(folder) !== undefined;
      }),
    );
}

/** A file that should hold the class, but is half-typed, too large, unreadable, or defines it by other means. */
function whyFilesUnknown(sources: ClassSources, className: string): string | undefined {
  const { files, composer } = sources;
  const rules = [...composer.namespaceRules, ...(composer.vendor?.autoload.rules ?? [])];
  const expected = expectedFiles(sources, rules, className);
  if (expected.some((path) => files.isTooLarge(path))) return 'its file is too large to read';
  if (expected.some((path) => files.whyUnreadable(path))) return 'its file cannot be read';
  if (isBehindUnreadableFolder(sources, rules, className)) return 'its folder cannot be read';
  const isUnread = (path: string): boolean => {
    const file = files.php(path);
    return file !== undefined && file.faults.length > 0 && file.classes.length === 0;
  };
  if ([...expected, ...ownFilesNaming(sources, className)].some(isUnread))
    return 'its file has a syntax error';
  const onlyRunsCode = (path: string): boolean =>
    files.php(path)?.classes.length === 0 && DEFINES_AT_RUN_TIME.test(files.text(path) ?? '');
  if (expected.some(onlyRunsCode)) return 'its file defines it at run time';
  const aliasing = [...sources.filesMentioning('class_alias'), ...(composer.vendor?.autoload.files ?? [])];
  const mentioned = new RegExp(`[\\\\'"\\s,]${shortName(className)}(?:['"]|::class)`);
  const aliases = (text = ''): boolean => text.includes('class_alias') && mentioned.test(text);
  return aliasing.some((path) => aliases(files.text(path)))
    ? 'it may be an alias of another class'
    : undefined;
}

/** Why a class that no file declares may exist all the same. Undefined when it is certainly missing. */
export function whyAbsenceUnknown(sources: ClassSources, className: string): string | undefined {
  return whyPackagesUnknown(sources, className) ?? whyFilesUnknown(sources, className);
}
