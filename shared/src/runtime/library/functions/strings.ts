import { asciiLower, asciiUpper, byteLength, fromBinary, toBinary } from '../../bytes';
import { NotEvaluated, PhpThrow } from '../../errors';
import type { Host } from '../../native';
import { PhpArray } from '../../value';
import { binary, binaryList, byteFunction, byteSet } from '../binary';
import { define, textCost, type FunctionEntry } from '../define';
import * as p from '../parameters';
import { rangeOf } from '../range';

export const PadType = { LEFT: 0, RIGHT: 1, BOTH: 2 };

function trimmer(name: string, { left = false, right = false }): FunctionEntry {
  return define(
    name,
    { string: binary, characters: p.optional(binary, ' \n\r\t\v\0') },
    ({ string, characters }) => {
      const set = byteSet(characters);
      let [start, end] = [0, string.length];
      while (left && start < end && set.has(string.charAt(start))) start++;
      while (right && start < end && set.has(string.charAt(end - 1))) end--;
      return fromBinary(string.slice(start, end));
    },
  );
}

/** Joins binary strings, paying before the result exists. */
export function joinBytes(parts: readonly string[], glue: string, host: Host): string {
  host.spend(textCost(parts.reduce((length, part) => length + part.length + glue.length, 0)));
  return fromBinary(parts.join(glue));
}

function imploder(name: string): FunctionEntry {
  return define(
    name,
    { separator: p.arrayOrString, array: p.maybe(p.array) },
    ({ separator, array }, call) => {
      const items = array ?? separator;
      if (!(items instanceof PhpArray))
        throw new PhpThrow(
          'TypeError',
          `${name}(): Argument #1 ($array) must be of type array, string given`,
        );
      if (array && typeof separator !== 'string') {
        throw call.invalid('separator', 'must be of type string, array given', 'TypeError');
      }
      const parts = items.values().map((item) => {
        const text = call.host.stringify(item);
        call.host.spend(textCost(text.length));
        return toBinary(text);
      });
      return joinBytes(parts, typeof separator === 'string' ? toBinary(separator) : '', call.host);
    },
  );
}

export function chunks<Items extends { length: number; slice(start: number, end: number): Items }>(
  items: Items,
  size: number,
  host: Host,
): Items[] {
  const length = Math.ceil(items.length / size);
  host.spend(length);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
}

function wrapLine(line: string, width: number, cuts: boolean): string[] {
  const lines: string[] = [];
  let [start, space] = [0, 0];
  for (let index = 0; index < line.length; index++) {
    const isFull = index - start >= width;
    if (line[index] === ' ') {
      if (isFull) lines.push(line.slice(start, index));
      if (isFull) start = index + 1;
      space = index;
    } else if (isFull && start < space) {
      lines.push(line.slice(start, space));
      start = ++space;
    } else if (isFull && cuts) {
      lines.push(line.slice(start, index));
      start = space = index;
    }
  }
  return [...lines, line.slice(start)];
}

