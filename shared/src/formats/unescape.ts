import { concatMapped, mappedString, type MappedString, type Quoting } from '../text/mapped-string';
import type { Span } from '../text/span';

/** Decodes a part of `source`: each match of the global pattern `escapes` becomes what `decode` returns. */
export function unescape(
  source: string,
  span: Span,
  quoting: Quoting,
  escapes: RegExp,
  decode: (escape: string, at: Span) => string,
): MappedString {
  const parts: MappedString[] = [];
  let copied = span.start;
  const copyUpTo = (end: number): void => {
    parts.push(mappedString(source.slice(copied, end), { start: copied, end }, quoting));
  };
  for (const match of source.slice(span.start, span.end).matchAll(escapes)) {
    const at = { start: span.start + match.index, end: span.start + match.index + match[0].length };
    if (at.start > copied) copyUpTo(at.start);
    parts.push(mappedString(decode(match[0], at), at, quoting));
    copied = at.end;
  }
  if (copied < span.end || parts.length === 0) copyUpTo(span.end);
  return concatMapped(parts);
}
