import { posix } from 'node:path';
import { found } from '../php/class-info';
import { withoutLeadingBackslash } from '../php/names';
import type { Project } from '../project/project';
import { nameSpelledBy } from './file-names';
import { classNamesIn, looksLikeMapping, ownDataFiles } from './mapping-content';
import type { MetadataDirectory } from './settings';
import { isTestCode } from './test-code';

/**
 * The directories and prefixes under which JMS would load the accepted mapping files, judged by their content.
 * Without `accepts`, only the mappings of tests are read.
 * The one with the most files comes first, so that a file with a copied class name does not capture that class.
 */
export function inferDirectories(
  project: Project,
  accepts: ((path: string, className: string) => boolean) | undefined,
): MetadataDirectory[] {
  const inferred = new Map<string, { directory: MetadataDirectory; files: number }>();
  const candidates = ownDataFiles(project).filter((path) => accepts || isTestCode(project, path));
  for (const path of candidates.filter((candidate) => looksLikeMapping(project, candidate))) {
    for (const className of classNamesIn(project, path).map(withoutLeadingBackslash)) {
      const prefix = prefixBefore(nameSpelledBy(path), className);
      const counts = isTestCode(project, path) ? isTestClass(project, className) : accepts?.(path, className);
      if (prefix === undefined || !counts) continue;
      const directory = { prefix, path: posix.dirname(path), inferred: true };
      const key = `${directory.path} ${prefix}`;
      inferred.set(key, { directory, files: (inferred.get(key)?.files ?? 0) + 1 });
    }
  }
  return [...inferred.values()].sort((a, b) => b.files - a.files).map(({ directory }) => directory);
}

/** The prefix under which a file's name would spell the class. */
export function prefixBefore(ending: string, className: string): string | undefined {
  if (className === ending) return '';
  return className.endsWith(`\\${ending}`) ? className.slice(0, -ending.length - 1) : undefined;
}

/** A test's mapping of an application's class must not replace the real one. */
function isTestClass(project: Project, className: string): boolean {
  const info = found(project.classes.find(className));
  return info !== undefined && isTestCode(project, info.summary.file.path);
}
