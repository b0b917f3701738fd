import { derivedByKey } from '../incremental/derived';

export function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

/** Like `derivedByKey`, but a list stays the same object while its items do, so that its readers stay cached. */
export function stableList<Owner extends object, Item>(
  compute: (owner: Owner, key: string) => readonly Item[],
): (owner: Owner, key?: string) => readonly Item[] {
  const previous = new WeakMap<Owner, Map<string, readonly Item[]>>();
  const cached = derivedByKey((owner: Owner, key) => {
    let lists = previous.get(owner);
    if (!lists) previous.set(owner, (lists = new Map()));
    const before = lists.get(key);
    const list = compute(owner, key);
    if (before && sameItems(before, list)) return before;
    lists.set(key, list);
    return list;
  });
  return (owner, key = '') => cached(owner, key);
}
