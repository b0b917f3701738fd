import { derived } from '../incremental/derived';
import type { Answer } from '../php/class-info';
import { fieldsOf, parseJson } from '../project/composer/json';
import { lockedPackages, vendorOf } from '../project/composer/vendor';
import type { Project } from '../project/project';
import type { Location } from '../text/span';
import { projectConfig } from './project-config';
import type { Version } from './settings';
import { hasKernel } from './symfony/configuration';
import { BUNDLE, compareVersions, SERIALIZER, versionsOf } from './versions';

/** `development`: only `require-dev` brings it, so `composer install --no-dev` leaves it out. */
export type Availability = Answer | 'development';

/** The packages that JMS uses where it finds them. */
export type OptionalPackage =
  'doctrine/annotations' | 'doctrine/collections' | 'symfony/expression-language' | 'symfony/yaml';

/** Packages that bring none of the optional ones, in any version. */
const SELF_CONTAINED =
  /^(?:psr|guzzlehttp|monolog|nyholm|php-http|ramsey|webmozart|brick|moneyphp|myclabs|nesbot|twig)\/|^symfony\/(?!symfony$|.*-(?:pack|bridge)$)|^doctrine\/(?:inflector|instantiator|lexer|annotations|collections)$/;

/** The first versions that leave doctrine/annotations to the project. */
export const WITHOUT_ANNOTATIONS_SINCE = {
  [SERIALIZER]: { major: 3, minor: 30 },
  [BUNDLE]: { major: 5, minor: 4 },
} satisfies Record<string, Version>;

function manifestFields({ files, composer }: Project): ReadonlyMap<string, unknown> {
  return fieldsOf(parseJson(files.text(composer.manifestPath ?? '')));
}

/** The packages that `composer.json` names under `require`, as opposed to `require-dev`. */
export const productionRequirements = derived((project: Project): ReadonlySet<string> => {
  return new Set(
    [...fieldsOf(manifestFields(project).get('require')).keys()].map((name) => name.toLowerCase()),
  );
});

/** What `composer install --no-dev` installs; undefined without `vendor/` and a lock file. */
const productionPackages = derived((project: Project): ReadonlySet<string> | undefined => {
  const { files, root } = project;
  const packages = vendorOf(files, root)?.packages ?? lockedPackages(files, root);
  if (!packages) return undefined;
  const reached = new Set(productionRequirements(project));
  for (const name of reached) {
    for (const each of packages.filter((each) => each.name === name || each.replaces.has(name)))
      for (const other of [...each.requires.keys(), ...each.replaces.keys()]) reached.add(other);
  }
  return reached;
});

function mayBring(project: Project, dependent: string, wanted: OptionalPackage): boolean {
  if (!dependent.includes('/') || SELF_CONTAINED.test(dependent)) return false;
  if (dependent !== SERIALIZER && dependent !== BUNDLE) return true;
  const lowest = versionsOf(project, dependent)?.lowest;
  return (
    wanted === 'doctrine/annotations' &&
    (!lowest || compareVersions(lowest, WITHOUT_ANNOTATIONS_SINCE[dependent]) < 0)
  );
}

export function availabilityOf(project: Project, name: OptionalPackage): Availability {
  const { composer } = project;
  // Whoever brings JMS along may bring the package too.
  if (composer.has(SERIALIZER) !== 'yes') return composer.has(name) === 'yes' ? 'yes' : 'unknown';
  const required = productionRequirements(project);
  const shipped = productionPackages(project);
  if ((shipped ?? required).has(name)) return 'yes';
  // Every version of this bundle, which most older applications have, requires it.
  if (!shipped && name === 'doctrine/annotations' && required.has('sensio/framework-extra-bundle'))
    return 'yes';
  const isThere = composer.has(name) === 'yes';
  const runsJms = [SERIALIZER, BUNDLE].some((each) => (shipped ?? required).has(each));
  const unlisted = [...composer.required.keys()].filter((each) => !composer.installed.has(each));
  const bringers = unlisted.filter((each) => mayBring(project, each, name));
  if (!runsJms || bringers.some((each) => required.has(each))) return isThere ? 'yes' : 'unknown';
  if (isThere) return 'development';
  return bringers.length > 0 ? 'unknown' : 'no';
}

/** Whether the environment that previews follow runs without the packages of `require-dev`. */
export function isProduction(project: Project): boolean {
  return !/^(?:dev|test|local)/.test(projectConfig(project).environment);
}

/**
 * Whether `vendor/` or the lock file shows that the package is absent where the application runs.
 * A library's users may bring what it has only in `require-dev`.
 */
export function lacksPackage(project: Project, name: OptionalPackage): boolean {
  const availability = productionPackages(project) && availabilityOf(project, name);
  return (
    availability === 'no' ||
    (availability === 'development' && isProduction(project) && isApplication(project))
  );
}

export function isApplication(project: Project): boolean {
  return manifestFields(project).get('type') === 'project' || hasKernel(project);
}

/** Where `composer.json` names the first of these packages that it has. */
export function requirementPlace(project: Project, ...names: readonly string[]): Location | undefined {
  const path = project.composer.manifestPath;
  const text = (path && project.files.text(path)) ?? '';
  for (const name of names) {
    const match = new RegExp(`"${name.replace('/', '\\\\?/')}"(?=\\s*:)`, 'i').exec(text);
    if (path && match) return { path, start: match.index, end: match.index + match[0].length };
  }
  return undefined;
}