export const stringFunctions: readonly FunctionEntry[] = [
  define('strlen', { string: p.string }, ({ string }) => BigInt(byteLength(string))),
  define('strtolower', { string: p.string }, ({ string }) => asciiLower(string)),
  define('strtoupper', { string: p.string }, ({ string }) => asciiUpper(string)),
  define('ucfirst', { string: p.string }, ({ string }) => string.replace(/^[a-z]/, asciiUpper)),
  define('lcfirst', { string: p.string }, ({ string }) => string.replace(/^[A-Z]/, asciiLower)),
  define(
    'ucwords',
    { string: binary, separators: p.optional(binary, ' \t\r\n\f\v') },
    ({ string, separators }) => {
      const set = byteSet(separators);
      const capitalize = (letter: string, index: number): string =>
        index === 0 || set.has(string.charAt(index - 1)) ? asciiUpper(letter) : letter;
      return fromBinary(string.replace(/[a-z]/g, capitalize));
    },
  ),
  trimmer('trim', { left: true, right: true }),
  trimmer('ltrim', { left: true }),
  trimmer('rtrim', { right: true }),
  trimmer('chop', { right: true }),
  byteFunction('strrev', (bytes) => [...bytes].reverse().join('')),
  define('ord', { character: binary }, ({ character }) => BigInt(character.charCodeAt(0) || 0)),
  define('chr', { codepoint: p.int64 }, ({ codepoint }) =>
    fromBinary(String.fromCharCode(Number(codepoint & 255n))),
  ),
  define('substr', { string: binary, offset: p.int, length: p.maybe(p.int) }, ({ string, offset, length }) =>
    fromBinary(string.slice(...rangeOf(string.length, offset, length))),
  ),
  imploder('implode'),
  imploder('join'),
  define(
    'explode',
    { separator: binary, string: binary, limit: p.optional(p.int, Infinity) },
    ({ separator, string, limit }, call) => {
      if (separator === '') throw call.invalid('separator', 'cannot be empty');
      const parts = string.split(separator);
      call.host.spend(parts.length);
      if (limit < 0) return binaryList(parts.slice(0, limit));
      const kept = Math.min(Math.max(limit, 1), parts.length) - 1;
      return binaryList([...parts.slice(0, kept), parts.slice(kept).join(separator)]);
    },
  ),
  define('str_split', { string: binary, length: p.optional(p.int, 1) }, ({ string, length }, call) => {
    if (length < 1) throw call.invalid('length', 'must be greater than 0');
    return binaryList(chunks(string, length, call.host));
  }),
  define(
    'chunk_split',
    { string: binary, length: p.optional(p.int, 76), separator: p.optional(binary, '\r\n') },
    ({ string, length, separator }, call) => {
      if (length < 1) throw call.invalid('length', 'must be greater than 0');
      return joinBytes([...(string ? chunks(string, length, call.host) : ['']), ''], separator, call.host);
    },
  ),
  define('str_repeat', { string: binary, times: p.int }, ({ string, times }, call) => {
    if (times < 0) throw call.invalid('times', 'must be greater than or equal to 0');
    call.host.spend(textCost(string.length * times));
    return string && fromBinary(string.repeat(times));
  }),
  define(
    'str_pad',
    {
      string: binary,
      length: p.int,
      pad_string: p.optional(binary, ' '),
      pad_type: p.optional(p.int, PadType.RIGHT),
    },
    ({ string, length, pad_string: padding, pad_type: type }, call) => {
      const missing = length - string.length;
      if (missing <= 0) return fromBinary(string);
      if (padding === '') throw call.invalid('pad_string', 'must be a non-empty string');
      const left = [missing, 0, Math.floor(missing / 2)][type];
      if (left === undefined)
        throw call.invalid('pad_type', 'must be STR_PAD_LEFT, STR_PAD_RIGHT, or STR_PAD_BOTH');
      call.host.spend(textCost(length));
      return fromBinary(string.padStart(string.length + left, padding).padEnd(length, padding));
    },
  ),
  define(
    'wordwrap',
    {
      string: binary,
      width: p.optional(p.int, 75),
      break: p.optional(binary, '\n'),
      cut_long_words: p.optional(p.bool, false),
    },
    ({ string, width, break: lineBreak, cut_long_words: cuts }, { host }) => {
      if (lineBreak === '' || width < 1 || string.endsWith(lineBreak)) {
        throw new NotEvaluated(
          'wordwrap() is supported with a positive width, and a break that does not end the text',
        );
      }
      return joinBytes(
        string.split(lineBreak).flatMap((line) => wrapLine(line, width, cuts)),
        lineBreak,
        host,
      );
    },
  ),
  define(
    'str_word_count',
    { string: p.string, format: p.optional(p.int, 0), characters: p.maybe(p.string) },
    ({ string, format, characters }) => {
      if ((format !== 0 && format !== 1) || characters)
        throw new NotEvaluated('str_word_count() is not supported with these arguments');
      const words = string.replace(/^['-]|-$/g, '').match(/[a-zA-Z'-]+/g) ?? [];
      return format === 0 ? BigInt(words.length) : PhpArray.list(words);
    },
  ),
];
