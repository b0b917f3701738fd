import { fromBinary, toBinary } from '../bytes';
import { PhpArray } from '../value';
import { define, type FunctionEntry } from './define';
import * as p from './parameters';

/** A string argument with one character for each byte. */
export const binary = p.converted(p.string, toBinary);

export function binaryList(parts: readonly string[]): PhpArray {
  return PhpArray.list(parts.map(fromBinary));
}

/** A function from one string to another that works on bytes. */
export function byteFunction(name: string, change: (bytes: string) => string): FunctionEntry {
  return define(name, { string: binary }, ({ string }) => fromBinary(change(string)));
}

export function hexOf(byte: string): string {
  return byte.charCodeAt(0).toString(16).padStart(2, '0');
}

/** The bytes of a list such as `"a..z_"`. */
export function byteSet(list: string): Set<string> {
  const expanded = list.replace(/(.)\.\.(.)/gs, (range, first: string, last: string) => {
    const [from, to] = [first.charCodeAt(0), last.charCodeAt(0)];
    return to < from
      ? range
      : String.fromCharCode(...Array.from({ length: to - from + 1 }, (_, index) => from + index));
  });
  return new Set(expanded);
}
