import { fromBinary, isAscii, isValidUtf8, toBinary } from '../../bytes';
import { NotEvaluated } from '../../errors';
import { PhpArray } from '../../value';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';
import { rangeOf } from '../range';
import { checkOffset, findIndex } from './string-search';
import { chunks } from './strings';

export const CaseMode = { UPPER: 0, LOWER: 1, TITLE: 2 };

const UTF8 = /^utf-?8$/i;

/** Only UTF-8 is supported, so the argument is checked and then of no use. */
export const encoding = p.maybe(
  p.converted(p.string, (name) => {
    if (!UTF8.test(name)) throw new NotEvaluated(`the encoding ${name} is not supported`);
    return name;
  }),
);

export const validText = p.converted(p.string, (text) => {
  if (!isValidUtf8(text)) throw new NotEvaluated('the text is not valid UTF-8');
  return text;
});

const characters = p.converted(validText, (text) => [...text]);

/** Letter by letter, because PHP 8.2 has no rule for a final sigma. */
const lower = (text: string): string => text.replaceAll('Σ', 'σ').toLowerCase();

function title(text: string): string {
  return text.replace(/(\p{Cased})([\p{Cased}\p{Case_Ignorable}]*)/gu, (_, first: string, rest: string) => {
    if (/[\u01c4-\u01cc\u01f1-\u01f3\u10d0-\u10ff\u1f80-\u1fff\u0149]/.test(first)) {
      throw new NotEvaluated(`the title case of ${first} is not known`);
    }
    const [head = '', ...tail] = first.toUpperCase();
    return head + (/^[a-z]/i.test(tail.join('')) ? lower(tail.join('')) : tail.join('')) + lower(rest);
  });
}

function finder(name: string, fold: (character: string) => string, backwards: boolean): FunctionEntry {
  const signature = { haystack: characters, needle: characters, offset: p.optional(p.int, 0), encoding };
  return define(name, signature, ({ haystack, needle, offset }, call) => {
    if (fold === simpleFold && haystack.length === 0 && offset !== 0) return false;
    checkOffset(offset, haystack.length, call);
    const folded = haystack.map(fold);
    const units =
      offset < 0 ? -folded.slice(offset).join('').length : folded.slice(0, offset).join('').length;
    const index = findIndex(folded.join(''), needle.map(fold).join(''), units, backwards);
    return index >= 0 && BigInt([...folded.join('').slice(0, index)].length);
  });
}

function simpleFold(character: string): string {
  const folded = lower(character.toUpperCase());
  return folded.length === character.length ? folded : character;
}

/** East Asian characters and emoji are two columns wide, and which exactly changes with Unicode's version. */
function narrow(text: readonly string[]): readonly string[] {
  if (/[\u1100-\u11ff\u2300-\u{10ffff}]/u.test(text.join('')))
    throw new NotEvaluated('the width of the text is not known');
  return text;
}

const WHITE_SPACE = [
  ...' \f\n\r\t\v\0\u0085\u00a0\u1680\u180e\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000',
];

function trimmer(name: string, { left = false, right = false }): FunctionEntry {
  return define(name, { string: characters, characters: p.maybe(characters), encoding }, (args) => {
    const trimmed = new Set(args.characters ?? WHITE_SPACE);
    const stays = (character: string): boolean => !trimmed.has(character);
    const [first, last] = [args.string.findIndex(stays), args.string.findLastIndex(stays)];
    return first < 0 ? '' : args.string.slice(left ? first : 0, right ? last + 1 : undefined).join('');
  });
}

export const multibyteFunctions: readonly FunctionEntry[] = [
  trimmer('mb_trim', { left: true, right: true }),
  trimmer('mb_ltrim', { left: true }),
  trimmer('mb_rtrim', { right: true }),
  define('mb_ord', { string: validText, encoding }, ({ string }, call) => {
    const codePoint = string.codePointAt(0);
    if (codePoint === undefined) throw call.invalid('string', 'must not be empty');
    return BigInt(codePoint);
  }),
  define('mb_chr', { codepoint: p.int, encoding }, ({ codepoint }) => {
    const isSurrogate = codepoint >= 0xd800 && codepoint <= 0xdfff;
    return codepoint >= 0 && codepoint <= 0x10ffff && !isSurrogate && String.fromCodePoint(codepoint);
  }),
  define('mb_strlen', { string: characters, encoding }, ({ string }) => BigInt(string.length)),
  define('mb_strwidth', { string: characters, encoding }, ({ string }) => BigInt(narrow(string).length)),
  define('mb_strtolower', { string: validText, encoding }, ({ string }) => lower(string)),
  define('mb_strtoupper', { string: validText, encoding }, ({ string }) => string.toUpperCase()),
  define('mb_convert_case', { string: validText, mode: p.int, encoding }, ({ string, mode }) => {
    if (mode === CaseMode.UPPER) return string.toUpperCase();
    if (mode === CaseMode.LOWER) return lower(string);
    if (mode === CaseMode.TITLE) return title(string);
    throw new NotEvaluated(`the case mode ${mode} is not supported`);
  }),
  define(
    'mb_substr',
    { string: characters, start: p.int, length: p.maybe(p.int), encoding },
    ({ string, start, length }) => string.slice(...rangeOf(string.length, start, length)).join(''),
  ),
  define(
    'mb_strimwidth',
    { string: characters, start: p.int, width: p.int, trim_marker: p.optional(characters, []), encoding },
    ({ string, start, width, trim_marker: marker }) => {
      if (start !== 0 || width < 0)
        throw new NotEvaluated('mb_strimwidth() is supported from the start of the text');
      if (narrow(string).length <= width) return string.join('');
      return [...string.slice(0, Math.max(width - narrow(marker).length, 0)), ...marker].join('');
    },
  ),
  define(
    'mb_str_split',
    { string: characters, length: p.optional(p.int, 1), encoding },
    ({ string, length }, call) => {
      if (length < 1) throw call.invalid('length', 'must be greater than 0');
      return PhpArray.list(chunks(string, length, call.host).map((chunk) => chunk.join('')));
    },
  ),
  finder('mb_strpos', String, false),
  finder('mb_strrpos', String, true),
  finder('mb_stripos', simpleFold, false),
  define(
    'mb_strstr',
    { haystack: validText, needle: validText, before_needle: p.optional(p.bool, false), encoding },
    ({ haystack, needle, before_needle: before }) => {
      const index = haystack.indexOf(needle);
      return index >= 0 && (before ? haystack.slice(0, index) : haystack.slice(index));
    },
  ),
  define('mb_check_encoding', { value: p.string, encoding }, ({ value }) => isValidUtf8(value)),
  define(
    'mb_convert_encoding',
    { string: p.string, to_encoding: p.string, from_encoding: p.optional(p.string, 'UTF-8') },
    ({ string, to_encoding: to, from_encoding: from }) => {
      if (UTF8.test(to) && /^(?:iso-8859-1|latin1)$/i.test(from)) return toBinary(string);
      if (UTF8.test(from) && isValidUtf8(string)) {
        if (UTF8.test(to) || (isAscii(string) && /^ascii$/i.test(to))) return string;
        if (/^(?:iso-8859-1|latin1)$/i.test(to))
          return fromBinary(string.replace(/[\u0100-\u{10ffff}]/gu, '?'));
      }
      throw new NotEvaluated(`converting this text from ${from} to ${to} is not supported`);
    },
  ),
];
