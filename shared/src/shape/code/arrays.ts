/** Builds, reads and changes arrays whose content is known only in part. */
import type { Location } from '../../text/span';
import {
  ANYTHING,
  arrayOf,
  either,
  EMPTY_ARRAY,
  isNull,
  itemsIn,
  ofType,
  type Option,
  soleOption,
  textIn,
  type Value,
} from './values';

function isList(option: Option): boolean {
  return option.kind === 'items' ? option.isList : option.kind === 'entries' && option.entries.size === 0;
}

/** The array after `$array[key] = value`, or after `$array[] = value` without a key. */
export function withItem(array: Value, key: Value | undefined, value: Value, location: Location): Value {
  const text = textIn(key);
  return either(
    ...array.map((option): Value => {
      if (isNull(option)) return withItem(EMPTY_ARRAY, key, value, location);
      if (option.kind !== 'entries' && option.kind !== 'items') return ANYTHING;
      if (option.kind === 'items' || text === undefined || /^-?\d+$/.test(text))
        return arrayOf(either(itemsIn([option]), value), !key && isList(option));
      const entries = new Map(option.entries).set(text, { value, optional: false, location });
      return [{ kind: 'entries', entries }];
    }),
  );
}

/** The array after `unset($array[key])`. */
export function withoutItem(array: Value, key: Value): Value {
  const text = textIn(key);
  return array.map((option): Option => {
    if (option.kind === 'items') return { ...option, isList: false };
    if (option.kind !== 'entries') return { kind: 'unknown' };
    const kept = [...option.entries].filter(([name]) => name !== text);
    const optional = text === undefined;
    return {
      kind: 'entries',
      entries: new Map(kept.map(([name, entry]) => [name, optional ? { ...entry, optional } : entry])),
    };
  });
}

export function itemAt(array: Value, key: Value): Value {
  const [option, text] = [soleOption(array), textIn(key)];
  if (option?.kind !== 'entries' || text === undefined) return either(itemsIn(array), ofType('null'));
  const entry = option.entries.get(text);
  if (!entry) return ofType('null');
  return entry.optional ? either(entry.value, ofType('null')) : entry.value;
}

/** `array_merge()` and `[...$a, ...$b]`: of two items with one key, the later wins. */
export function merged(first: Value, second: Value): Value {
  const [a, b] = [soleOption(first), soleOption(second)];
  if (a?.kind !== 'entries' || b?.kind !== 'entries')
    return arrayOf(either(itemsIn(first), itemsIn(second)), [...first, ...second].every(isList));
  const entries = new Map(a.entries);
  for (const [key, entry] of b.entries) {
    const earlier = entry.optional ? entries.get(key) : undefined;
    entries.set(key, earlier ? { ...earlier, value: either(earlier.value, entry.value) } : entry);
  }
  return [{ kind: 'entries', entries }];
}
