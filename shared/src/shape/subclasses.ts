import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';

export function isConcrete({ summary }: ClassInfo): boolean {
  return summary.kind === 'enum' || (summary.kind === 'class' && !summary.abstract);
}

/** Whether a value that is declared with this class may well be of a subclass. */
export function mayBeExtended(project: Project, { name, summary, builtIn }: ClassInfo): boolean {
  if (summary.final || summary.kind === 'enum') return false;
  return (
    summary.abstract || summary.kind !== 'class' || builtIn || project.classes.directSubtypes(name).length > 0
  );
}

/** The project's classes below one, at any depth. `descend` tells which of them to look below. */
export function subtypesOf(
  project: Project,
  name: string,
  descend: (info: ClassInfo) => boolean = () => true,
): ClassInfo[] {
  const subtypes = new Set(project.classes.directSubtypes(name));
  // A Set's iterator also visits the items that are added on the way.
  for (const info of subtypes) {
    if (descend(info)) for (const below of project.classes.directSubtypes(info.name)) subtypes.add(below);
  }
  return [...subtypes];
}
