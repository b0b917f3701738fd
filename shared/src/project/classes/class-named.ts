import { type ClassInfo, found } from '../../php/class-info';
import type { Project } from '../project';

/** Undefined whether the class is missing or unknown. Ask `project.classes.find` to tell the two apart. */
export function classNamed(project: Project, className: string | undefined): ClassInfo | undefined {
  return className ? found(project.classes.find(className)) : undefined;
}
