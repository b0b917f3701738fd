import { NotEvaluated } from '../errors';
import { PhpArray, type PhpKey, type PhpValue } from '../value';

export type Entry = readonly [PhpKey, PhpValue];

/** String keys stay and integer keys start again from 0, as after `array_merge`. */
export function renumbered(entries: Iterable<Entry>): PhpArray {
  const result = new PhpArray();
  for (const [key, value] of entries) {
    if (typeof key === 'string') result.set(key, value);
    else result.push(value);
  }
  return result;
}

/** Values that will get the next integer keys in `renumbered`. */
export function unkeyed(values: readonly PhpValue[]): Entry[] {
  return values.map((value) => [0n, value]);
}

export function valueList(entries: readonly Entry[]): PhpArray {
  return PhpArray.list(entries.map(([, value]) => value));
}

const MAX_NESTING = 256;

/** For a function that recurses into arrays. */
export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw new NotEvaluated('the arrays are nested too deeply');
}
