import { compact } from './lists';
import type { Span } from './span';

/** How a piece of a string is written. `computed` stands for `Foo::class`, a constant and the like. */
export type Quoting =
  | 'php-single'
  | 'php-double'
  | 'php-nowdoc'
  | 'docblock'
  | 'yaml-plain'
  | 'yaml-single'
  | 'yaml-double'
  | 'yaml-block'
  | 'xml-double'
  | 'xml-single'
  | 'xml-text'
  | 'xml-cdata'
  | 'computed';

/** A run of `length` decoded characters and the source span that spells it. */
export interface Segment extends Span {
  readonly length: number;
  readonly quoting: Quoting;
}

/** A decoded string that remembers its source. An empty literal keeps one empty segment between its quotes. */
export interface MappedString {
  readonly text: string;
  readonly segments: readonly Segment[];
}

/** Nearly every string has one segment, and a large project has a million strings: the list is made on demand. */
class UnbrokenString implements MappedString {
  constructor(
    readonly text: string,
    private readonly start: number,
    private readonly end: number,
    private readonly quoting: Quoting,
  ) {}

  get segments(): readonly Segment[] {
    return [{ start: this.start, end: this.end, length: this.text.length, quoting: this.quoting }];
  }
}

/** A string spelled by one span: verbatim when the lengths agree, else as one indivisible piece. */
export function mappedString(text: string, source: Span, quoting: Quoting): MappedString {
  return new UnbrokenString(text, source.start, source.end, quoting);
}

export function concatMapped(parts: readonly MappedString[]): MappedString {
  if (parts.length === 1 && parts[0]) return parts[0];
  const segments = compact(parts.flatMap((part) => part.segments));
  return { text: parts.map((part) => part.text).join(''), segments };
}

function isVerbatim(segment: Segment): boolean {
  return segment.quoting !== 'computed' && segment.end - segment.start === segment.length;
}

function sourceOffset(string: MappedString, index: number, side: 'start' | 'end'): number {
  let before = 0;
  for (const segment of string.segments) {
    const inside = index - before;
    if (inside < segment.length || (side === 'end' && inside === segment.length)) {
      if (isVerbatim(segment)) return segment.start + inside;
      return side === 'start' || inside === 0 ? segment.start : segment.end;
    }
    before += segment.length;
  }
  return string.segments.at(-1)?.end ?? 0;
}

/** The source span that spells a part of the decoded text, by default all of it. */
export function sourceSpan(string: MappedString, part: Span = { start: 0, end: string.text.length }): Span {
  const start = sourceOffset(string, part.start, 'start');
  return {
    start,
    end: part.end > part.start ? Math.max(start, sourceOffset(string, part.end, 'end')) : start,
  };
}

/** Where a source offset falls in the decoded text, and the quoting there. */
export function decodedPosition(
  string: MappedString,
  offset: number,
): { index: number; quoting: Quoting } | undefined {
  let before = 0;
  for (const segment of string.segments) {
    if (segment.start <= offset && offset <= segment.end) {
      const inside = isVerbatim(segment)
        ? offset - segment.start
        : offset === segment.end
          ? segment.length
          : 0;
      return { index: before + inside, quoting: segment.quoting };
    }
    before += segment.length;
  }
  return undefined;
}

/** A part of the decoded text, still mapped to its source. */
export function sliceMapped(string: MappedString, part: Span): MappedString {
  const segments: Segment[] = [];
  let before = 0;
  for (const { length, quoting } of string.segments) {
    const start = Math.max(part.start, before);
    const end = Math.min(part.end, before + length);
    const isEmptyPart = start === end && part.start === part.end && segments.length === 0;
    if (start < end || isEmptyPart) {
      const source = sourceSpan(string, { start, end });
      segments.push({ start: source.start, end: source.end, length: end - start, quoting });
    }
    before += length;
  }
  return { text: string.text.slice(part.start, part.end), segments: compact(segments) };
}
