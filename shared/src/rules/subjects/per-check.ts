import type { CheckedFile } from '../rule';

/** Computes a value once for all the rules of one check. It is kept only until the next file's is asked for. */
export function perCheck<Value>(compute: (file: CheckedFile) => Value): (file: CheckedFile) => Value {
  let latest: { readonly file: CheckedFile; readonly value: Value } | undefined;
  return (file) => {
    if (latest?.file !== file) latest = { file, value: compute(file) };
    return latest.value;
  };
}
