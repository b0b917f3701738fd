import { posix } from 'node:path';
import { mappingsIn } from '../metadata/mappings';
import type { ClassInfo } from '../php/class-info';
import { classNamed } from '../project/classes/class-named';
import { isPhpPath } from '../project/paths';
import type { Project } from '../project/project';
import { mappingFileFor, mappingFiles } from '../setup/mapping-files';
import type { FileChange } from '../text/edit';
import { locate, type Location } from '../text/span';
import { classLocation } from './declarations';
import { newMappingFiles } from './new-mapping-file';
import { classesAt } from './previewable';

/** Where a jump leads. `create` makes the file when it does not exist yet. */
export interface Counterpart {
  readonly title: string;
  readonly location: Location;
  readonly create?: readonly FileChange[];
}

function existingFiles(project: Project, info: ClassInfo): Counterpart[] {
  const loaded = mappingFileFor(project, info.name);
  const entryIn = (path: string): Location | undefined =>
    mappingsIn(project, path).classes.find((mapping) => mapping.className === info.name)?.nameLocation;
  const paths = loaded === undefined ? mappingFiles(project).filter(entryIn) : [loaded];
  return paths.map((path) => ({
    title: posix.basename(path),
    location: entryIn(path) ?? locate(path, { start: 0, end: 0 }),
  }));
}

/** From a class to its mapping file, which can be created if there is none, and from a mapping file to its class. */
export function counterparts(project: Project, path: string, offset?: number): Counterpart[] {
  const info = classNamed(project, classesAt(project, path, offset)[0]);
  if (!info) return [];
  if (!isPhpPath(path)) return classLocation(info).map((location) => ({ title: info.name, location }));
  const existing = existingFiles(project, info);
  return existing.length > 0 ? existing : newMappingFiles(project, info);
}
