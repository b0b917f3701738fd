/** All changes of the wire format between two revisions of a project, one for each cause. */
import { changesOfClass } from './class-changes';
import { OTHER_KEYS } from './compare/unknowns';
import { changesOfEndpoint } from './endpoints/changes';
import { endpointsReached, responsePairs } from './endpoints/reach';
import { byGravity, type Change, type Comparison, type Difference } from './model';
import { changesOfReadTypes } from './read-types';
import { affectedClasses, classesAffectedBy } from './scope/affected';
import { changedFiles, isChanged } from './scope/changed-files';
import { namesOf } from './scope/renames';
import { changesOfSettings } from './settings';
import { markNamesEndpoints } from './wording';

/** So many heirs and users of a file's classes are compared while it is edited. */
const MAX_CLASSES_FOR_A_FILE = 30;

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}

function merged(changes: readonly Change[]): Change[] {
  const byCause = new Map<string, Change[]>();
  for (const change of changes) {
    const { kind, section, key, text, location } = change;
    // Such a sentence names its cause, as a parent that cannot be read, wherever that is met.
    const place =
      kind === 'code-changed' && key === undefined && text.startsWith(OTHER_KEYS)
        ? []
        : [location.path, location.start];
    const cause = JSON.stringify([kind, section, key, text, place]);
    const others = byCause.get(cause);
    if (others) others.push(change);
    else byCause.set(cause, [change]);
  }
  return [...byCause.values()].flatMap((same) => {
    const [first] = same.sort(byGravity);
    const endpoints = new Map(
      same.flatMap((each) => each.endpoints).map((endpoint) => [endpoint.route, endpoint]),
    );
    const all = (name: 'groups' | 'versions' | 'classes' | 'secrets'): string[] =>
      distinct(same.flatMap((each) => each[name] ?? []));
    return first
      ? {
          ...first,
          groups: all('groups'),
          versions: all('versions'),
          classes: all('classes'),
          secrets: all('secrets'),
          endpoints: [...endpoints.values()],
        }
      : [];
  });
}

/** New secrets come first, then the gravest, and those in the order of their places. */
function byUrgency(a: Change, b: Change): number {
  const isLeak = ({ secrets }: Change): number => (secrets?.length ? 1 : 0);
  const [one, other] = [a.location, b.location];
  return (
    isLeak(b) - isLeak(a) ||
    byGravity(a, b) ||
    (one.path === other.path ? one.start - other.start : one.path < other.path ? -1 : 1)
  );
}

/** Whether others tell it: a class that came or went as a part of another, or a handler's change under its keys. */
function isToldElsewhere(
  difference: Difference,
  all: readonly Difference[],
  absorbed: ReadonlySet<string>,
): boolean {
  const { kind, key, text, className = '' } = difference;
  if (key !== undefined) return false;
  if (kind === 'class-added' || kind === 'class-removed') return absorbed.has(className);
  return (
    /^(?:type|code)-changed$/.test(kind) &&
    all.some((other) => other.key !== undefined && other.text === text)
  );
}

function changesAmong(comparison: Comparison, classes: readonly string[], path?: string): Change[] {
  const isWanted = ({ location }: Pick<Change, 'location'>): boolean =>
    path === undefined || location.path === path;
  const names = distinct(classes.map((name) => namesOf(comparison, name).after ?? name)).sort();
  const results = names.map((name) => changesOfClass(comparison, name));
  const absorbed = new Set(results.flatMap((result) => result.absorbed));
  const hasActions = path === undefined || comparison.plugins.hasActions(comparison.after, path);
  const ofEndpoints = (hasActions ? responsePairs(comparison) : [])
    .filter(({ before, after }) => [before, after].some((response) => response && isWanted(response)))
    .flatMap((pair) => changesOfEndpoint(comparison, pair, absorbed));
  const differences = results.flatMap((result) => result.differences).filter(isWanted);
  const ofClasses = differences
    .filter((difference) => !isToldElsewhere(difference, differences, absorbed))
    .map(({ audience, ...difference }): Change => ({
      ...difference,
      classes: [audience?.classes.after ?? audience?.classes.before ?? []].flat(),
      // That reads every action, on both sides.
      endpoints:
        audience && (path === undefined || markNamesEndpoints(difference.kind))
          ? endpointsReached(comparison, audience)
          : [],
    }));
  const ofCalls = changesOfReadTypes(comparison, path === undefined ? changedFiles(comparison) : [path]);
  return merged([
    ...ofClasses,
    ...ofEndpoints,
    ...ofCalls,
    ...changesOfSettings(comparison).filter(isWanted),
  ]).sort(byUrgency);
}

export function changesBetween(comparison: Comparison): Change[] {
  const classes = affectedClasses(comparison);
  return classes.length + changedFiles(comparison).length === 0 ? [] : changesAmong(comparison, classes);
}

/**
 * Those that stand in one file, as far as its own classes and their nearest users show them. They have their
 * endpoints only where a mark names them.
 */
export function changesInFile(comparison: Comparison, path: string): Change[] {
  if (!isChanged(comparison, path)) return [];
  return changesAmong(comparison, classesAffectedBy(comparison, path, MAX_CLASSES_FOR_A_FILE), path).filter(
    ({ isInBase }) => !isInBase,
  );
}
