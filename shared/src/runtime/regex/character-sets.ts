import { NotEvaluated } from '../errors';

export function unsupported(feature: string): NotEvaluated {
  return new NotEvaluated(`the regular expression uses ${feature}, which is not supported`);
}

/** A character as JavaScript reads it anywhere in a pattern. */
export function literal(character: string): string {
  return /\w/.test(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

const HORIZONTAL_SPACE = '\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000';
const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

/** The inside of a class, for bytes and for the `u` modifier, under which PHP's shorthands cover Unicode. */
const SETS = new Map<string, readonly [bytes: string, unicode?: string]>([
  ['d', ['0-9', '\\p{Nd}']],
  ['w', ['a-zA-Z0-9_', '\\p{L}\\p{N}_']],
  ['s', [' \\t-\\r', HORIZONTAL_SPACE + VERTICAL_SPACE]],
  ['h', [HORIZONTAL_SPACE, HORIZONTAL_SPACE]],
  ['v', [VERTICAL_SPACE, VERTICAL_SPACE]],
  ['digit', ['0-9', '\\p{Nd}']],
  ['word', ['a-zA-Z0-9_', '\\p{L}\\p{N}_']],
  ['space', [' \\t-\\r', HORIZONTAL_SPACE + VERTICAL_SPACE]],
  ['alpha', ['a-zA-Z', '\\p{L}']],
  ['alnum', ['a-zA-Z0-9', '\\p{L}\\p{N}']],
  ['lower', ['a-z']],
  ['upper', ['A-Z']],
  ['xdigit', ['0-9a-fA-F']],
  ['punct', ['!-\\/:-@\\[-`\\{-~']],
  ['print', [' -~']],
  ['cntrl', ['\\0-\\x1f\\x7f', '\\p{Cc}']],
  ['ascii', ['\\0-\\x7f', '\\0-\\x7f']],
]);

export function namedSet(name: string, isUnicode: boolean): string {
  const set = SETS.get(name)?.[isUnicode ? 1 : 0];
  if (!set) throw unsupported(`the class [:${name}:]`);
  return set;
}

const CONTROLS = new Map(Object.entries({ a: '\x07', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' }));

/** An escape of any kind, to be used within other patterns. */
export const ESCAPE = '\\\\(?:x\\{[\\da-fA-F]+\\}|x[\\da-fA-F]{0,2}|0[0-7]{0,2}|[pP]\\{[^}]*\\}|[pP].|.)';

type Meaning = { readonly character: string } | { readonly set: string; readonly isNegated: boolean };

/** What a character or an escape stands for, inside a class or outside one. */
export function meaningOf(token: string, isUnicode: boolean): Meaning {
  if (token.startsWith('[:'))
    return { set: namedSet(token.replace(/\W/g, ''), isUnicode), isNegated: token[2] === '^' };
  if (!token.startsWith('\\')) return { character: token };
  const letter = token.charAt(1);
  const argument = token.slice(2).replace(/[{}]/g, '');
  const isNegated = letter < 'a';
  if (/[dwshv]/i.test(letter)) return { set: namedSet(letter.toLowerCase(), isUnicode), isNegated };
  if (/p/i.test(letter)) return { set: `\\p{${argument.length > 2 ? 'scx=' : ''}${argument}}`, isNegated };
  if (letter === 'x' || letter === '0') {
    const code = parseInt(`0${argument}`, letter === 'x' ? 16 : 8);
    if (code > (isUnicode ? 0x10ffff : 0xff)) throw unsupported(token);
    return { character: String.fromCodePoint(code) };
  }
  const character = /^[^a-zA-Z\d]/.test(letter) ? token.slice(1) : CONTROLS.get(letter);
  if (!character) throw unsupported(token);
  return { character };
}

const CLASS_ITEM = `\\[:\\^?[a-z]+:\\]|${ESCAPE}|.`;
const RANGE_OR_ITEM = new RegExp(`(${CLASS_ITEM})(?:-(${CLASS_ITEM}))?`, 'gsu');

/** Translates a whole `[...]`. A negated set within it becomes an alternative, as JavaScript cannot nest one. */
export function translateClass(token: string, isUnicode: boolean): string {
  const isNegated = token.startsWith('[^');
  const alternatives: string[] = [];
  let members = '';
  for (const [, first = '', last] of token.slice(isNegated ? 2 : 1, -1).matchAll(RANGE_OR_ITEM)) {
    const from = meaningOf(first, isUnicode);
    const to = last === undefined ? from : meaningOf(last, isUnicode);
    if ('character' in from && 'character' in to)
      members += `${literal(from.character)}-${literal(to.character)}`;
    else if (from !== to || 'character' in from)
      throw unsupported('a range that begins or ends with a class');
    else if (from.isNegated) alternatives.push(`[^${from.set}]`);
    else members += from.set;
  }
  if (alternatives.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
  const any = [`[${members}]`, ...alternatives].join('|');
  return `(?:(?${isNegated ? '!' : '='}${any})[^])`;
}
