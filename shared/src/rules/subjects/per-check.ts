import type { CheckedFile } from '../rule';

/** Computes a list once for all the rules of one check. Only the check's result is kept beyond that. */
export function perCheck<Item>(
  compute: (file: CheckedFile) => readonly Item[],
): (file: CheckedFile) => readonly Item[] {
  const lists = new WeakMap<CheckedFile, readonly Item[]>();
  return (file) => {
    let list = lists.get(file);
    if (!list) lists.set(file, (list = compute(file)));
    return list;
  };
}
