import type { CheckedFile } from '../rule';

/** Computes a list once for all the rules of one check. It is kept only until the next file's is asked for. */
export function perCheck<Item>(
  compute: (file: CheckedFile) => readonly Item[],
): (file: CheckedFile) => readonly Item[] {
  let latest: { readonly file: CheckedFile; readonly list: readonly Item[] } | undefined;
  return (file) => {
    if (latest?.file !== file) latest = { file, list: compute(file) };
    return latest.list;
  };
}
