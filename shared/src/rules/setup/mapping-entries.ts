import { mappingsIn } from '../../metadata/mappings';
import { type ClassInfo, found } from '../../php/class-info';
import { withoutLeadingBackslash } from '../../php/names';
import { metadataSettings } from '../../setup';
import { classesServedBy } from '../../setup/file-names';
import { type NamedClass, namedClasses } from '../../setup/mapping-content';
import { isMappingFile, mappingFileFor } from '../../setup/mapping-files';
import { isTestCode } from '../../setup/test-code';
import type { CheckedFile } from '../rule';

/** A file with broken syntax has that one mistake, and a test's file may be wrong on purpose. */
export function isCheckedMapping({ project, path }: CheckedFile): boolean {
  if (!isMappingFile(project, path) || isTestCode(project, path) || mappingsIn(project, path).unread)
    return false;
  return (path.endsWith('.xml') ? project.files.xml(path) : project.files.yaml(path))?.faults.length === 0;
}

/** The existing classes for which JMS opens the file. */
export function classesLoading({ project, path }: CheckedFile): ClassInfo[] {
  return classesServedBy(metadataSettings(project).directories, path)
    .flatMap((name) => found(project.classes.find(name)) ?? [])
    .filter((info) => mappingFileFor(project, info.name) === path);
}

/** The entries of a mapping file, unless JMS opens it for a class that it lacks: that is then the one mistake. */
export function entriesToCheck(file: CheckedFile): NamedClass[] {
  if (!isCheckedMapping(file)) return [];
  const named = namedClasses(file.project, file.path);
  const loading = classesLoading(file);
  const isForAnother =
    loading.length > 0 && !loading.some((info) => named.some(({ name }) => name === info.name));
  return isForAnother ? [] : named.map(({ name, span }) => ({ name: withoutLeadingBackslash(name), span }));
}
