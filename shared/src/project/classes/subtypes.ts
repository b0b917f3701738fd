import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../project';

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

export function isConcrete({ summary }: ClassInfo): boolean {
  return summary.kind === 'enum' || (summary.kind === 'class' && !summary.abstract);
}
