import { posix } from 'node:path';
import { namespaceOf, qualify } from '../php/names';
import { childPath } from '../project/paths';
import type { MetadataDirectory } from './settings';

/** In the order in which JMS tries them. */
export const MAPPING_EXTENSIONS = ['yml', 'yaml', 'xml'] as const;

/** Where a directory must hold a class's mapping: its name after the prefix, with dots for backslashes. */
export function mappingPathIn(
  { prefix, path }: MetadataDirectory,
  className: string,
  extension: string,
): string | undefined {
  if (!namespaceOf(className).startsWith(prefix)) return undefined;
  const rest = className.slice(prefix === '' ? 0 : prefix.length + 1);
  return childPath(path, `${rest.replaceAll('\\', '.')}.${extension}`);
}

/** The end of the class name that a file's name spells. */
export function nameSpelledBy(path: string): string {
  return posix.basename(path, posix.extname(path)).replaceAll('.', '\\');
}

/** The classes for which JMS would open a file, whether or not they exist. */
export function classesServedBy(directories: readonly MetadataDirectory[], path: string): string[] {
  const parent = posix.dirname(path);
  return directories
    .filter((directory) => directory.path === parent)
    .map(({ prefix }) => qualify(prefix, nameSpelledBy(path)));
}
