import { anyOf, mapValue } from './either';
import {
  type ArrayEntry,
  type ArrayValue,
  listOf,
  NOTHING,
  NULL,
  PLAIN,
  type Single,
  textIn,
  UNKNOWN,
  type Value,
} from './value';

/** Longer arrays are data, of which only the kinds of items matter. */
const MAX_ENTRIES = 200;
/** An array that is put into itself again and again would double with each step. */
const MAX_SIZE = 2000;

export const EMPTY_ARRAY: ArrayValue = { kind: 'array', entries: [] };

const sizes = new WeakMap<Value, number>();

function sizeOf(value: Value | undefined): number {
  if (value?.kind !== 'array' && value?.kind !== 'either') return 1;
  const parts = value.kind === 'array' ? [...value.entries, { value: value.rest }] : value.options;
  const size = sizes.get(value) ?? parts.reduce((sum, part) => sum + sizeOf(part.value), 0);
  sizes.set(value, size);
  return size;
}

function bounded(array: ArrayValue): ArrayValue {
  if (sizeOf(array) > MAX_SIZE) return listOf(UNKNOWN);
  return array.entries.length > MAX_ENTRIES ? listOf(itemOf(array)) : array;
}

export function keyText(key: Value): string | undefined {
  return key.kind === 'scalar' && typeof key.value === 'bigint' ? String(key.value) : textIn(key);
}

/** Any item of an array, a collection or a paginator. */
export function itemOf(value: Value): Value {
  return mapValue(value, (single) => {
    if (single.kind === 'array')
      return anyOf([...single.entries.map((entry) => entry.value), single.rest ?? NOTHING]);
    if (single.kind === 'scalar') return NOTHING;
    return single.kind === 'plain' ? PLAIN : ((single.kind === 'object' ? single.of : undefined) ?? UNKNOWN);
  });
}

/** The value as an array, as `iterator_to_array()` or a spread sees it. */
export function asArray(value: Value, change: (array: ArrayValue) => Value = (array) => array): Value {
  return mapValue(value, (single) => {
    if (single.kind === 'serialized') return { ...single, altered: true };
    return change(
      single.kind === 'array' ? single : single.kind === 'scalar' ? EMPTY_ARRAY : listOf(itemOf(single)),
    );
  });
}

function indexOfKey({ entries }: ArrayValue, key: string): number {
  let position = 0;
  return entries.findIndex((entry) => (entry.key ?? String(position++)) === key);
}

export function elementOf(base: Value, key: Value): Value {
  return mapValue(base, (single) => {
    if (single.kind === 'serialized') return PLAIN;
    if (single.kind === 'scalar') return NULL;
    return mapValue(key, (each) => {
      const name = keyText(each);
      if (single.kind !== 'array' || name === undefined) return anyOf([itemOf(single), NULL]);
      const entry = single.entries[indexOfKey(single, name)];
      return entry && !entry.optional ? entry.value : anyOf([entry?.value ?? single.rest ?? NOTHING, NULL]);
    });
  });
}

export function withEntry(array: ArrayValue, entry: ArrayEntry): ArrayValue {
  const index = entry.key === undefined ? -1 : indexOfKey(array, entry.key);
  const old = array.entries[index];
  if (!old) return bounded({ ...array, entries: [...array.entries, entry] });
  const value = entry.optional ? anyOf([old.value, entry.value]) : entry.value;
  return bounded({
    ...array,
    entries: array.entries.with(index, { key: old.key, value, optional: entry.optional && old.optional }),
  });
}

export function withRest(array: ArrayValue, item: Value, keys: ArrayValue['keys']): ArrayValue {
  const rest = anyOf([array.rest ?? NOTHING, item]);
  return bounded({ ...array, rest, keys: !array.rest || array.keys === keys ? keys : undefined });
}

/** `$array[$key] = $value`, or `$array[] = $value` without a key. */
export function withElement(array: ArrayValue, key: Value | undefined, value: Value): ArrayValue {
  const name = key && keyText(key);
  if (!key || name !== undefined) return withEntry(array, { key: name, value });
  return withRest(array, value, key.kind === 'plain' && key.type === 'string' ? 'map' : undefined);
}

export function withoutElement(array: ArrayValue, key: Value): ArrayValue {
  const name = keyText(key);
  if (name === undefined) return listOf(array.entries.length > 0 ? UNKNOWN : itemOf(array));
  const index = indexOfKey(array, name);
  return { ...array, entries: array.entries.filter((_, position) => position !== index) };
}

/** As `array_merge()` and a spread join them. */
export function merged(first: Value, second: Value): Value {
  return asArray(first, (a) =>
    asArray(second, (b) => b.entries.reduce(withEntry, b.rest ? withRest(a, b.rest, b.keys) : a)),
  );
}

/** `$first + $second` */
export function united(first: ArrayValue, second: ArrayValue): Value {
  let position = 0;
  const added = second.entries.filter(({ key }) => indexOfKey(first, key ?? String(position++)) < 0);
  return merged(first, { ...second, entries: added });
}

/** `(array) $value` */
export function castToArray(value: Single): Value {
  if (value.kind === 'serialized') return value;
  return value.kind === 'text' ? withEntry(EMPTY_ARRAY, { value }) : asArray(value);
}
