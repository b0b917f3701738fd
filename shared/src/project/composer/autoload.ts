import { isSameName, namespaceOf, shortName, withoutLeadingBackslash } from '../../php/names';
import { resolvePath } from '../paths';
import type { NamespaceRule } from '../project';
import { fieldsOf, stringsOf } from './json';

export interface Autoload {
  /** In the order in which Composer tries them. */
  readonly rules: readonly NamespaceRule[];
  /** Files and directories that Composer searches for classes. */
  readonly classmap: readonly string[];
  /** Files that are always included. */
  readonly files: readonly string[];
}

const STANDARDS: readonly NamespaceRule['standard'][] = ['psr-4', 'psr-0'];

export function mergeAutoloads(autoloads: readonly Autoload[]): Autoload {
  return {
    rules: autoloads
      .flatMap((autoload) => autoload.rules)
      .sort(
        (a, b) =>
          STANDARDS.indexOf(a.standard) - STANDARDS.indexOf(b.standard) || b.prefix.length - a.prefix.length,
      ),
    classmap: autoloads.flatMap((autoload) => autoload.classmap),
    files: autoloads.flatMap((autoload) => autoload.files),
  };
}

/** Reads the `autoload` section of the package in `directory`. */
export function readAutoload(section: unknown, directory: string): Autoload {
  const fields = fieldsOf(section);
  // Composer takes even `/src` as relative to the package.
  const paths = (value: unknown): string[] =>
    stringsOf(value).map((path) => resolvePath(directory, `./${path}`));
  return {
    rules: STANDARDS.flatMap((standard) =>
      [...fieldsOf(fields.get(standard))].flatMap(([prefix, value]) =>
        paths(value).map((path) => ({ standard, prefix: withoutLeadingBackslash(prefix), directory: path })),
      ),
    ),
    // A wildcard is widened to the directory before it.
    classmap: paths(fields.get('classmap')).map((path) => path.replace(/\/[^/]*\*.*$/, '')),
    files: paths(fields.get('files')),
  };
}

export function autoloadedPaths(autoload: Autoload): string[] {
  return [...autoload.rules.map((rule) => rule.directory), ...autoload.classmap];
}

export function ruleCovers(rule: NamespaceRule, className: string): boolean {
  return className.startsWith(rule.prefix) || isSameName(className.slice(0, rule.prefix.length), rule.prefix);
}

/** The directories and the file name below the rule's directory where it expects a class that it covers. */
export function pathSegments(rule: NamespaceRule, className: string): string[] {
  const relative =
    rule.standard === 'psr-4'
      ? className.slice(rule.prefix.length)
      : `${namespaceOf(className)}\\${shortName(className).replaceAll('_', '\\')}`;
  return `${relative}.php`.split('\\').filter((segment) => segment !== '');
}

/** The class that a rule expects in the file at this path below its directory. */
export function classNameAt(rule: NamespaceRule, relativePath: string): string {
  const name = relativePath.slice(0, -'.php'.length).replaceAll('/', '\\');
  if (rule.standard === 'psr-4') return rule.prefix + name;
  return rule.prefix.endsWith('_') && !rule.prefix.includes('\\') ? name.replaceAll('\\', '_') : name;
}
