import { asciiLower, fromBinary, toBinary } from '../../bytes';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { binary } from '../binary';
import { define, textCost, type Call, type FunctionEntry } from '../define';
import * as p from '../parameters';
import { rangeOf } from '../range';
import { joinBytes } from './strings';

type Fold = (text: string) => string;
const exact: Fold = (text) => text;

const pair = { haystack: binary, needle: binary };

export function checkOffset(offset: number, size: number, call: Call): void {
  if (Math.abs(offset) > size) throw call.invalid('offset', 'must be contained in argument #1 ($haystack)');
}

/** Searches as `strpos` or, backwards, as `strrpos` does; -1 when there is no match. */
export function findIndex(haystack: string, needle: string, offset: number, backwards: boolean): number {
  const start = offset < 0 ? haystack.length + offset : offset;
  if (!backwards) return haystack.indexOf(needle, start);
  const index = haystack.lastIndexOf(needle, offset < 0 ? start : Infinity);
  return index >= offset ? index : -1;
}

function finder(name: string, fold: Fold, backwards: boolean): FunctionEntry {
  return define(name, { ...pair, offset: p.optional(p.int, 0) }, ({ haystack, needle, offset }, call) => {
    checkOffset(offset, haystack.length, call);
    const index = findIndex(fold(haystack), fold(needle), offset, backwards);
    return index >= 0 && BigInt(index);
  });
}

function splitter(name: string, fold: Fold): FunctionEntry {
  return define(
    name,
    { ...pair, before_needle: p.optional(p.bool, false) },
    ({ haystack, needle, before_needle: before }) => {
      const index = fold(haystack).indexOf(fold(needle));
      return index >= 0 && fromBinary(before ? haystack.slice(0, index) : haystack.slice(index));
    },
  );
}

/** Applies a replacement to a subject, or to each string of an array of them. */
export function mapSubjects(
  subject: PhpArray | string,
  host: Host,
  change: (text: string) => PhpValue,
): PhpValue {
  if (typeof subject === 'string') return change(subject);
  return PhpArray.from([...subject].map(([key, item]) => [key, change(host.stringify(item))]));
}

/** Pairs each thing to search for with its replacement, as `str_replace` and `preg_replace` do. */
export function replacementPairs(
  search: PhpArray | string,
  replace: PhpArray | string,
  host: Host,
): [string, string][] {
  const replacements = typeof replace === 'string' ? undefined : replace.values();
  return (typeof search === 'string' ? [search] : search.values()).map((item, index) => [
    host.stringify(item),
    host.stringify(replacements ? (replacements[index] ?? '') : replace),
  ]);
}

function splitAround(text: string, needle: string, fold: Fold): string[] {
  let start = 0;
  return fold(text)
    .split(fold(needle))
    .map(({ length }) => text.slice(start, (start += length + needle.length) - needle.length));
}

function replacer(name: string, fold: Fold): FunctionEntry {
  const signature = {
    search: p.arrayOrString,
    replace: p.arrayOrString,
    subject: p.arrayOrString,
    count: p.output,
  };
  return define(name, signature, ({ search, replace, subject }, call) => {
    if (typeof search === 'string' && typeof replace !== 'string') {
      throw call.invalid(
        'replace',
        'must be of type string when argument #1 ($search) is a string',
        'TypeError',
      );
    }
    const pairs = replacementPairs(search, replace, call.host).filter(([needle]) => needle !== '');
    let count = 0;
    const replaceIn = (text: string, [needle, replacement]: [string, string]): string => {
      const parts = splitAround(toBinary(text), toBinary(needle), fold);
      count += parts.length - 1;
      call.host.spend(parts.length);
      return joinBytes(parts, toBinary(replacement), call.host);
    };
    const result = mapSubjects(subject, call.host, (text) => pairs.reduce(replaceIn, text));
    call.setArgument(3, BigInt(count));
    return result;
  });
}

/** At each position the longest key wins, and replaced text is not searched again. */
function translate(text: string, table: ReadonlyMap<string, string>, host: Host): string {
  const lengths = [...new Set([...table.keys()].map(({ length }) => length))]
    .filter(Boolean)
    .sort((a, b) => b - a);
  host.spend(textCost(text.length * lengths.reduce((sum, length) => sum + length, 0)));
  const parts: string[] = [];
  for (let index = 0; index < text.length;) {
    const key = text.slice(
      index,
      index + (lengths.find((length) => table.has(text.slice(index, index + length))) ?? 1),
    );
    parts.push(table.get(key) ?? key);
    index += key.length;
  }
  return joinBytes(parts, '', host);
}

