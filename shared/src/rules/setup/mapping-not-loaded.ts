import { posix } from 'node:path';
import { found } from '../../php/class-info';
import { namespaceOf } from '../../php/names';
import { displayPath, isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup';
import { lacksPackage } from '../../setup/availability';
import { bundleInstances } from '../../setup/bundle/instances';
import { serializers } from '../../setup/serializers';
import { mappingPathIn, nameSpelledBy } from '../../setup/file-names';
import { prefixBefore } from '../../setup/inferred-directories';
import { namedClasses } from '../../setup/mapping-content';
import { expectedMappingPaths, mappingExtensions, mappingFileFor } from '../../setup/mapping-files';
import { unreadPackages } from '../../setup/packages';
import { projectConfig } from '../../setup/project-config';
import { bundles } from '../../setup/symfony/bundles';
import { USUAL_ENVIRONMENTS } from '../../setup/symfony/configuration';
import { locate } from '../../text/span';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { entriesToCheck } from './mapping-entries';
import { leakWithout } from './mapping-leaks';

interface Explanation {
  readonly cause: string;
  readonly advice: string;
  /** Where the file would be loaded, if nothing is in its way. */
  readonly newPath?: string;
}

export const mappingNotLoaded: Rule = {
  code: 'mapping-not-loaded',
  severity: 'warning',
  what: 'A mapping file that JMS never loads: it has the wrong name or folder, or another file comes first.',
  why: "JMS looks only for the class's name after the directory's namespace prefix, with dots for backslashes, directly in that directory. It takes the first of `.yml`, `.yaml` and `.xml` and merges nothing. Nothing is thrown, and every field that the file excludes leaks.",
  example: {
    language: 'yaml',
    wrong: '# config/serializer/Till.yml, under the prefix App\nApp\\Shop\\Till:\n    exclusion_policy: ALL',
    right: '# config/serializer/Shop.Till.yml\nApp\\Shop\\Till:\n    exclusion_policy: ALL',
  },
  check: whenAny(entriesToCheck, function* (entries, file) {
    const { project, path } = file;
    // That is the rule missing-package's finding.
    if (!path.endsWith('.xml') && lacksPackage(project, 'symfony/yaml')) return;
    for (const { name, span } of entries) {
      const lookup = project.classes.find(name);
      const info = found(lookup);
      const className = info?.name ?? name;
      const isTrait = info?.summary.kind === 'trait';
      if (lookup.status === 'missing' || (!isTrait && isLoadedSomewhere(project, className, path))) continue;
      const override = isTrait ? undefined : overrideOf(project, className, path);
      if (override) {
        yield {
          location: locate(path, span),
          message: `${displayPath(project.root, override)} overrides this mapping, so a change here has no effect.`,
          severity: 'info',
        };
        continue;
      }
      const { cause, advice, newPath } = isTrait
        ? {
            cause: 'it loads no mapping for a trait',
            advice: 'Map the properties in each class that uses it.',
            newPath: undefined,
          }
        : explain(file, className);
      const canMove = newPath !== undefined && namedClasses(project, path).length === 1;
      yield {
        location: locate(path, span),
        message: `JMS never loads this mapping: ${cause}.${leakWithout(file, className)} ${advice}`,
        severity: isCertain(project, path) ? 'warning' : 'info',
        fixes: () =>
          canMove
            ? [
                {
                  title: `Move to ${displayPath(project.root, newPath)}`,
                  safe: false,
                  changes: [{ kind: 'rename', path, newPath }],
                },
              ]
            : [],
      };
    }
  }),
};

/** Another serializer or environment may load what the main one does not. */
function isLoadedSomewhere(project: Project, className: string, path: string): boolean {
  if (mappingFileFor(project, className) === path) return true;
  const detected = projectConfig(project).metadataDirs
    ? []
    : [...serializers(project), ...USUAL_ENVIRONMENTS.flatMap((name) => bundleInstances(project, name))];
  const inferred = metadataSettings(project).directories.filter((directory) => directory.inferred);
  return [...detected.map((setup) => setup.directories), ...inferred.map((directory) => [directory])].some(
    (directories) => {
      const candidates = mappingExtensions(project).flatMap((extension) =>
        directories.flatMap((directory) => mappingPathIn(directory, className, extension) ?? []),
      );
      return (
        candidates.includes(path) && candidates.find((candidate) => project.files.kindOf(candidate)) === path
      );
    },
  );
}

/** Giving a bundle's prefix another directory is the documented way to override its mappings. */
function overrideOf(project: Project, className: string, path: string): string | undefined {
  const loaded = mappingFileFor(project, className);
  const isReplaced = !metadataSettings(project).directories.some(
    (directory) => directory.path === posix.dirname(path),
  );
  const isInBundle = bundles(project).some(({ directory }) => directory && isWithin(directory, path));
  return isReplaced && isInBundle ? loaded : undefined;
}

/** Outside every known directory, code that cannot be seen may register the file's own. */
function isCertain(project: Project, path: string): boolean {
  const { directories, directoriesKnown } = metadataSettings(project);
  if (directories.some((directory) => isWithin(directory.path, path)) || projectConfig(project).metadataDirs)
    return true;
  return directoriesKnown && unreadPackages(project).length === 0;
}

function explain({ project, path }: CheckedFile, className: string): Explanation {
  const loaded = mappingFileFor(project, className);
  if (loaded)
    return {
      cause: `it reads only ${displayPath(project.root, loaded)} for ${className}`,
      advice: 'Merge the two files.',
    };

  const written = posix.extname(path).slice(1);
  const expected = expectedMappingPaths(
    project,
    className,
    mappingExtensions(project).includes(written) ? written : 'yml',
  );
  const newPath = expected.find((candidate) => isWithin(posix.dirname(candidate), path)) ?? expected[0];
  if (newPath === undefined) return withoutDirectory(project, path, className);
  const isInPlace = posix.dirname(newPath) === posix.dirname(path);
  const target = isInPlace ? posix.basename(newPath) : displayPath(project.root, newPath);
  const onlyCaseDiffers = newPath.toLowerCase() === path.toLowerCase();
  const verb =
    namedClasses(project, path).length > 1
      ? 'Move this entry to'
      : isInPlace
        ? 'Rename the file to'
        : 'Move the file to';
  return {
    cause: `${onlyCaseDiffers ? 'where the case of file names matters, as on Linux, ' : ''}it looks for ${className} in ${displayPath(project.root, newPath)}`,
    advice: `${verb} ${target}.`,
    newPath,
  };
}

function withoutDirectory(project: Project, path: string, className: string): Explanation {
  const directory = posix.dirname(path);
  const mistyped = metadataSettings(project).directories.find(
    (candidate) => candidate.path === directory && /^\\|\\$|\\\\/.test(candidate.prefix),
  );
  if (mistyped) {
    return {
      cause: `the namespace prefix "${mistyped.prefix}" of its directory matches no class`,
      advice: 'Remove the surplus backslash from the prefix.',
    };
  }
  const prefix = prefixBefore(nameSpelledBy(path), className);
  const renaming =
    prefix === undefined ? `, and name the file ${className.split('\\').at(-1)}${posix.extname(path)}` : '';
  return {
    cause: `no metadata directory has a namespace prefix for ${className}`,
    advice: `Register ${displayPath(project.root, directory)} with the prefix "${prefix ?? namespaceOf(className)}"${renaming}.`,
  };
}
