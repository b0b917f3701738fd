import { derivedByKey } from '../incremental/derived';
import type { Project } from '../project/project';
import { projectFact } from './project-fact';
import type { Version } from './settings';

export const SERIALIZER = 'jms/serializer';
export const BUNDLE = 'jms/serializer-bundle';

/** The last minor version of each major one. */
const LAST_MINORS = new Map([
  ['php', [0, 0, 0, 0, 4, 6, 0, 4, 5]],
  [SERIALIZER, [16, 14, 3, 32]],
  [BUNDLE, [13, 5, 4, 10, 2, 5]],
  ['symfony/framework-bundle', [0, 0, 8, 4, 4, 4, 4, 4, 0]],
  ['willdurand/hateoas', [0, 0, 12, 12]],
  ['willdurand/hateoas-bundle', [4, 4, 7, 0]],
]);

/** The highest major version of the serializer that each major version of a package works with. */
const SERIALIZER_MAJORS = new Map([
  [BUNDLE, [0, 1, 1, 3, 3, 3]],
  ['willdurand/hateoas', [0, 0, 1, 3]],
  ['willdurand/hateoas-bundle', [1, 1, 3, 3]],
]);

export interface VersionRange {
  readonly lowest: Version;
  readonly highest: Version;
}

export function compareVersions(a: Version, b: Version): number {
  return a.major - b.major || a.minor - b.minor;
}

function lowestOf(versions: readonly Version[]): Version | undefined {
  return versions.toSorted(compareVersions)[0];
}

function lastOf(packageName: string, wanted = Infinity): Version {
  const minors = LAST_MINORS.get(packageName) ?? [];
  const major = Math.max(0, Math.min(wanted, minors.length - 1));
  return { major, minor: minors[major] ?? 0 };
}

/** What one comparison of a Composer constraint allows, such as `^1.2`, `<3` or `2.*`. */
function termRange(packageName: string, term: string): Partial<VersionRange> {
  const match = /^([\^~<>=]*)v?(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(term);
  if (!match) return {};
  const [, operator = '', major, minor, patch] = match;
  const version = { major: Number(major), minor: Number(minor ?? 0) };
  if (operator.startsWith('>')) return { lowest: version };
  if (operator === '<' && !Number(patch)) {
    const highest =
      version.minor > 0 ? { ...version, minor: version.minor - 1 } : lastOf(packageName, version.major - 1);
    return { highest };
  }
  if (operator.startsWith('<')) return { highest: version };
  const minorIsFree =
    minor === undefined || (operator === '^' && version.major > 0) || (operator === '~' && !patch);
  const last = lastOf(packageName, version.major);
  return { lowest: version, highest: minorIsFree && compareVersions(last, version) > 0 ? last : version };
}

function constraintRange(packageName: string, constraint: string): VersionRange {
  const alternatives = constraint
    .replace(/(\S+) - (\S+)/g, '>=$1 <=$2')
    .replace(/([<>=^~]) +/g, '$1')
    .split(/\|+/)
    .map((alternative) => alternative.split(/[\s,]+/).map((term) => termRange(packageName, term)));
  const lowest = alternatives.map(
    (terms) => terms.find((term) => term.lowest)?.lowest ?? { major: 0, minor: 0 },
  );
  const highest = alternatives.map(
    (terms) => lowestOf(terms.flatMap((term) => term.highest ?? [])) ?? lastOf(packageName),
  );
  return {
    lowest: lowestOf(lowest) ?? { major: 0, minor: 0 },
    highest: highest.toSorted(compareVersions).at(-1) ?? lastOf(packageName),
  };
}

/** The versions that the project may run; undefined when Composer does not name the package. */
export const versionsOf = derivedByKey(({ composer }: Project, packageName): VersionRange | undefined => {
  const installed = composer.installed.get(packageName);
  const constraint =
    installed && /^\d/.test(installed) ? installed : (composer.required.get(packageName) ?? installed);
  return constraint === undefined ? undefined : constraintRange(packageName, constraint);
});

/** Up to 0.10 the serializer was a part of the bundle. */
function impliedBy(project: Project, packageName: string): Version | undefined {
  const highest = versionsOf(project, packageName)?.highest;
  if (!highest) return undefined;
  if (packageName === BUNDLE && highest.major === 0 && highest.minor <= 10) return highest;
  return lastOf(SERIALIZER, SERIALIZER_MAJORS.get(packageName)?.[highest.major]);
}

export const jmsVersion = projectFact((project): Version => {
  const direct = versionsOf(project, SERIALIZER)?.highest;
  if (direct && /^\d/.test(project.composer.installed.get(SERIALIZER) ?? '')) return direct;
  const limits = [direct, ...[...SERIALIZER_MAJORS.keys()].map((name) => impliedBy(project, name))];
  const highest = lowestOf(limits.filter((limit) => limit !== undefined)) ?? lastOf(SERIALIZER);
  const isOpen = limits.every((limit) => !limit) || versionsOf(project, BUNDLE)?.lowest.major === 0;
  return isOpen && usesOnlyBundleAnnotations(project) ? { major: 0, minor: 10 } : highest;
});

/** A project from before Composer, or one that asks for `dev-master`, shows its age in its imports. */
function usesOnlyBundleAnnotations(project: Project): boolean {
  return (
    project.filesMentioning('JMS\\SerializerBundle\\Annotation').length > 0 &&
    project.filesMentioning('JMS\\Serializer\\Annotation').length === 0
  );
}
