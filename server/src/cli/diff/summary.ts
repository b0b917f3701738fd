// What the formats for people share.
import { CHANGE_LEVELS, subjectOf, type Change } from '../../../../shared/src/index';
import { shortName } from '../../pages/short-name';
import type { ChangeEntry, ChangeReport } from './compare';

const MAX_NAMES = 8;

/** The changes of one line that differ only in their keys, as when an action gets a further group. */
export interface Item extends ChangeEntry {
  readonly subjects: readonly string[];
}

export function itemsOf(changes: readonly ChangeEntry[]): Item[] {
  const items = new Map<string, Item>();
  for (const change of changes) {
    const { level, location, line, text, secrets, reason } = change;
    const cause = JSON.stringify([level, location.path, line, text, secrets, reason]);
    const known = items.get(cause);
    items.set(cause, {
      ...(known ?? change),
      subjects: [...(known?.subjects ?? []), subjectOf(change)].filter(Boolean),
      groups: [...new Set([...(known?.groups ?? []), ...change.groups])],
      endpoints: [...(known?.endpoints ?? []), ...change.endpoints],
    });
  }
  return [...items.values()];
}

function endpointLists({ kind, level, endpoints }: Change): Record<string, string[]> {
  const titles = (...effects: unknown[]): string[] => [
    ...new Set(endpoints.filter(({ effect }) => effects.includes(effect)).map(({ title }) => title)),
  ];
  if (kind === 'endpoint-added' || kind === 'endpoint-removed') return {};
  if (kind !== 'groups-changed' && kind !== 'versions-changed')
    return { Endpoints: titles('loses', 'gains', undefined) };
  const [lost, gained, maybe] = [titles('loses'), titles('gains'), titles(undefined)];
  const isHarmless = level === 'breaking' && lost.length + maybe.length === 0 && gained.length > 0;
  return {
    'Lost by': lost,
    [isHarmless ? 'Lost by no endpoint; gained by' : 'Gained by']: gained,
    'Perhaps also': maybe,
  };
}

/** Whom a change reaches, apart from what its sentence says. */
export function reachOf(change: Change): { label: string; names: string[] }[] {
  const { kind, groups, versions, classes } = change;
  const isOnlyDefault = groups.length === 1 && groups[0] === 'Default';
  const lists = {
    Classes: classes.length > 1 ? [...new Set(classes.map(shortName))] : [],
    Groups: kind === 'groups-changed' || isOnlyDefault ? [] : groups,
    Versions: kind === 'versions-changed' ? [] : versions,
    ...endpointLists(change),
  };
  return Object.entries(lists).flatMap(([label, all]) => {
    const names =
      all.length > MAX_NAMES + 1
        ? [...all.slice(0, MAX_NAMES), `and ${all.length - MAX_NAMES} more`]
        : [...all];
    return names.length > 0 ? { label, names } : [];
  });
}

/** Such as `2 breaking, 1 exposed`. Empty where nothing has changed. */
export function countsOf({ changes, accepted }: ChangeReport): string {
  const counts = CHANGE_LEVELS.map((name) => [changes.filter(({ level }) => level === name).length, name]);
  return [...counts, [accepted.length, 'accepted']]
    .flatMap((pair) => (pair[0] ? pair.join(' ') : []))
    .join(', ');
}
