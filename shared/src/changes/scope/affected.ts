/** The classes whose shape the changed files can affect. Code cannot use a class without naming it somewhere. */
import { found, lineageOf } from '../../php/class-info';
import { shortName } from '../../php/names';
import { manifestIn } from '../../project/composer/manifest';
import { isPhpPath, isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { stableList } from '../../project/stable-list';
import { metadataSettings, outputSettings, registrations } from '../../setup';
import { isMappingFile } from '../../setup/mapping-files';
import { isTestCode } from '../../setup/test-code';
import { type Comparison, EITHER_SIDE } from '../model';
import { changedFiles } from './changed-files';
import { classOfTarget } from './graph';
import { classesOfFile, familyOf } from './mapped';
import { writtenTargets } from './usage';

/** Each name costs a search through all files. With more, comparing every class is quicker. */
const MAX_SEARCHES = 200;

const OF_HATEOAS = /hateoas|relation/i;
const DECLARES_GLOBALS = /\bfunction\s+&?\s*\w|\bconst\s|\bdefine\s*\(|class_alias|hateoas/i;

/** All that holds for every class, without the places where it is written. */
function setupOf(project: Project): string {
  const { handlers, listeners, knownTypes, unknowns } = registrations(project);
  return JSON.stringify(
    [
      metadataSettings(project),
      outputSettings(project),
      handlers,
      listeners,
      [...knownTypes],
      unknowns.length,
    ],
    (key, value: unknown) => (key === 'location' || key === 'origin' ? undefined : value),
  );
}

/** Its files are not the project's own, so nothing tells whether they have changed. */
function loadsCodeFromOutside({ root, files, composer }: Project): boolean {
  return (
    (manifestIn(files, root)?.pathRepositories.length ?? 0) > 0 ||
    composer.namespaceRules.some(({ directory }) => !isWithin(root, directory))
  );
}

/** The files whose code takes part in the output of any class. */
function hookFiles({ plugins }: Comparison, project: Project): string[] {
  const { handlers, listeners } = registrations(project);
  const classFiles = [...handlers, ...listeners].map(
    ({ className = '', location }) => (found(project.classes.find(className))?.summary.file ?? location).path,
  );
  return [...classFiles, ...plugins.extensions(project).map(({ path }) => path)];
}

export function classesOnEitherSide({ before, after }: Comparison, path: string): string[] {
  return [...new Set([...classesOfFile(after, path), ...classesOfFile(before, path)])];
}

/** In the old revision, which is all that counts for a file that has not changed. */
export const filesNaming = stableList(({ before }: Comparison, className) => {
  const name = shortName(className);
  const word = new RegExp(`(?<![\\w$])${name}(?!\\w)`);
  return before
    .filesMentioning(name)
    .filter((path) => !isTestCode(before, path) && word.test(before.files.text(path) ?? ''));
});

/** What Composer's files mean for shapes, apart from the versions that the set-up holds. */
function packagesOf({ root, files, composer }: Project): string {
  return JSON.stringify([
    manifestIn(files, root)?.autoload,
    [...composer.required.keys()],
    [...composer.installed.keys()],
  ]);
}

/** Most configuration reaches a shape only through the set-up, which is compared as a whole. */
function bypassesSetup({ before, after }: Comparison, path: string): boolean {
  const signs = isPhpPath(path) ? DECLARES_GLOBALS : OF_HATEOAS;
  return (
    /\.(?:json|(?:orm|dcm)\.\w+)$/.test(path) ||
    [before, after].some(({ files }) => signs.test(files.text(path) ?? ''))
  );
}

function isConfiguration(comparison: Comparison, path: string): boolean {
  if (/\/composer\.(?:json|lock)$/.test(path))
    return packagesOf(comparison.before) !== packagesOf(comparison.after);
  const isMapping = isMappingFile(comparison.before, path) || isMappingFile(comparison.after, path);
  return (
    !isMapping &&
    !isTestCode(comparison.after, path) &&
    (!isPhpPath(path) || classesOnEitherSide(comparison, path).length === 0) &&
    bypassesSetup(comparison, path)
  );
}

/** A class that comes or goes decides whether the methods of its parents may be overridden. */
function parentsOfNewOrGone({ before, after }: Comparison, className: string): string[] {
  const infos = [before, after].flatMap((project) => found(project.classes.find(className)) ?? []);
  return infos.length === 1 ? infos.flatMap(lineageOf).map(({ name }) => name) : [];
}

/** Undefined where that may be any class. */
function classesNear(comparison: Comparison): Set<string> | undefined {
  const { before, after } = comparison;
  const paths = new Set(
    changedFiles(comparison).filter((path) => !isTestCode(after, path) || !isPhpPath(path)),
  );
  if (loadsCodeFromOutside(after) || setupOf(before) !== setupOf(after)) return undefined;
  if ([...paths].some((path) => isConfiguration(comparison, path))) return undefined;
  const hooks = new Set([...hookFiles(comparison, before), ...hookFiles(comparison, after)]);
  const classes = new Set([...paths].flatMap((path) => classesOnEitherSide(comparison, path)));
  for (const name of [...classes])
    for (const parent of parentsOfNewOrGone(comparison, name)) classes.add(parent);
  // A Set's iterator also visits the items that are added on the way.
  for (const className of classes) {
    if (classes.size > MAX_SEARCHES) return undefined;
    for (const path of filesNaming(comparison, className)) {
      paths.add(path);
      for (const name of classesOfFile(before, path)) classes.add(name);
    }
  }
  return [...paths].some((path) => hooks.has(path)) ? undefined : classes;
}

/** By their names on either side. */
export function affectedClasses(comparison: Comparison): string[] {
  const everyClass = (): string[] =>
    EITHER_SIDE.flatMap((side) => [...writtenTargets(comparison, side)].map(classOfTarget));
  return [...new Set(classesNear(comparison) ?? everyClass())];
}

/** The classes that may have a change at a line of this file: its own and their heirs, and the users of its values. */
export function classesAffectedBy(comparison: Comparison, path: string, most: number): string[] {
  const { after } = comparison;
  const own = classesOnEitherSide(comparison, path);
  const holdsValues = (name: string): boolean =>
    (found(after.classes.find(name))?.summary.constants.length ?? 0) > 0;
  const users = own
    .filter(holdsValues)
    .flatMap((name) => filesNaming(comparison, name))
    .slice(0, most)
    .flatMap((file) => classesOfFile(after, file));
  const withHeirs = (names: readonly string[]): string[] =>
    names.flatMap((name) => familyOf(after, name)).slice(0, most);
  return [...new Set([...own, ...withHeirs(own), ...withHeirs(users)])];
}
