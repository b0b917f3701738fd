import { Computed, type Readable } from './cells';

/**
 * Caches `compute` per owner until a file or another derived value that it read changes.
 * The cache dies with its owner. `compute` must not depend on itself.
 */
export function derived<Owner extends object, Value>(
  compute: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const cells = new WeakMap<Owner, Readable<Value>>();
  return (owner) => {
    let cell = cells.get(owner);
    if (!cell) cells.set(owner, (cell = new Computed(compute, owner, undefined)));
    return cell.value;
  };
}

/** Like `derived`, with one value for each key, such as a path or a class name. */
export function derivedByKey<Owner extends object, Value>(
  compute: (owner: Owner, key: string) => Value,
): (owner: Owner, key: string) => Value {
  const tables = new WeakMap<Owner, Map<string, Readable<Value>>>();
  return (owner, key) => {
    let cells = tables.get(owner);
    if (!cells) tables.set(owner, (cells = new Map()));
    let cell = cells.get(key);
    if (!cell) cells.set(key, (cell = new Computed(compute, owner, key)));
    return cell.value;
  };
}

/** Like `derived`, but keeps the previous value when the new one is equal, so that its readers stay cached. */
export function stableDerived<Owner extends object, Value extends object>(
  compute: (owner: Owner) => Value,
  equal: (a: Value, b: Value) => boolean,
): (owner: Owner) => Value {
  const previous = new WeakMap<Owner, Value>();
  return derived((owner) => {
    const before = previous.get(owner);
    const value = compute(owner);
    if (before && equal(before, value)) return before;
    previous.set(owner, value);
    return value;
  });
}
