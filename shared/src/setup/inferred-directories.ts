import { posix } from 'node:path';
import { found } from '../php/class-info';
import { withoutLeadingBackslash } from '../php/names';
import type { Project } from '../project/project';
import { nameSpelledBy } from './file-names';
import { classNamesIn, looksLikeMapping, ownDataFiles } from './mapping-content';
import type { MetadataDirectory } from './settings';
import { isTestCode } from './test-code';

/** The directories and prefixes under which JMS would load the accepted mapping files, judged by their content. */
export function inferDirectories(project: Project, accepts: (path: string) => boolean): MetadataDirectory[] {
  const inferred = new Map<string, MetadataDirectory>();
  for (const path of ownDataFiles(project)) {
    const isTest = isTestCode(project, path);
    if (!(isTest || accepts(path)) || !looksLikeMapping(project, path)) continue;
    for (const className of classNamesIn(project, path).map(withoutLeadingBackslash)) {
      const prefix = prefixBefore(nameSpelledBy(path), className);
      if (prefix === undefined || (isTest && !isTestClass(project, className))) continue;
      const directory = posix.dirname(path);
      inferred.set(`${directory} ${prefix}`, { prefix, path: directory, inferred: true });
    }
  }
  return [...inferred.values()];
}

function prefixBefore(ending: string, className: string): string | undefined {
  if (className === ending) return '';
  return className.endsWith(`\\${ending}`) ? className.slice(0, -ending.length - 1) : undefined;
}

/** A test's mapping of an application's class must not replace the real one. */
function isTestClass(project: Project, className: string): boolean {
  const info = found(project.classes.find(className));
  return info !== undefined && isTestCode(project, info.summary.file.path);
}
