import { standInClass } from '../../php/built-in/classes';
import { namespaceOf } from '../../php/names';
import { autoloadedPaths, pathSegments, ruleCovers } from '../composer/autoload';
import { isWithin } from '../paths';
import type { NamespaceRule } from '../project';
import { ownFilesInNamespace } from './declarations';
import { pathBelow } from './locate';
import type { ClassSources } from './sources';

/** Of PHP extensions whose classes are not in the table of PHP's own. */
const EXTENSION_NAMESPACE =
  /^(?:MongoDB\\(?:BSON|Driver)|Ds|Decimal|Swoole|OpenSwoole|Phalcon|Relay|RdKafka|Grpc|Cassandra|Couchbase|Dom|Pdo|Uri|FFI)\\/;
const EXTENSION_CLASS = /^(?:Mongo|Redis|Memcache|Imagick|Gmagick|AMQP|Solr|Gearman|ZMQ|OCI)[^\\]*$/;
const PEAR_STYLE = /^[A-Z][a-zA-Z\d]*_[A-Z]/;
const GENERIC_WORDS = /bundle|component|contracts?|bridge|plugin|php|[^a-z\d]/g;

function essence(word: string): string {
  return word.toLowerCase().replace(GENERIC_WORDS, '');
}

/** A fallback directory covers every name, and so says nothing about who owns one. */
function rulesClaiming(rules: readonly NamespaceRule[], className: string): NamespaceRule[] {
  return rules.filter((rule) => rule.prefix !== '' && ruleCovers(rule, className));
}

/** Goes by the names of packages whose files cannot be seen: `acme/shop-bundle` suggests `Acme\Shop\Cart`. */
function likenessOfAbsentPackages(
  { composer }: ClassSources,
  className: string,
): 'none' | 'vendor' | 'package' {
  const [first = '', ...rest] = className.split('\\').map(essence);
  const [ownVendor = '', ownName = ''] = composer.manifest?.name.split('/').map(essence) ?? [];
  // A vendor's other packages do not share a namespace that is named after this one.
  const mayBeShared = first !== ownName && first !== ownVendor + ownName;
  const isRelated = ([vendor = '', name = '']: string[]): boolean =>
    [vendor, vendor + name].includes(first) ||
    (first !== 'app' && (name.startsWith(first) || (vendor === ownVendor && mayBeShared)));
  const related =
    first === '' ? [] : composer.absentPackages.map((name) => name.split('/').map(essence)).filter(isRelated);
  if (related.length === 0) return 'none';
  const isForeign = ownVendor !== '' && !first.startsWith(ownVendor);
  const suggestsName = ([vendor, name = '']: string[]): boolean =>
    (name !== '' && rest.includes(name)) || (isForeign && vendor === first && name === first);
  return related.some(suggestsName) ? 'package' : 'vendor';
}

/**
 * Whether the project has the directory that the name starts with below the prefix of `rule`.
 * A vendor's packages share a prefix of one word at any depth, so there it must have the very namespace.
 */
function ownsBranch({ files }: ClassSources, rule: NamespaceRule, className: string): boolean {
  const prefixDepth = rule.prefix.split('\\').length - 1;
  const segments = pathSegments(rule, className);
  const shallowest = rule.standard === 'psr-4' ? 1 : prefixDepth + 1;
  const branch = segments.slice(0, Math.max(shallowest, prefixDepth > 1 ? 0 : segments.length - 1));
  return branch.length === segments.length
    ? prefixDepth > 1
    : pathBelow(files, rule.directory, branch) !== undefined;
}

/** For projects that load classes without a prefix. A test's stub in a library's namespace does not make it theirs. */
function fillsNamespace(sources: ClassSources, className: string): boolean {
  if (standInClass(className)) return false;
  const inNamespace = ownFilesInNamespace(sources, namespaceOf(className));
  const { manifest } = sources.composer;
  if (!manifest || autoloadedPaths(manifest.autoload).length === 0) return inNamespace.length > 0;
  const unprefixed = [
    ...manifest.autoload.rules.filter(({ prefix }) => prefix === '').map(({ directory }) => directory),
    ...manifest.autoload.classmap,
    ...manifest.pathRepositories.map((pattern) => pattern.replace(/\/[^/]*\*.*$/, '')),
  ];
  return inNamespace.some((path) => unprefixed.some((directory) => isWithin(directory, path)));
}

/** Most packages have a namespace. Those that do not are named like their class, or use underscores. */
function globalNameSuggestsPackage({ composer }: ClassSources, className: string): boolean {
  const isNamesake = (name: string): boolean =>
    name.replace(/^.*\/|^ext-|\W/g, '') === className.toLowerCase();
  const packages = [...composer.required.keys(), ...composer.installed.keys()];
  return PEAR_STYLE.test(className) || (/^[A-Z]/.test(className) && packages.some(isNamesake));
}

function mayBeInAbsentPackage(sources: ClassSources, className: string): boolean {
  const { vendor, packages = [], absentPackages, namespaceRules } = sources.composer;
  if (vendor && (!vendor.packages || absentPackages.length === 0)) return false;
  const isPackagePrefix = packages.some(
    ({ autoload }) => rulesClaiming(autoload.rules, className).length > 0,
  );
  const likeness = likenessOfAbsentPackages(sources, className);
  if (likeness === 'package' || isPackagePrefix) return likeness === 'package' || !vendor;

  const ownRules = rulesClaiming(namespaceRules, className);
  if (ownRules.length > 0)
    return likeness === 'vendor' && !ownRules.some((rule) => ownsBranch(sources, rule, className));
  if (!className.includes('\\')) return globalNameSuggestsPackage(sources, className);
  return likeness === 'vendor' || !fillsNamespace(sources, className);
}

/** Whether the name is left to no rule of Composer's, in a project that loads classes by other means too. */
function mayBeLoadedByProject(sources: ClassSources, className: string): boolean {
  const { vendor, namespaceRules } = sources.composer;
  return (
    className.includes('\\') &&
    vendor !== undefined &&
    rulesClaiming([...namespaceRules, ...vendor.autoload.rules], className).length === 0 &&
    sources.filesMentioning('spl_autoload_register').length > 0
  );
}

/** A prefix whose directory is absent, beside one that is there, is for code that a build step writes. */
function mayBeGenerated({ files, composer: { namespaceRules } }: ClassSources, className: string): boolean {
  const exists = ({ directory }: NamespaceRule): boolean => files.kindOf(directory) === 'directory';
  const [closest, ...others] = rulesClaiming(namespaceRules, className);
  if (!closest || exists(closest) || others.some((rule) => rule.prefix === closest.prefix && exists(rule)))
    return false;
  return namespaceRules.some(exists);
}

/** Why a class may come from outside the files that can be seen. */
export function whyPackagesUnknown(sources: ClassSources, className: string): string | undefined {
  if (EXTENSION_NAMESPACE.test(className) || EXTENSION_CLASS.test(className))
    return 'it may come from a PHP extension';
  if (mayBeInAbsentPackage(sources, className)) return 'it may come from a package that is not installed';
  if (mayBeGenerated(sources, className)) return 'its directory is not there, and may be generated';
  return mayBeLoadedByProject(sources, className)
    ? 'the project registers an autoloader of its own'
    : undefined;
}
