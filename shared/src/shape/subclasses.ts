import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';

/** Whether a value that is declared with this class may well be of a subclass. */
export function mayBeExtended(project: Project, { name, summary, builtIn }: ClassInfo): boolean {
  if (summary.final || summary.kind === 'enum') return false;
  return (
    summary.abstract || summary.kind !== 'class' || builtIn || project.classes.directSubtypes(name).length > 0
  );
}
