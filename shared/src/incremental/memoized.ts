const MAX_ENTRIES = 500;
const MAX_KEY_LENGTH = 500;

/**
 * Remembers the latest results of a pure function of a short text, such as the types and names that a project
 * repeats thousands of times. Callers share a result, so it must not be changed.
 */
export function memoized<Value>(compute: (text: string) => Value): (text: string) => Value {
  const results = new Map<string, { readonly value: Value }>();
  return (text) => {
    const known = results.get(text);
    if (known) return known.value;
    const value = compute(text);
    if (results.size >= MAX_ENTRIES) results.clear();
    if (text.length <= MAX_KEY_LENGTH) results.set(text, { value });
    return value;
  };
}

/** Remembers every result for as long as the returned function lives, which should be one piece of work. */
export function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, { readonly value: Value }>();
  return (key) => {
    let known = results.get(key);
    if (!known) results.set(key, (known = { value: compute(key) }));
    return known.value;
  };
}

/** Remembers one result, for a function that is asked about the same thing many times in a row. */
export function rememberingLast<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let latest: { readonly key: Key; readonly value: Value } | undefined;
  return (key) => {
    if (!latest || latest.key !== key) latest = { key, value: compute(key) };
    return latest.value;
  };
}
