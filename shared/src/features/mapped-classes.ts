import { classMetadata } from '../metadata/class-metadata';
import type { ClassMapping } from '../metadata/declaration';
import { mappingsOf, saysAnything } from '../metadata/mappings';
import type { ClassInfo } from '../php/class-info';
import { classNamed } from '../project/classes/class-named';
import { isPhpPath } from '../project/paths';
import type { Project } from '../project/project';
import { metadataSettings } from '../setup';
import { classesServedBy } from '../setup/file-names';
import type { Span } from '../text/span';

/** JMS serializes any object, but only these are evidently meant for it. */
export function isMapped(project: Project, info: ClassInfo): boolean {
  return classMetadata(project, info).mappings.some(saysAnything);
}

/** The classes that a file declares or maps, with their entries in it. */
export function classesIn(project: Project, path: string): { info: ClassInfo; mapping: ClassMapping }[] {
  const declared = isPhpPath(path) ? project.classes.declaredIn(path) : [];
  return mappingsOf(project, path).flatMap((mapping) => {
    const info =
      declared.find((each) => each.name === mapping.className) ?? classNamed(project, mapping.className);
    return info ? [{ info, mapping }] : [];
  });
}

/** The classes that JMS would look for in a file, judging by its name and folder alone. */
export function classesNamedBy(project: Project, path: string): ClassInfo[] {
  return classesServedBy(metadataSettings(project).directories, path).flatMap(
    (name) => classNamed(project, name) ?? [],
  );
}

export interface MappedMember {
  readonly owner: ClassInfo;
  /** A property's name, or a virtual property's method. */
  readonly name: string;
  readonly span: Span;
}

/** Where a file names the members of mapped classes: PHP's declarations, or a mapping file's entries. */
export function mappedMembersIn(project: Project, path: string): MappedMember[] {
  return classesIn(project, path)
    .filter(({ info }) => isMapped(project, info))
    .flatMap(({ info, mapping }) =>
      mapping.members
        .filter((member) => member.nameLocation.path === path)
        .map(({ name, nameLocation }) => ({ owner: info, name, span: nameLocation })),
    );
}
