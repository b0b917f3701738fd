import { posix } from 'node:path';
import { derivedByKey } from '../incremental/derived';
import { isPhpPath } from '../project/paths';
import type { Project } from '../project/project';
import { stableList } from '../project/stable-list';
import { lacksPackage } from './availability';
import { metadataSettings } from './effective-settings';
import { classesServedBy, MAPPING_EXTENSIONS, mappingPathIn } from './file-names';
import { looksLikeMapping, ownDataFiles } from './mapping-content';

/** From a listing, so that a name in the wrong case is absent here as it is on a Linux server. */
const filesIn = derivedByKey(
  (project: Project, directory): ReadonlySet<string> => new Set(project.files.filesUnder(directory)),
);

/** Where JMS looks for a class's mapping with one extension (without its dot), in its order. */
export function expectedMappingPaths(project: Project, className: string, extension: string): string[] {
  return metadataSettings(project).directories.flatMap(
    (directory) => mappingPathIn(directory, className, extension) ?? [],
  );
}

/** Versions 0 and 1 do not know `.yaml`. */
export function mappingExtensions(project: Project): readonly string[] {
  return MAPPING_EXTENSIONS.filter(
    (extension) => extension !== 'yaml' || metadataSettings(project).jmsVersion.major >= 2,
  );
}

const fileInDirectories = derivedByKey((project: Project, className): string | undefined =>
  mappingExtensions(project)
    .filter((extension) => extension === 'xml' || !lacksPackage(project, 'symfony/yaml'))
    .flatMap((extension) => expectedMappingPaths(project, className, extension))
    .find((path) => filesIn(project, posix.dirname(path)).has(path)),
);

/** The one file that JMS loads for a class. */
export function mappingFileFor(project: Project, className: string): string | undefined {
  return metadataSettings(project).directories.length > 0 ? fileInDirectories(project, className) : undefined;
}

const holdsMapping = derivedByKey((project: Project, path): boolean => {
  if (looksLikeMapping(project, path)) return true;
  const served = classesServedBy(metadataSettings(project).directories, path);
  if (served.some((className) => project.classes.find(className).status === 'found')) return true;
  return served.length > 0 && project.files.text(path)?.trim() === '';
});

/** Whether a file is a mapping by its content, or by its place and name while its content does not tell yet. */
export function isMappingFile(project: Project, path: string): boolean {
  return !isPhpPath(path) && /\.(ya?ml|xml)$/.test(path) && holdsMapping(project, path);
}

/** Every YAML and XML file of the project that is a mapping, whether or not JMS loads it. */
export const mappingFiles: (project: Project) => readonly string[] = stableList((project: Project) =>
  ownDataFiles(project).filter((path) => isMappingFile(project, path)),
);
