import { posix } from 'node:path';
import type { ClassInfo } from '../php/class-info';
import { qualify } from '../php/names';
import type { Project } from '../project/project';
import { metadataSettings } from '../setup';
import { classNamed } from './sites/symbol';

/** The classes that JMS would look for in this file, judging by its name and folder alone. */
export function classesNamedBy(project: Project, path: string): ClassInfo[] {
  const { dir, name } = posix.parse(path);
  return metadataSettings(project)
    .directories.filter((directory) => directory.path === dir)
    .flatMap(({ prefix }) => classNamed(project, qualify(prefix, name.replaceAll('.', '\\'))) ?? []);
}
