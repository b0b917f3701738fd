import { INT_MAX } from '../text/integers';
import type { Span } from '../text/span';

/** Named as in JMS's exception messages. */
export type TokenKind =
  | 'T_UNKNOWN'
  | 'T_INTEGER'
  | 'T_FLOAT'
  | 'T_STRING'
  | 'T_NULL'
  | 'T_IDENTIFIER'
  | 'T_COMMA'
  | 'T_TYPE_START'
  | 'T_TYPE_END'
  | 'T_ARRAY_START'
  | 'T_ARRAY_END';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A string's value has its quotes removed. */
  readonly value: string;
}

const PUNCTUATION = new Map<string, TokenKind>([
  [',', 'T_COMMA'],
  ['<', 'T_TYPE_START'],
  ['>', 'T_TYPE_END'],
  ['[', 'T_ARRAY_START'],
  [']', 'T_ARRAY_END'],
]);

const STRING = /'(?:[^']|'')*'|"(?:[^"]|"")*"/.source;
const NUMBER = /\d+(?:\.\d+)*(?:e[+-]?\d+)?/.source;
const SPACE = String.raw`[\t-\r\x85\u180e\p{Z}]+`;

/** Most types are just that, and both readings agree on it. */
const PLAIN_NAME = /^[A-Za-z][\w\\]*$/;
const JMS_PIECE = new RegExp(String.raw`([a-z][\w\\]*|${STRING}|${NUMBER}|[<>[\]])|${SPACE}`, 'giu');
const INTENDED_PIECE = new RegExp(
  String.raw`[\p{L}_\\][\p{L}\w\\]*|'(?:[^']|'')*'?|"(?:[^"]|"")*"?|${NUMBER}|\S`,
  'giu',
);

/**
 * The tokens that JMS sees. Whatever lies between two pieces that it knows is one token,
 * so `,\` is not a comma and the backslash of `\Foo` is a name of its own.
 */
export function jmsTokens(text: string): Token[] {
  if (PLAIN_NAME.test(text)) return [nameToken(text)];
  const tokens: Token[] = [];
  let position = 0;
  for (const match of text.matchAll(JMS_PIECE)) {
    if (match.index > position) tokens.push(jmsToken(text.slice(position, match.index), position));
    if (match[1] !== undefined) tokens.push(jmsToken(match[1], match.index));
    position = match.index + match[0].length;
  }
  if (position < text.length) tokens.push(jmsToken(text.slice(position), position));
  return tokens;
}

/** The tokens that the author meant: `\Foo` is one name, and an open string runs to the end. */
export function intendedTokens(text: string): Token[] {
  if (PLAIN_NAME.test(text)) return [nameToken(text)];
  return Array.from(text.matchAll(INTENDED_PIECE), ({ 0: piece, index }) => {
    const kind = kindOf(piece, /^[\p{L}_\\]/u);
    const inner = piece.slice(1, kind === 'T_STRING' && isClosedString(piece) ? -1 : undefined);
    return token(kind, piece, inner, index);
  });
}

export function isClosedString(piece: string): boolean {
  return /^(?:'(?:[^']|'')*'|"(?:[^"]|"")*")$/.test(piece);
}

/** The value of a number or `null` token. Integers saturate, as in PHP. */
export function scalarValue({ kind, value }: Token): bigint | number | null {
  if (kind === 'T_NULL') return null;
  if (kind === 'T_FLOAT') return Number(value);
  return BigInt(value) > INT_MAX ? INT_MAX : BigInt(value);
}

function nameToken(value: string): Token {
  return { kind: value === 'null' ? 'T_NULL' : 'T_IDENTIFIER', value, start: 0, end: value.length };
}

function jmsToken(piece: string, start: number): Token {
  return token(kindOf(piece, /^[A-Za-z\\]/), piece, piece.slice(1, -1), start);
}

function token(kind: TokenKind, piece: string, inner: string, start: number): Token {
  const quote = piece.charAt(0);
  const value = kind === 'T_STRING' ? inner.replaceAll(quote + quote, quote) : piece;
  return { kind, value, start, end: start + piece.length };
}

function kindOf(piece: string, nameStart: RegExp): TokenKind {
  if (nameStart.test(piece)) return piece === 'null' ? 'T_NULL' : 'T_IDENTIFIER';
  if (/^\d+$/.test(piece)) return 'T_INTEGER';
  if (/^\d+(\.\d+)?(e[+-]?\d+)?$/i.test(piece)) return 'T_FLOAT';
  if (/^['"]/.test(piece)) return 'T_STRING';

  return PUNCTUATION.get(piece) ?? 'T_UNKNOWN';
}
