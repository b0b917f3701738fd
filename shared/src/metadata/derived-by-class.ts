import { derived } from '../incremental/derived';
import { releasable } from '../incremental/releasable';
import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';

function cellByClass(
  compute: (project: Project, info: ClassInfo) => object,
): (project: Project, info: ClassInfo) => object {
  const caches = new WeakMap<Project, (info: ClassInfo) => object>();
  return (project, info) => {
    let cached = caches.get(project);
    if (!cached) caches.set(project, (cached = derived((each: ClassInfo) => compute(project, each))));
    return cached(info);
  };
}

/**
 * Caches `compute` for each class of a project, releasably. An edit of the class makes a new `ClassInfo`, and
 * frees the old value.
 */
export function derivedByClass<Value>(
  compute: (project: Project, info: ClassInfo) => Value,
): (project: Project, info: ClassInfo) => Value {
  return releasable(cellByClass, compute);
}
