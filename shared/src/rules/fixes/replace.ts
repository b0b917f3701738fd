import type { TextEdit } from '../../text/edit';
import { escapeFor } from '../../text/escape';
import { type MappedString, sliceMapped, sourceSpan } from '../../text/mapped-string';
import { locate, type Location, type Span } from '../../text/span';
import type { ValueNode } from '../../text/value-node';
import type { Fix } from '../diagnostic';

/** A decoded string and the file that spells it. */
export interface PlacedString {
  readonly path: string;
  readonly string: MappedString;
}

export interface FixOptions {
  readonly title?: string;
  readonly safe?: boolean;
}

export function placeOf({ path, string }: PlacedString, part?: Span): Location {
  return locate(path, sourceSpan(string, part));
}

/** Where a value is written, without its quotes. */
export function placeOfValue(path: string, value: ValueNode): Location {
  return locate(path, value.kind === 'string' && value.string.text ? sourceSpan(value.string) : value);
}

export function editFix(title: string, path: string, edits: readonly TextEdit[], safe = false): Fix {
  return { title, safe, changes: [{ kind: 'edit', path, edits }] };
}

/** Replaces source text as it stands. There is no fix without a replacement. */
export function replaceText(
  location: Location,
  newText: string | undefined,
  options: FixOptions = {},
): Fix[] {
  if (newText === undefined) return [];
  const { path, start, end } = location;
  return [editFix(options.title ?? `Change to ${newText}`, path, [{ start, end, newText }], options.safe)];
}

/** Replaces a part of a string, escaped as its quotes need. A part that is computed or split has no fix. */
export function replaceInString(
  place: PlacedString,
  part: Span | undefined,
  replacement: string | undefined,
  options: FixOptions = {},
): Fix[] {
  if (replacement === undefined) return [];
  const { segments } = part ? sliceMapped(place.string, part) : place.string;
  const quoting = segments[0]?.quoting ?? 'computed';
  const isOneLiteral = segments.every(
    (segment, index) =>
      segment.quoting === quoting && segment.start === (segments[index - 1]?.end ?? segment.start),
  );
  if (quoting === 'computed' || !isOneLiteral) return [];
  const title = options.title ?? `Change to ${replacement}`;
  return replaceText(placeOf(place, part), escapeFor(replacement, quoting), { ...options, title });
}

/** Replaces all of a value, if it is a string. */
export function replaceValue(
  path: string,
  value: ValueNode,
  replacement: string | undefined,
  options?: FixOptions,
): Fix[] {
  return value.kind === 'string'
    ? replaceInString({ path, string: value.string }, undefined, replacement, options)
    : [];
}
