import { derivedByKey } from '../../incremental/derived';
import { childPath, resolvePath } from '../paths';
import type { SourceFiles } from '../project';
import { mergeAutoloads, readAutoload, type Autoload } from './autoload';
import { fieldsOf, itemsOf, parseJson, stringOf } from './json';

/** A `composer.json`, or an entry of the lock file or of `installed.json`. Package names are in lower case. */
export interface Package {
  readonly name: string;
  readonly version: string;
  readonly requires: ReadonlyMap<string, string>;
  /** What it replaces or provides, with the versions. */
  readonly replaces: ReadonlyMap<string, string>;
  readonly autoload: Autoload;
}

export interface Manifest extends Package {
  readonly vendorDirectory: string;
  /** Where its `path` repositories are; the patterns may hold `*`. */
  readonly pathRepositories: readonly string[];
}

function constraints(...sections: unknown[]): Map<string, string> {
  const entries = sections.flatMap((section) => [...fieldsOf(section)]);
  return new Map(entries.map(([name, constraint]) => [name.toLowerCase(), stringOf(constraint) ?? '*']));
}

export function readPackage(fields: ReadonlyMap<string, unknown>, directory: string): Package {
  return {
    name: stringOf(fields.get('name'))?.toLowerCase() ?? '',
    version: stringOf(fields.get('version')) ?? '',
    requires: constraints(fields.get('require')),
    replaces: constraints(fields.get('replace'), fields.get('provide')),
    autoload: readAutoload(fields.get('autoload'), directory),
  };
}

export const manifestIn = derivedByKey((files: SourceFiles, directory): Manifest | undefined => {
  const text = files.text(childPath(directory, 'composer.json'));
  if (text === undefined) return undefined;
  const fields = fieldsOf(parseJson(text));
  const own = readPackage(fields, directory);
  return {
    ...own,
    requires: constraints(fields.get('require-dev'), fields.get('require')),
    autoload: mergeAutoloads([own.autoload, readAutoload(fields.get('autoload-dev'), directory)]),
    vendorDirectory: resolvePath(
      directory,
      stringOf(fieldsOf(fields.get('config')).get('vendor-dir')) ?? 'vendor',
    ),
    pathRepositories: itemsOf(fields.get('repositories'))
      .map(fieldsOf)
      .filter((repository) => repository.get('type') === 'path')
      .map((repository) => resolvePath(directory, stringOf(repository.get('url')) ?? '.')),
  };
});
