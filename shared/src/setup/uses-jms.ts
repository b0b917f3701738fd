import { derived, derivedByKey } from '../incremental/derived';
import type { Project } from '../project/project';
import { looksLikeMapping, ownDataFiles } from './mapping-content';
import { configPath } from './project-config';
import { BUNDLE, SERIALIZER } from './versions';

const USE_OF_JMS = /^[ \t]*use\s+\\?JMS\\Serializer|(?:@|#\[|new )\\?JMS\\Serializer|JMS\\Serializer\\\w+::/m;

const namesJmsInCode = derivedByKey((project: Project, path) =>
  USE_OF_JMS.test(project.files.text(path) ?? ''),
);

/** Reads no PHP file when Composer settles it. Mapping files count even then: a library's users may bring JMS. */
export const usesJms = derived((project: Project): boolean => {
  const { composer } = project;
  if (project.files.kindOf(configPath(project)) === 'file') return true;
  if (composer.has(SERIALIZER) === 'yes' || composer.has(BUNDLE) === 'yes') return true;
  if (ownDataFiles(project).some((path) => looksLikeMapping(project, path))) return true;
  if (composer.installed.size > 0) return false;
  return (
    project.filesMentioning('JMS\\Serializer').some((path) => namesJmsInCode(project, path)) ||
    project.filesMentioning('jms_serializer').length > 0
  );
});
