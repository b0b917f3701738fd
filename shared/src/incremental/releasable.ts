import { untracked } from './cells';
import { derivedByKey } from './derived';

// Syntax trees and metadata are most of a large project's memory, and a closed file needs them only while it is
// checked. They can be dropped and computed again without disturbing their readers, which keep their own results.
// All go at once, so that the objects of one query always belong together.

/** About 1,000 classes' worth. A smaller project never gets there. */
const MAX_NEW_VALUES = 3000;

const releases: (() => void)[] = [];
let newValues = 0;

/** Caches `compute` for each key, until the key dies or memory is released. Nothing is tracked. */
export function releasableCache<Key extends object, Value extends object>(): (
  key: Key,
  compute: () => Value,
) => Value {
  let values = new WeakMap<Key, Value>();
  releases.push(() => (values = new WeakMap()));
  return (key, compute) => {
    let value = values.get(key);
    if (!value) values.set(key, (value = compute()));
    return value;
  };
}

/**
 * Makes a cached query releasable. `cache` is `derivedByKey` or the like: it keeps what the value depends on,
 * and a token that stands for the value until that changes.
 */
export function releasable<Owner, Key, Value>(
  cache: (compute: (owner: Owner, key: Key) => object) => (owner: Owner, key: Key) => object,
  compute: (owner: Owner, key: Key) => Value,
): (owner: Owner, key: Key) => Value {
  let boxes = new WeakMap<object, { readonly value: Value }>();
  releases.push(() => (boxes = new WeakMap()));
  const fill = (token: object, owner: Owner, key: Key): Value => {
    newValues++;
    const value = compute(owner, key);
    boxes.set(token, { value });
    return value;
  };
  const refill = (token: object, owner: Owner, key: Key): Value => untracked(() => fill(token, owner, key));
  const tokenOf = cache((owner, key) => {
    const token = {};
    fill(token, owner, key);
    return token;
  });
  return (owner, key) => {
    const token = tokenOf(owner, key);
    const box = boxes.get(token);
    return box ? box.value : refill(token, owner, key);
  };
}

/** Like `derivedByKey`, for large values that are quick to compute again. */
export function releasableByKey<Owner extends object, Value>(
  compute: (owner: Owner, key: string) => Value,
): (owner: Owner, key: string) => Value {
  return releasable<Owner, string, Value>(derivedByKey, compute);
}

/** Drops all releasable values once enough new ones have piled up. Call it between queries, never inside one. */
export function releaseMemory(threshold = MAX_NEW_VALUES): void {
  if (newValues < threshold) return;
  newValues = 0;
  for (const release of releases) release();
}
