import { encodeJson } from '../runtime/json/encode';
import { JsonFlag, MAX_JSON_DEPTH } from '../runtime/json/flags';
import { JsonError, JsonErrorCode } from '../runtime/json/json-error';
import type { PhpValue } from '../runtime/value';
import { InvalidRequest } from './invalid-request';

const FLAGS = JsonFlag.UNESCAPED_SLASHES | JsonFlag.UNESCAPED_UNICODE | JsonFlag.PRESERVE_ZERO_FRACTION;

/** Prints a tree of scalars and arrays that already has the notation's `@` keys. */
export function sampleText(tree: PhpValue, pretty: boolean): string {
  try {
    return encodeJson(tree, { flags: FLAGS | (pretty ? JsonFlag.PRETTY_PRINT : 0), depth: MAX_JSON_DEPTH });
  } catch (error) {
    if (!(error instanceof JsonError) || error.code !== JsonErrorCode.UTF8) throw error;
    throw new InvalidRequest('A sample cannot hold a name that is not UTF-8. Save the class as UTF-8.');
  }
}
