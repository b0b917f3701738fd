import { namespaceOf, shortName } from '../../php/names';
import { pathSegments, ruleCovers } from '../composer/autoload';
import type { NamespaceRule } from '../project';
import { isOwnNamespace, ownFilesNaming } from './declarations';
import { expectedFiles, pathBelow } from './locate';
import type { ClassSources } from './sources';

const NOT_INSTALLED = 'it may come from a package that is not installed';
/** Extensions whose classes are not in the table of PHP's own. */
const EXTENSION_CLASS =
  /^(?:(?:MongoDB\\(?:BSON|Driver)|Ds|Decimal|Swoole|OpenSwoole|Phalcon|Relay|RdKafka|Grpc|Cassandra|Couchbase|Dom|Pdo|Uri|FFI|parallel)\\|(?:Mongo|Redis|Memcache|Imagick|Gmagick|AMQP|Solr|Gearman|ZMQ|OCI)[^\\]*$)/;
const DEFINES_AT_RUN_TIME = /\b(?:class_alias|class_exists|eval|(?:require|include)(?:_once)?)\b/;
const GENERIC_WORDS = /bundle|component|contracts?|bridge|plugin|php|[^a-z\d]/g;

function essence(word: string): string {
  return word.toLowerCase().replace(GENERIC_WORDS, '');
}

/** A file that should hold the class, but is half-typed, too large, or defines it by other means. */
function doubtAboutFiles(sources: ClassSources, className: string): string | undefined {
  const { files, composer } = sources;
  const rules = [...composer.namespaceRules, ...(composer.vendor?.autoload.rules ?? [])];
  const expected = expectedFiles(sources, rules, className);
  if (expected.some((path) => files.isTooLarge(path))) return 'its file is too large to read';
  const isUnread = (path: string): boolean => {
    const file = files.php(path);
    return file !== undefined && file.problems.length > 0 && file.classes.length === 0;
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

/** Whether the project has the directory that the name starts with below the prefix of `rule`. */
function ownsBranch(sources: ClassSources, rule: NamespaceRule, className: string): boolean {
  const prefixDepth = rule.prefix.split('\\').length - 1;
  const segments = pathSegments(rule, className);
  const branch = segments.slice(0, rule.standard === 'psr-4' ? 1 : prefixDepth + 1);
  if (branch.length === segments.length) return prefixDepth > 1;
  return pathBelow(sources.files, rule.directory, branch) !== undefined;
}

/** Goes by the names of packages whose files cannot be seen: `acme/shop-bundle` may hold `Acme\Shop\Cart`. */
function mayShareNamespace(
  sources: ClassSources,
  className: string,
  ownRules: readonly NamespaceRule[],
): boolean {
  const [first = '', ...rest] = className.split('\\').map(essence);
  const related = sources.composer.absentPackages
    .map((name) => name.split('/').map(essence))
    .filter(
      ([vendor = '', name = '']) =>
        first !== '' && (vendor === first || vendor + name === first || name === first),
    );
  if (related.length === 0) return false;
  if (related.some(([, name = '']) => name !== '' && rest.includes(name))) return true;
  return ownRules.length > 0
    ? !ownRules.some((rule) => ownsBranch(sources, rule, className))
    : className.split('\\').length < 3;
}

function lockedPackageCovers({ composer }: ClassSources, className: string): boolean {
  if (composer.vendor) return false;
  return (composer.packages ?? []).some(({ autoload }) =>
    autoload.rules.some((rule) => rule.prefix !== '' && ruleCovers(rule, className)),
  );
}

function globalNameMayComeFromPackage({ composer }: ClassSources, className: string): boolean {
  if (/^[A-Z][a-zA-Z\d]*_[A-Z]/.test(className)) return true;
  const names = [...composer.required.keys(), ...composer.installed.keys()];
  return (
    /^[A-Z]/.test(className) &&
    names.some(
      (name) =>
        name
          .split('/')
          .at(-1)
          ?.replace(/^ext-|\W/g, '') === className.toLowerCase(),
    )
  );
}

function doubtAboutPackages(sources: ClassSources, className: string): string | undefined {
  const { composer } = sources;
  const namespace = namespaceOf(className);
  const ownRules = composer.namespaceRules.filter(
    (rule) => rule.prefix !== '' && ruleCovers(rule, className),
  );
  if (lockedPackageCovers(sources, className)) return NOT_INSTALLED;
  if (ownRules.length > 0 || (namespace !== '' && isOwnNamespace(sources, namespace))) {
    return mayShareNamespace(sources, className, ownRules) ? NOT_INSTALLED : undefined;
  }
  if (EXTENSION_CLASS.test(className)) return 'it may come from a PHP extension';
  const { vendor } = composer;
  if (vendor?.autoload.rules.some((rule) => rule.prefix !== '' && ruleCovers(rule, className))) {
    return mayShareNamespace(sources, className, []) ? NOT_INSTALLED : undefined;
  }
  if (!vendor || (vendor.packages && composer.absentPackages.length > 0)) {
    return namespace !== '' || globalNameMayComeFromPackage(sources, className) ? NOT_INSTALLED : undefined;
  }
  const hasOwnAutoloader = namespace !== '' && sources.filesMentioning('spl_autoload_register').length > 0;
  return hasOwnAutoloader ? 'the project registers an autoloader of its own' : undefined;
}

/** Why a class that no file declares may exist all the same. Undefined when it is certainly missing. */
export function doubtAboutAbsence(sources: ClassSources, className: string): string | undefined {
  return doubtAboutPackages(sources, className) ?? doubtAboutFiles(sources, className);
}
