import { derived } from '../incremental/derived';
import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';

/** Caches `compute` for each class of a project. An edit of the class makes a new `ClassInfo`, and frees the old value. */
export function derivedByClass<Value>(
  compute: (project: Project, info: ClassInfo) => Value,
): (project: Project, info: ClassInfo) => Value {
  const caches = new WeakMap<Project, (info: ClassInfo) => Value>();
  return (project, info) => {
    let cached = caches.get(project);
    if (!cached) caches.set(project, (cached = derived((each: ClassInfo) => compute(project, each))));
    return cached(info);
  };
}
