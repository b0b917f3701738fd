/** Which groups are asked for at a place in the output. */
import { DEFAULT_GROUP } from '../metadata/groups';
import { looseEquals } from '../runtime/comparison';
import { PhpThrow } from '../runtime/errors';
import { PhpArray } from '../runtime/value';

/** As `setGroups` takes them: a list, or an object for nested groups. */
export type Groups = readonly (string | Groups)[] | { readonly [key: string]: string | Groups };

export interface GroupScope {
  readonly names: readonly string[];
  /** Whether the context has nested groups at all. */
  readonly isNested: boolean;
  /** The entries for properties, and the names for one that has none. Absent where `names` hold all the way down. */
  readonly below?: { readonly entries: PhpArray; readonly otherwise: readonly string[] };
}

const ONLY_DEFAULT = [DEFAULT_GROUP];

export function groupsToPhp(groups: Groups): PhpArray {
  return PhpArray.from(
    Object.entries(groups).map(([key, entry]) => [
      key,
      typeof entry === 'string' ? entry : groupsToPhp(entry),
    ]),
  );
}

function namesIn(groups: PhpArray): string[] {
  return groups.values().filter((entry) => typeof entry === 'string');
}

export function rootScope(groups: PhpArray): GroupScope {
  const names = namesIn(groups);
  if (names.length === groups.size) return { names, isNested: false };
  // The root's groups carry over to everything under a property that has no entry.
  const otherwise = names.length > 0 ? names : ONLY_DEFAULT;
  return { names, isNested: true, below: { entries: groups, otherwise } };
}

export function scopeBelow(scope: GroupScope, propertyName: string): GroupScope {
  if (!scope.below) return scope;
  const entries = scope.below.entries.get(propertyName);
  if (entries === undefined) return { names: scope.below.otherwise, isNested: true };
  if (!(entries instanceof PhpArray)) {
    throw new PhpThrow(
      'TypeError',
      'array_filter(): Argument #1 ($array) must be of type array, string given',
    );
  }
  const own = namesIn(entries);
  const names = own.length === 0 && !entries.has(0n) ? ONLY_DEFAULT : own;
  return { names, isNested: true, below: { entries, otherwise: ONLY_DEFAULT } };
}

/** The scope below a path of property names. */
export function groupsAt(groups: PhpArray, path: readonly string[]): GroupScope {
  return path.reduce(scopeBelow, rootScope(groups));
}

/** Nested groups are compared loosely, so that "1" and "01" are one group there. */
export function sharesGroup({ names, isNested }: GroupScope, own: readonly string[]): boolean {
  if (!isNested) return own.some((group) => names.includes(group));
  return own.some((group) => names.some((name) => looseEquals(group, name)));
}
