import { classesIn, classesNamedBy, isMapped } from '../../features/mapped-classes';
import { type ClassInfo, found, lineageOf } from '../../php/class-info';
import { isPhpPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { stableList } from '../../project/stable-list';
import { mappingFiles } from '../../setup/mapping-files';
import { applicationFiles, isTestCode } from '../../setup/test-code';
import { subtypesOf } from '../../project/classes/subtypes';

const RELATIONS = 'Hateoas\\Configuration\\Annotation';

/** A class that can be serialized and belongs to the application, not to its tests. */
export function applicationClass(project: Project, name: string | undefined): ClassInfo | undefined {
  const info = name === undefined ? undefined : found(project.classes.find(name));
  return info?.summary.kind === 'class' && !info.builtIn && !isTestCode(project, info.summary.file.path)
    ? info
    : undefined;
}

export function hasMapping(project: Project, info: ClassInfo): boolean {
  return (
    isMapped(project, info) || lineageOf(info).some(({ summary }) => summary.file.text.includes(RELATIONS))
  );
}

/** The classes that a file declares or maps, or that JMS would look for in it. */
export const classesOfFile = stableList((project: Project, path) => {
  const infos = isPhpPath(path)
    ? project.classes.declaredIn(path)
    : [...classesIn(project, path).map(({ info }) => info), ...classesNamedBy(project, path)];
  return [...new Set(infos.map(({ name }) => name))];
});

/** The class and those that extend, implement or use it. */
export const familyOf = stableList((project: Project, className) => {
  const isFinal = found(project.classes.find(className))?.summary.final;
  return [className, ...(isFinal ? [] : subtypesOf(project, className).map(({ name }) => name))];
});

const mappedThrough = stableList((project: Project, path) =>
  classesOfFile(project, path)
    .filter((name) => {
      const info = found(project.classes.find(name));
      return info && (info.summary.kind === 'trait' || hasMapping(project, info));
    })
    .flatMap((name) => familyOf(project, name))
    .filter((name) => {
      const info = applicationClass(project, name);
      return info && hasMapping(project, info);
    }),
);

export const mappedClasses = stableList((project: Project) => {
  const paths = [
    ...applicationFiles(project, 'JMS\\Serializer', RELATIONS).filter(isPhpPath),
    ...mappingFiles(project),
  ];
  return [...new Set(paths.flatMap((path) => mappedThrough(project, path)))];
});
