import { concatMapped, mappedString, type MappedString } from '../text/mapped-string';
import type { Span, SyntaxFault } from '../text/span';
import { unescape } from './unescape';

const lineBreaks = String.raw`(?<![ \t])[ \t]*(?:\r?\n[ \t]*)+`;
const plainEscapes = new RegExp(lineBreaks, 'g');
const singleQuotedEscapes = new RegExp(`''|${lineBreaks}`, 'g');
const doubleQuotedEscapes = new RegExp(
  String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|\r?\n[ \t]*|.)|${lineBreaks}`,
  'g',
);

const escapedCharacters = new Map(
  Object.entries({
    ...{ 0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b' },
    ...{ N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029' },
    ...{ '\t': '\t', ' ': ' ', '"': '"', '/': '/', '\\': '\\' },
  }),
);

/** One line break reads as a space, and each further one as itself. */
function fold(breaks: string): string {
  return '\n'.repeat(breaks.split('\n').length - 2) || ' ';
}

function decodeBackslash(escape: string): string | undefined {
  if (escape.includes('\n')) return '';
  if (escape.length === 2) return escapedCharacters.get(escape.charAt(1));
  return String.fromCodePoint(Math.min(parseInt(escape.slice(2), 16), 0x10ffff));
}

export function plainString(source: string, span: Span): MappedString {
  return unescape(source, span, 'yaml-plain', plainEscapes, fold);
}

/** Decodes the scalar that starts with a quote at `span.start`. Its closing quote may be missing. */
export function quotedString(source: string, span: Span, faults: SyntaxFault[]): MappedString {
  const written = source.slice(span.start, span.end);
  const isSingle = written.startsWith("'");
  const isClosed = written
    .slice(1)
    .replace(isSingle ? /''/g : /\\[^]/g, '..')
    .endsWith(written.charAt(0));
  const inside = { start: span.start + 1, end: span.end - (isClosed ? 1 : 0) };
  if (isSingle) {
    return unescape(source, inside, 'yaml-single', singleQuotedEscapes, (escape) =>
      escape === "''" ? "'" : fold(escape),
    );
  }
  return unescape(source, inside, 'yaml-double', doubleQuotedEscapes, (escape, at) => {
    const decoded = escape.startsWith('\\') ? decodeBackslash(escape) : fold(escape);
    if (decoded !== undefined) return decoded;
    faults.push({
      span: at,
      message: `Found unknown escape character "${escape}". Double the backslash, or use single quotes.`,
    });
    return escape;
  });
}

/** Maps the decoded `value` of a `|` or `>` scalar back to its lines, which differ only in white space. */
export function blockString(source: string, span: Span, value: string): MappedString {
  // Symfony adds no line break that the file does not have.
  const text = span.end === source.length && !source.endsWith('\n') ? value.replace(/\n$/, '') : value;
  const headerEnd = source.indexOf('\n', span.start);
  const start = headerEnd < 0 ? span.end : Math.min(headerEnd + 1, span.end);
  const parts: MappedString[] = [];
  let decoded = 0;
  let read = start;
  for (const line of source.slice(start, span.end).matchAll(/\S(?:[^\r\n]*\S)?/g)) {
    const index = text.indexOf(line[0], decoded);
    if (index < 0) break;
    const at = { start: start + line.index, end: start + line.index + line[0].length };
    if (index > decoded) {
      parts.push(mappedString(text.slice(decoded, index), { start: read, end: at.start }, 'yaml-block'));
    }
    parts.push(mappedString(line[0], at, 'yaml-block'));
    decoded = index + line[0].length;
    read = at.end;
  }
  if (decoded < text.length || parts.length === 0) {
    parts.push(mappedString(text.slice(decoded), { start: read, end: read }, 'yaml-block'));
  }
  return concatMapped(parts);
}
