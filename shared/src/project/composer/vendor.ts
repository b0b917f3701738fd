import { derived, derivedByKey } from '../../incremental/derived';
import { childPath, resolvePath } from '../paths';
import type { NamespaceRule, SourceFiles } from '../project';
import { mergeAutoloads, type Autoload } from './autoload';
import { fieldsOf, itemsOf, parseJson, stringOf } from './json';
import { manifestIn, readPackage, type Package } from './manifest';

/** An installed `vendor/`, as Composer's own records describe it. */
export interface Vendor {
  readonly files: SourceFiles;
  readonly root: string;
  readonly directory: string;
  /** Undefined without `installed.json`. */
  readonly packages: readonly Package[] | undefined;
  readonly autoload: Autoload;
}

const GENERATED_ENTRY = /^[ \t]*'((?:[^'\\\n]|\\.)*)' => (.*)$/gm;
const GENERATED_PATH = /\$(vendorDir|baseDir) \. '([^']*)'/g;

function readPackages(entries: readonly unknown[], vendorDirectory: string): Package[] {
  return entries.map(fieldsOf).map((fields) => {
    const path = stringOf(fields.get('install-path')) ?? `../${stringOf(fields.get('name')) ?? ''}`;
    const directory = resolvePath(childPath(vendorDirectory, 'composer'), path);
    // With the old `target-dir`, a package lies deeper than the directory that its rules start from.
    const target = stringOf(fields.get('target-dir'));
    const isDeeper = target !== undefined && directory.endsWith(`/${target}`);
    return readPackage(fields, isDeeper ? directory.slice(0, -target.length - 1) : directory);
  });
}

/** The entries of one of Composer's generated `autoload_*.php`, read without running or parsing it. */
function generatedMap(
  vendor: Pick<Vendor, 'files' | 'root' | 'directory'>,
  name: string,
): [string, string][] | undefined {
  const text = vendor.files.text(childPath(vendor.directory, `composer/autoload_${name}.php`));
  if (text === undefined) return undefined;
  return [...text.matchAll(GENERATED_ENTRY)].flatMap(([, key = '', value = '']) =>
    [...value.matchAll(GENERATED_PATH)].map(([, base, path]): [string, string] => [
      key.replaceAll('\\\\', '\\'),
      resolvePath(base === 'vendorDir' ? vendor.directory : vendor.root, `.${path}`),
    ]),
  );
}

export const vendorOf = derivedByKey((files: SourceFiles, root): Vendor | undefined => {
  const directory = manifestIn(files, root)?.vendorDirectory ?? childPath(root, 'vendor');
  const place = { files, root, directory };
  const installed = parseJson(files.text(childPath(directory, 'composer/installed.json')));
  if (installed !== undefined) {
    // Composer 1 wrote a bare list.
    const packages = readPackages(itemsOf(fieldsOf(installed).get('packages') ?? installed), directory);
    return { ...place, packages, autoload: mergeAutoloads(packages.map((entry) => entry.autoload)) };
  }
  const psr4 = generatedMap(place, 'psr4');
  if (!psr4) return undefined;
  const rules = [
    ...psr4.map(([prefix, path]): NamespaceRule => ({ standard: 'psr-4', prefix, directory: path })),
    ...(generatedMap(place, 'namespaces') ?? []).map(([prefix, path]): NamespaceRule => ({
      standard: 'psr-0',
      prefix,
      directory: path,
    })),
  ];
  return { ...place, packages: undefined, autoload: mergeAutoloads([{ rules, classmap: [], files: [] }]) };
});

/** Composer's generated class map by lower-case name; undefined when it was never written. */
export const classMapOf = derived(
  (vendor: Vendor): ReadonlyMap<string, { name: string; path: string }> | undefined => {
    const entries = generatedMap(vendor, 'classmap');
    return entries && new Map(entries.map(([name, path]) => [name.toLowerCase(), { name, path }]));
  },
);

export const lockedPackages = derivedByKey((files: SourceFiles, root): readonly Package[] | undefined => {
  const lock = fieldsOf(parseJson(files.text(childPath(root, 'composer.lock'))));
  if (!lock.has('packages')) return undefined;
  return readPackages(
    [...itemsOf(lock.get('packages')), ...itemsOf(lock.get('packages-dev'))],
    childPath(root, 'vendor'),
  );
});
