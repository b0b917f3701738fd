import picomatch from 'picomatch';
import { autoloadedPaths } from './composer/autoload';
import { manifestIn, type Manifest } from './composer/manifest';
import { vendorOf } from './composer/vendor';
import type { FileStore } from './files/file-store';
import { walkFiles } from './files/walk';
import { isUsableGlob } from './globs';
import { ancestorsOf, childPath, isPhpPath, isWithin, relativePath } from './paths';
import type { SourceFiles } from './project';

interface Layout {
  /** The project's own PHP, YAML and XML files. */
  readonly files: readonly string[];
  /** Directories below it that are projects of their own. */
  readonly nestedRoots: readonly string[];
  readonly unreadableFolders: readonly string[];
}

/** JMS does not find a mapping with an extension in upper case, which a rule reports. */
const SOURCE_FILE = /\.(?:php|[yY][aA]?[mM][lL]|[xX][mM][lL])$/;
const FOREIGN_NAME = /^(?:\..*|vendor|node_modules|bower_components)$/;
const CACHE_PATH =
  /\/(?:(?:var|app)\/(?:cache|logs?|sessions)|bootstrap\/cache|storage\/framework|te?mp\/cache)$/;

function overlapsAutoload(manifest: Manifest, directory: string): boolean {
  return autoloadedPaths(manifest.autoload).some(
    (path) => isWithin(path, directory) || isWithin(directory, path),
  );
}

/** Globs are relative to the root. One that matches a directory excludes all below it. */
function excludedBy(globs: readonly string[], root: string): (path: string) => boolean {
  const matchers = globs.flatMap((glob) => {
    const pattern = glob.replace(/^\.?\/+|\/+$/g, '');
    return isUsableGlob(pattern) ? [picomatch(pattern, { dot: true, nonegate: true })] : [];
  });
  return (path) => matchers.some((matches) => matches(relativePath(root, path)));
}

/** A package of a monorepo belongs to the project that loads its classes, unless it is installed by itself. */
function isOwnPackage(files: FileStore, manifest: Manifest | undefined, directory: string): boolean {
  if (!manifest || vendorOf(files, directory)) return false;
  if (overlapsAutoload(manifest, directory)) return true;
  const name = manifestIn(files, directory)?.name ?? '';
  return (
    manifest.replaces.has(name) ||
    manifest.pathRepositories.some((glob) => isUsableGlob(glob) && picomatch.isMatch(directory, glob))
  );
}

function holds(files: FileStore, directory: string, name: string): boolean {
  return files.entries(directory).some((entry) => entry.name === name);
}

/** Whether a directory below the root is hidden, or holds packages or caches. */
export function isOutsideProject(files: SourceFiles, root: string, directory: string): boolean {
  return (
    FOREIGN_NAME.test(directory.slice(directory.lastIndexOf('/') + 1)) ||
    directory === manifestIn(files, root)?.vendorDirectory ||
    CACHE_PATH.test(directory.slice(root.length))
  );
}

export function readLayout(files: FileStore, root: string, exclude: readonly string[]): Layout {
  const manifest = manifestIn(files, root);
  const isExcluded = excludedBy(exclude, root);
  const nestedRoots: string[] = [];
  const emptyFolders = files.entries(root).length === 0 ? [root] : [];
  const isProject = (directory: string): boolean =>
    holds(files, directory, 'jms-lens.json') ||
    (holds(files, directory, 'composer.json') && !isOwnPackage(files, manifest, directory));

  const own = walkFiles(files, root, (path, { name, kind, isLink }) => {
    if (kind === 'file') return SOURCE_FILE.test(name) && !isExcluded(path);
    if (isOutsideProject(files, root, path) || isExcluded(path)) return false;
    if (files.entries(path).length === 0) emptyFolders.push(path);
    if (!isProject(path)) return true;
    // A linked project is checked where it really is; following links here could go in circles.
    if (!isLink) nestedRoots.push(path);
    return false;
  });
  const unreadableFolders = emptyFolders.filter((path) => files.whyUnreadable(path) !== undefined);
  return { files: own, nestedRoots, unreadableFolders };
}

function belongsTo(files: FileStore, root: string, folder: string): boolean {
  const manifest = manifestIn(files, root);
  if (
    !manifest ||
    relativePath(root, folder)
      .split('/')
      .some((name) => FOREIGN_NAME.test(name))
  )
    return false;
  if (isWithin(manifest.vendorDirectory, folder)) return false;
  if (manifestIn(files, folder)) return isOwnPackage(files, manifest, folder);
  if (overlapsAutoload(manifest, folder)) return true;
  // Configuration or mapping files mean something only with the classes above.
  const declaresClasses = (path: string): boolean => isPhpPath(path) && files.php(path)?.classes.length !== 0;
  return autoloadedPaths(manifest.autoload).length > 0 && !files.filesUnder(folder).some(declaresClasses);
}

/** The root for an opened folder: the folder itself, unless it is only a part of a Composer project above it. */
export function rootFor(files: FileStore, folder: string): string {
  const has = (directory: string, name: string): boolean =>
    files.kindOf(childPath(directory, name)) === 'file';
  if (has(folder, 'jms-lens.json')) return folder;
  const above = ancestorsOf(folder).find((path) => has(path, 'composer.json') || has(path, 'jms-lens.json'));
  return above !== undefined && belongsTo(files, above, folder) ? rootFor(files, above) : folder;
}
