// Names and symbols, found without making a string: the scanner meets hundreds in each file, and compares each often.

import { TYPE_KEYWORDS } from '../keywords';

// prettier-ignore
const KEYWORDS = [
  'namespace', 'use', 'as', 'declare', '__halt_compiler', 'class', 'interface', 'trait', 'enum', 'extends',
  'implements', 'insteadof', 'public', 'protected', 'private', 'static', 'abstract', 'final', 'readonly', 'var',
  'set', 'function', 'fn', 'const', 'case', 'new', 'and', 'or', 'xor', 'instanceof',
  ...TYPE_KEYWORDS.keys(),
];

const LONGEST = Math.max(...KEYWORDS.map(({ length }) => length));

/** By ASCII code. Everything beyond ASCII is a letter. */
const NAME_START = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[a-z_\\]/i.test(String.fromCharCode(code))),
);
const NAME_PART = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w\\]/.test(String.fromCharCode(code))),
);

export function startsName(code: number): boolean {
  return code >= 128 || NAME_START[code] === 1;
}

export function nameEnd(text: string, start: number): number {
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code < 128 && NAME_PART[code] === 0) break;
  }
  return end;
}

/** Operators that no declaration needs come in single characters. */
export function symbolAt(text: string, start: number): string {
  const first = text.charAt(start);
  const second = text.charAt(start + 1);
  if (first === '#' && second === '[') return '#[';
  if (first === ':' && second === ':') return '::';
  if (second === '>') return first === '=' ? '=>' : first === '-' ? '->' : first;
  return first === '.' && text.startsWith('...', start) ? '...' : first;
}

function slotOf(length: number, firstCode: number): number {
  return length * 32 + (firstCode & 31);
}

const keywordsBySlot = Array.from({ length: slotOf(LONGEST + 1, 0) }, (): string[] => []);
for (const keyword of KEYWORDS) keywordsBySlot[slotOf(keyword.length, keyword.charCodeAt(0))]?.push(keyword);

function spells(text: string, start: number, keyword: string): boolean {
  for (let at = 0; at < keyword.length; at++) {
    const code = text.charCodeAt(start + at);
    if ((code >= 65 && code <= 90 ? code + 32 : code) !== keyword.charCodeAt(at)) return false;
  }
  return true;
}

/** The keyword that a name spells in any case, or else the empty string. */
export function keywordAt(text: string, start: number, end: number): string {
  const candidates =
    end - start > LONGEST ? undefined : keywordsBySlot[slotOf(end - start, text.charCodeAt(start))];
  if (candidates) for (const keyword of candidates) if (spells(text, start, keyword)) return keyword;
  return '';
}
