import { posix } from 'node:path';
import { isWithin, relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { nearest } from '../../text/suggest';

export interface MissingDirectory {
  /** A clause, such as `The directory maps does not exist`. */
  readonly cause: string;
  readonly suggestion?: string;
}

/** Undefined when the directory exists, or may exist where the project runs. */
export function missingDirectory(project: Project, path: string): MissingDirectory | undefined {
  if (project.files.kindOf(path) || !isWithin(project.root, path)) return undefined;
  const shown = relativePath(project.root, path);
  // These appear only once the project is installed or has run.
  if (
    /^(var|app\/cache)\//.test(shown) ||
    (/(^|\/)vendor\//.test(shown) && !project.composer.vendorDirectory)
  )
    return undefined;
  const siblings = project.files.entries(posix.dirname(path)).filter(({ kind }) => kind === 'directory');
  return {
    cause: `The directory ${shown} does not exist`,
    suggestion: nearest(
      posix.basename(path),
      siblings.map(({ name }) => name),
    ),
  };
}
