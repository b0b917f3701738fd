import { encodeJson } from '../runtime/json/encode';
import { JsonFlag, MAX_JSON_DEPTH } from '../runtime/json/flags';
import type { PhpValue } from '../runtime/value';

const FLAGS = JsonFlag.UNESCAPED_SLASHES | JsonFlag.UNESCAPED_UNICODE | JsonFlag.PRESERVE_ZERO_FRACTION;

/** Prints a tree of scalars and arrays that already has the notation's `@` keys. */
export function sampleText(tree: PhpValue, pretty: boolean): string {
  return encodeJson(tree, { flags: FLAGS | (pretty ? JsonFlag.PRETTY_PRINT : 0), depth: MAX_JSON_DEPTH });
}
