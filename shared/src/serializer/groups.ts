import { DEFAULT_GROUP } from '../metadata/groups';
import { looseEquals } from '../runtime/comparison';
import { PhpThrow } from '../runtime/errors';
import { PhpArray } from '../runtime/value';
import type { Groups } from './preview-types';

export function groupsToPhp(groups: Groups): PhpArray {
  return PhpArray.from(
    Object.entries(groups).map(([key, entry]) => [
      key,
      typeof entry === 'string' ? entry : groupsToPhp(entry),
    ]),
  );
}

function isNested(groups: PhpArray): boolean {
  return groups.values().some((entry) => entry instanceof PhpArray);
}

function namesIn(groups: PhpArray): string[] {
  return groups.values().filter((entry) => typeof entry === 'string');
}

/** The group names that apply below a path of property names. */
export function activeGroups(groups: PhpArray, path: readonly string[]): string[] {
  if (!isNested(groups)) return namesIn(groups);
  let level = groups;
  let names = namesIn(groups);
  for (const [index, name] of path.entries()) {
    const below = level.get(name);
    // The root's groups carry over to everything under a property that has no entry.
    if (below === undefined) return index === 0 && names.length > 0 ? names : [DEFAULT_GROUP];
    if (!(below instanceof PhpArray)) {
      throw new PhpThrow(
        'TypeError',
        'array_filter(): Argument #1 ($array) must be of type array, string given',
      );
    }
    level = below;
    names = namesIn(level);
    if (names.length === 0 && !level.has(0n)) names = [DEFAULT_GROUP];
  }
  return names;
}

/** Nested groups are compared loosely, so that "1" and "01" are one group there. */
export function sharesGroup(groups: PhpArray, active: readonly string[], own: readonly string[]): boolean {
  if (!isNested(groups)) return own.some((group) => active.includes(group));
  return own.some((group) => active.some((name) => looseEquals(group, name)));
}
