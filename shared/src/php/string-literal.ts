import { isUtf8 } from 'node:buffer';
import { lineAt, linesWithBreaks, nextLineStart } from '../text/lines';
import { concatMapped, mappedString, type MappedString } from '../text/mapped-string';
import type { Span } from '../text/span';

const SINGLE_ESCAPE = /\\['\\]/g;
const DOUBLE_ESCAPE = /(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+|\\u\{[\da-fA-F]+\}|\\[nrtvef\\$"]/g;
const INTERPOLATION = /\\[^]|(\$[a-zA-Z_{\x80-\uffff]|\{\$)/g;
const CONTROLS = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' }));

type PhpQuoting = 'php-single' | 'php-double' | 'php-nowdoc' | 'php-heredoc';

function decodeByteEscapes(escapes: string): string {
  const bytes = Buffer.from(
    escapes
      .split('\\')
      .slice(1)
      .map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8))),
  );
  if (isUtf8(bytes)) return bytes.toString('utf8');
  // The runtime's strings hold a byte that is not a character as a lone surrogate.
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte)).join('');
}

function decodeEscape(escape: string, quoting: PhpQuoting): string {
  const letter = escape.charAt(1);
  if (letter === '"' && quoting === 'php-heredoc') return escape;
  if (letter === 'u') {
    const codePoint = parseInt(escape.slice(3), 16);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : escape;
  }
  return /[x0-7]/.test(letter) ? decodeByteEscapes(escape) : (CONTROLS.get(letter) ?? letter);
}

/** Decodes a stretch of a literal that holds neither its delimiters nor an interpolation. */
export function decodeStringContent(content: string, start: number, quoting: PhpQuoting): MappedString {
  const written = quoting === 'php-heredoc' ? 'php-double' : quoting;
  if (quoting === 'php-nowdoc' || !content.includes('\\'))
    return mappedString(content, { start, end: start + content.length }, written);

  const piece = (text: string, from: number, to: number): MappedString =>
    mappedString(text, { start: start + from, end: start + to }, written);
  const pieces: MappedString[] = [];
  let done = 0;
  for (const match of content.matchAll(quoting === 'php-single' ? SINGLE_ESCAPE : DOUBLE_ESCAPE)) {
    if (match.index > done) pieces.push(piece(content.slice(done, match.index), done, match.index));
    done = match.index + match[0].length;
    pieces.push(piece(decodeEscape(match[0], quoting), match.index, done));
  }
  if (done === 0) return piece(content, 0, content.length);
  if (done < content.length) pieces.push(piece(content.slice(done), done, content.length));
  return concatMapped(pieces);
}

function interpolates(content: string): boolean {
  if (!content.includes('$')) return false;
  for (const match of content.matchAll(INTERPOLATION)) if (match[1] !== undefined) return true;
  return false;
}

function decodeHeredoc(literal: string, start: number): MappedString | undefined {
  const bodyStart = nextLineStart(literal, 0);
  const quoting = literal.slice(0, bodyStart).includes("'") ? 'php-nowdoc' : 'php-heredoc';
  const closingLine = lineAt(literal, literal.length).start;
  const indentation = literal.slice(closingLine).search(/[^ \t]|$/);
  const body = literal.slice(bodyStart, closingLine).replace(/(?:\r\n?|\n)$/, '');
  if (quoting === 'php-heredoc' && interpolates(body)) return undefined;

  let offset = start + bodyStart;
  return concatMapped(
    linesWithBreaks(body).map((line) => {
      const removed = Math.min(indentation, line.search(/[^ \t]|$/));
      const decoded = decodeStringContent(line.slice(removed), offset + removed, quoting);
      offset += line.length;
      return decoded;
    }),
  );
}

function isClosed(literal: string, quote: string): boolean {
  if (literal.length < 2 || !literal.endsWith(quote)) return false;
  let backslashes = 0;
  while (literal[literal.length - 2 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 0;
}

/**
 * Decodes the quoted string, heredoc or nowdoc that `span` covers with its delimiters; a closing quote may
 * be missing. Undefined when it interpolates variables.
 */
export function decodeStringLiteral(text: string, span: Span): MappedString | undefined {
  const start = text[span.start] === 'b' || text[span.start] === 'B' ? span.start + 1 : span.start;
  const literal = text.slice(start, span.end);
  const quote = literal.charAt(0);
  if (quote === '<') return decodeHeredoc(literal, start);
  const content = literal.slice(1, isClosed(literal, quote) ? -1 : undefined);
  if (quote === "'") return decodeStringContent(content, start + 1, 'php-single');
  return quote === '"' && !interpolates(content)
    ? decodeStringContent(content, start + 1, 'php-double')
    : undefined;
}