function comparer(name: string, fold: Fold): FunctionEntry[] {
  // The difference of the first unequal bytes; where one string begins the other, -1 or 1.
  const order = (left: string, right: string): bigint => {
    let index = 0;
    while (index < left.length && left[index] === right[index]) index++;
    return BigInt(left.charCodeAt(index) - right.charCodeAt(index) || Math.sign(left.length - right.length));
  };
  const strings = { string1: p.converted(binary, fold), string2: p.converted(binary, fold) };
  return [
    define(`str${name}`, strings, ({ string1, string2 }) => order(string1, string2)),
    define(`strn${name}`, { ...strings, length: p.int }, ({ string1, string2, length }, call) => {
      if (length < 0) throw call.invalid('length', 'must be greater than or equal to 0');
      return order(string1.slice(0, length), string2.slice(0, length));
    }),
  ];
}

export const stringSearchFunctions: readonly FunctionEntry[] = [
  define('str_contains', pair, ({ haystack, needle }) => haystack.includes(needle)),
  define('str_starts_with', pair, ({ haystack, needle }) => haystack.startsWith(needle)),
  define('str_ends_with', pair, ({ haystack, needle }) => haystack.endsWith(needle)),
  finder('strpos', exact, false),
  finder('stripos', asciiLower, false),
  finder('strrpos', exact, true),
  finder('strripos', asciiLower, true),
  splitter('strstr', exact),
  splitter('strchr', exact),
  splitter('stristr', asciiLower),
  define('strrchr', pair, ({ haystack, needle }) => {
    const index = haystack.lastIndexOf(needle.charAt(0) || '\0');
    return index >= 0 && fromBinary(haystack.slice(index));
  }),
  define(
    'substr_count',
    { ...pair, offset: p.optional(p.int, 0), length: p.maybe(p.int) },
    ({ haystack, needle, offset, length }, call) => {
      if (needle === '') throw call.invalid('needle', 'cannot be empty');
      checkOffset(offset, haystack.length, call);
      const rest = haystack.slice(offset);
      if (Math.abs(length ?? 0) > rest.length)
        throw call.invalid('length', 'must be contained in argument #1 ($haystack)');
      return BigInt(rest.slice(0, length ?? Infinity).split(needle).length - 1);
    },
  ),
  define('strpbrk', { string: binary, characters: binary }, ({ string, characters }, call) => {
    if (characters === '') throw call.invalid('characters', 'must be a non-empty string');
    const wanted = new Set(characters);
    const index = [...string].findIndex((byte) => wanted.has(byte));
    return index >= 0 && fromBinary(string.slice(index));
  }),
  replacer('str_replace', exact),
  replacer('str_ireplace', asciiLower),
  define(
    'substr_replace',
    { string: p.arrayOrString, replace: p.arrayOrString, offset: p.int, length: p.maybe(p.int) },
    ({ string, replace, offset, length }) => {
      if (typeof string !== 'string' || typeof replace !== 'string')
        throw new NotEvaluated('substr_replace() is not supported with arrays');
      const bytes = toBinary(string);
      const [start, end] = rangeOf(bytes.length, offset, length);
      return fromBinary(bytes.slice(0, start) + toBinary(replace) + bytes.slice(end));
    },
  ),
  define(
    'strtr',
    { string: binary, from: p.arrayOrString, to: p.maybe(binary) },
    ({ string, from, to }, call) => {
      const { host } = call;
      if (typeof from === 'string') {
        if (to === null) throw call.invalid('from', 'must be of type array, string given', 'TypeError');
        const bytes = [...toBinary(from).slice(0, to.length)];
        return translate(string, new Map(bytes.map((byte, index) => [byte, to.charAt(index)])), host);
      }
      if (to !== null) throw call.invalid('from', 'must be of type string, array given', 'TypeError');
      return translate(
        string,
        new Map([...from].map(([key, value]) => [toBinary(String(key)), toBinary(host.stringify(value))])),
        host,
      );
    },
  ),
  ...comparer('cmp', exact),
  ...comparer('casecmp', asciiLower),
];
