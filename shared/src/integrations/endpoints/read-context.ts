import { given } from '../../calls/values/either';
import {
  type ArrayValue,
  type Branches,
  type ContextField,
  type ContextValues,
  isNullValue,
  type Single,
  singlesOf,
  textIn,
} from '../../calls/values/value';
import type { Project } from '../../project/project';
import type { ContextDefaults } from '../../setup/settings';
import type { Groups } from '../../shape/groups';
import { distinctValues } from './bodies';
import { computedDefaults, defaultsOf } from './context-defaults';
import type { ResponseContext, ResponseField } from './model';

/** The groups of one response. */
interface GroupSet {
  readonly always: readonly string[];
  readonly maybe: readonly string[];
  readonly nested: Readonly<Record<string, Groups>>;
}

/** A context as one call finds it, on the branches that lead there. */
export interface UsedContext {
  readonly values: ContextValues;
  readonly when: Branches;
}

function asGroups({ always, nested }: GroupSet): Groups {
  return Object.keys(nested).length === 0 ? always : { ...Object.fromEntries(always.entries()), ...nested };
}

function groupSetOf({ entries, rest }: ArrayValue): GroupSet | undefined {
  const [always, maybe] = [new Set<string>(), new Set<string>()];
  const nested: Record<string, Groups> = {};
  for (const { key, value, optional } of [
    ...entries,
    ...(rest ? [{ key: undefined, value: rest, optional: true }] : []),
  ]) {
    const below = value.kind === 'array' && key !== undefined && !optional ? groupSetOf(value) : undefined;
    if (below && key !== undefined && below.maybe.length === 0) nested[key] = asGroups(below);
    else {
      for (const name of singlesOf(value)
        .filter((each) => !isNullValue(each))
        .map(textIn)) {
        if (name === undefined) return undefined;
        (optional || value.kind === 'either' ? maybe : always).add(name);
      }
    }
  }
  return { always: [...always], maybe: [...maybe], nested };
}

const MAX_SPELLINGS = 16;

/** `[$full ? 'a' : 'b']` as the lists `['a']` and `['b']`. */
function spelledOut(value: Single): Single[] {
  if (value.kind !== 'array') return [value];
  return value.entries.reduce(
    (lists: ArrayValue[], entry, index) => {
      const names = singlesOf(entry.value);
      const isChoice = !entry.optional && names.length > 1 && lists.length * names.length <= MAX_SPELLINGS;
      return isChoice
        ? lists.flatMap((list) =>
            names.map((name) => ({ ...list, entries: list.entries.with(index, { ...entry, value: name }) })),
          )
        : lists;
    },
    [value],
  );
}

function flagOf(value: Single): boolean | undefined {
  return value.kind === 'scalar' ? Boolean(value.value) : undefined;
}

function versionOf(value: Single): string | undefined {
  return value.kind === 'scalar' ? String(value.value) : textIn(value);
}

/** The context of all the responses together, and the fields on which they disagree or that cannot be read. */
export function contextOf(
  project: Project,
  contexts: readonly UsedContext[],
): ResponseContext & { readonly unknown: ResponseField[] } {
  /** Every value that a field may have; undefined for one that is not known. */
  const valuesOf = <Result>(
    field: ContextField,
    read: (value: Single) => Result | undefined,
    fallback: (defaults: ContextDefaults) => Result,
  ): (Result | undefined)[] =>
    distinctValues(
      contexts.flatMap(({ values, when }) =>
        given(when, values[field])
          .flatMap((option) => spelledOut(option.value))
          .map((value) => {
            const isEmpty = value.kind === 'array' && value.entries.length === 0 && !value.rest;
            if (!isNullValue(value) && !isEmpty) return read(value);
            return computedDefaults(project)[values.defaults].includes(field)
              ? undefined
              : fallback(defaultsOf(project, values));
          }),
      ),
    );
  const sets = valuesOf<GroupSet | null>(
    'groups',
    (value) => (value.kind === 'array' ? groupSetOf(value) : undefined),
    ({ groups }) => (groups?.length ? { always: groups, maybe: [], nested: {} } : null),
  );
  const versions = valuesOf<string | null>('version', versionOf, ({ version }) => version ?? null);
  const nulls = valuesOf('serializeNull', flagOf, ({ serializeNull }) => serializeNull ?? false);
  const depths = valuesOf('maxDepthChecks', flagOf, ({ maxDepthChecks }) => maxDepthChecks ?? false);
  const known = sets.filter((set) => !!set);
  const groups =
    known[0]?.always.filter((name) => known.every(({ always }) => always.includes(name))) ?? null;
  const isOpen = (values: readonly unknown[]): boolean => values.length > 1 || values.includes(undefined);
  // A list of names expresses neither nested groups, nor that a response may have none.
  const areGroupsOpen =
    sets.includes(undefined) ||
    (sets.includes(null) && sets.length > 1) ||
    known.some(({ always, nested }) => always.length === 0 || Object.keys(nested).length > 0);
  const open: readonly (readonly [ResponseField, boolean])[] = [
    ['groups', areGroupsOpen],
    ['maybeGroups', areGroupsOpen],
    ['version', isOpen(versions)],
    ['serializeNull', isOpen(nulls)],
    ['maxDepthChecks', isOpen(depths)],
  ];
  return {
    groups,
    maybeGroups: [...new Set(known.flatMap(({ always, maybe }) => [...always, ...maybe]))].filter(
      (name) => !groups?.includes(name),
    ),
    groupSets:
      sets.includes(undefined) || sets.includes(null)
        ? []
        : distinctValues(known.map(asGroups)).filter((set) => Object.keys(set).length > 0),
    version: versions[0] ?? null,
    serializeNull: nulls[0] ?? false,
    maxDepthChecks: depths[0] ?? false,
    hasStrategy: contexts.some(({ values }) => values.hasStrategy),
    unknown: open.flatMap(([field, isUnknown]) => (isUnknown ? [field] : [])),
  };
}
