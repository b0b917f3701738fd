import { escaperLike } from '../../text/escape';
import { decodedPosition, sourceSpan } from '../../text/mapped-string';
import { touches, type Span } from '../../text/span';
import type { Draft } from '../places/place';
import type { Completion, Description, Insertion } from './item';

/** A proposal for a site's decoded text. It knows nothing of quotes and escapes in the file. */
export interface Suggestion extends Description {
  /** The label by default. */
  readonly text?: string;
  /** Follows the cursor, such as the `)` that closes what `text` opens. */
  readonly closing?: string;
}

export interface Suggestions {
  /** The part of the decoded text that they replace. */
  readonly span: Span;
  readonly items: readonly Suggestion[];
  readonly isIncomplete?: boolean;
}

/** Stands for the cursor while the text around it is escaped. */
const CARET = '\uE000';

function withCaret(text: string): Insertion {
  const caret = text.indexOf(CARET);
  return { newText: text.replace(CARET, ''), caret: caret < 0 ? undefined : caret };
}

/** Turns suggestions into edits of the file, with the escaping and the quotes that the place needs. */
export function toCompletions(
  source: string,
  offset: number,
  { site, spell }: Draft,
  { span, items }: Suggestions,
): Completion[] {
  const { text } = site.string;
  const quoting = decodedPosition(site.string, offset)?.quoting ?? 'computed';
  const whole = sourceSpan(site.string);
  const part = span.end > span.start ? sourceSpan(site.string, span) : { start: offset, end: offset };
  if (quoting === 'computed' || !touches(part, offset) || source.slice(part.start, part.end).includes('\n'))
    return [];
  const escape = escaperLike(source.slice(whole.start, whole.end), quoting);

  return items.map(({ text: proposed, closing, ...description }) => {
    const inserted = (proposed ?? description.label) + (closing === undefined ? '' : CARET + closing);
    const result = text.slice(0, span.start) + inserted + text.slice(span.end);
    const spelled = spell && site.role !== 'boolean' ? spell(result) : result;
    if (spelled !== result) {
      const filterText = source.slice(whole.start, part.start) + description.label;
      return { ...description, ...whole, ...withCaret(spelled), filterText };
    }
    return { ...description, ...part, ...withCaret(escape(inserted)), filterText: escape(description.label) };
  });
}

export function valuesOf(labels: readonly string[]): Suggestion[] {
  return labels.map((label) => ({ label, kind: 'value' }));
}

/** The first of each label. */
export function distinct(suggestions: readonly Suggestion[]): Suggestion[] {
  const seen = new Set<string>();
  return suggestions.filter(({ label }) => !seen.has(label) && seen.add(label));
}
