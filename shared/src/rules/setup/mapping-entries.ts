import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import { asBoolean } from '../../metadata/declared-values';
import { mappingsIn } from '../../metadata/mappings';
import { type ClassInfo, found } from '../../php/class-info';
import { withoutLeadingBackslash } from '../../php/names';
import { metadataSettings } from '../../setup';
import { classesServedBy } from '../../setup/file-names';
import { type NamedClass, namedClasses } from '../../setup/mapping-content';
import { isMappingFile, mappingFileFor } from '../../setup/mapping-files';
import { isTestCode } from '../../setup/test-code';
import { textOf } from '../../text/value-node';
import { leakOf } from '../advice/leaks';
import type { CheckedFile } from '../rule';

/** A file with broken syntax has that one mistake, and a test's file may be wrong on purpose. */
export function isCheckedMapping({ project, path }: CheckedFile): boolean {
  if (!isMappingFile(project, path) || isTestCode(project, path) || mappingsIn(project, path).unread)
    return false;
  return (path.endsWith('.xml') ? project.files.xml(path) : project.files.yaml(path))?.problems.length === 0;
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

/** A sentence about the fields that the entry would hide, and that get out because JMS does not read it. */
export function leakWithout({ project, path }: CheckedFile, info: ClassInfo | undefined): string {
  const mapping = mappingsIn(project, path).classes.find(
    ({ className }) => withoutLeadingBackslash(className) === info?.name,
  );
  if (!info || !mapping) return '';
  const hidesUnlisted = textOf(declarationOf(mapping, 'exclusionPolicy')?.value)?.toUpperCase() === 'ALL';
  const isHidden = (name: string): boolean => {
    const member = mapping.members.find((candidate) => candidate.name === name);
    return (
      asBoolean(declarationOf(mapping, 'exclude')?.value) ||
      (member ? asBoolean(declarationOf(member, 'exclude')?.value) : hidesUnlisted) ||
      false
    );
  };
  const written = classMetadata(project, info).properties.filter(
    ({ className, source }) => className === info.name && source.kind === 'property',
  );
  return leakOf(written.map(({ name }) => name).filter(isHidden));
}
