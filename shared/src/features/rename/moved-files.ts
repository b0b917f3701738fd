import { classNameAt } from '../../project/composer/autoload';
import { isPhpPath, isWithin, relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import type { ChangesOrRefusal } from '../../text/edit';
import type { Plugins } from '../plugin';
import { isClassName, renameSymbols, type Rename } from './symbols';

export interface Move {
  readonly path: string;
  readonly newPath: string;
}

/** The names that Composer expects in a file, the one of the innermost directory first. */
export function autoloadedNames(project: Project, path: string): string[] {
  return project.composer.namespaceRules
    .filter((rule) => isWithin(rule.directory, path))
    .sort((a, b) => b.directory.length - a.directory.length)
    .map((rule) => classNameAt(rule, relativePath(rule.directory, path)));
}

function classRenames(project: Project, { path, newPath }: Move): Rename[] {
  if (!isPhpPath(path) || !isPhpPath(newPath)) return [];
  const [oldNames, newNames] = [autoloadedNames(project, path), autoloadedNames(project, newPath)];
  const declared = project.classes.declaredIn(path).map((info) => info.name);
  // A PHP extension renames the class first, and its file afterwards.
  const isRenamedAlready = newNames.some((name) => declared.includes(name));
  const name = oldNames.find((each) => isRenamedAlready || declared.includes(each));
  const newName = newNames.find((each) => !isRenamedAlready || declared.includes(each));
  return name && newName && name !== newName && isClassName(newName)
    ? [{ symbol: { kind: 'class', name }, newName }]
    : [];
}

function movedFiles(project: Project, { path, newPath }: Move): Move[] {
  if (project.files.kindOf(path) !== 'directory') return [{ path, newPath }];
  return project
    .ownFiles()
    .filter((file) => isWithin(path, file))
    .map((file) => ({ path: file, newPath: newPath + file.slice(path.length) }));
}

/** What the mappings need before files or folders move, which gives their classes other names under PSR-4 and PSR-0. */
export function followMoves(project: Project, moves: readonly Move[], plugins: Plugins): ChangesOrRefusal {
  const renames = moves
    .flatMap((move) => movedFiles(project, move))
    .flatMap((move) => classRenames(project, move));
  return renameSymbols(project, renames, plugins);
}
