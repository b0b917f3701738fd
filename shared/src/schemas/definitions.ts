/** Turns drafts into definitions: equal ones become one, and each gets a name. */
import type { Draft, Drafts } from './drafts';
import { namesOf } from './names';
import { type Definitions, NEVER, referencesIn, type Schema, withIds } from './schema';

interface Entry extends Draft {
  readonly id: string;
  readonly schema: Schema;
}

function reachedFrom(roots: readonly Schema[], drafts: Drafts): Entry[] {
  const ids = new Set(roots.flatMap(referencesIn).map(({ id }) => id));
  const entries: Entry[] = [];
  for (const id of ids) {
    const [draft, schema = NEVER] = [drafts.all.get(id), drafts.built(id)?.schema];
    if (draft) entries.push({ ...draft, id, schema });
    for (const reference of referencesIn(schema)) ids.add(reference.id);
  }
  return entries;
}

function groupedBy(entries: readonly Entry[], keyOf: (entry: Entry) => string): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return [...groups.values()];
}

function representatives(groups: readonly Entry[][]): (id: string) => string {
  const ids = new Map(groups.flatMap((group) => group.map(({ id }) => [id, group[0]?.id ?? id])));
  return (id) => ids.get(id) ?? id;
}

/** Takes the drafts of one class for equal, and parts them until no schema tells two of a group apart. */
function equalGroups(entries: readonly Entry[]): Entry[][] {
  let groups = groupedBy(entries, ({ className, prefix = '' }) => `${prefix} ${className}`);
  for (let count = 0; count < groups.length;) {
    count = groups.length;
    const idOf = representatives(groups);
    groups = groups.flatMap((group) =>
      group.length === 1 ? [group] : groupedBy(group, ({ schema }) => JSON.stringify(withIds(schema, idOf))),
    );
  }
  return groups;
}

export function define(
  roots: readonly Schema[],
  drafts: Drafts,
): { roots: Schema[]; definitions: Definitions } {
  const groups = equalGroups(reachedFrom(roots, drafts));
  const idOf = representatives(groups);
  const names = namesOf(groups);
  const definitions = groups.flatMap(([first], index) => {
    if (!first) return [];
    const { id, className, description, schema } = first;
    return { id, name: names[index] ?? '', className, description, schema: withIds(schema, idOf) };
  });
  definitions.sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    roots: roots.map((root) => withIds(root, idOf)),
    definitions: new Map(definitions.map(({ id, ...definition }) => [id, definition])),
  };
}
