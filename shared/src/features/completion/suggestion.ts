import { escaperLike } from '../../text/escape';
import { decodedPosition, sourceSpan } from '../../text/mapped-string';
import { touches, type Span } from '../../text/span';
import type { Draft } from '../places/place';
import { around, type Completion, type Description, type Insertion } from './item';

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
  { site, spell, below }: Draft,
  { span, items }: Suggestions,
): Completion[] {
  const { text } = site.string;
  const quoting = decodedPosition(site.string, offset)?.quoting ?? 'computed';
  const whole = sourceSpan(site.string);
  const part = span.end > span.start ? sourceSpan(site.string, span) : { start: offset, end: offset };
  if (quoting === 'computed' || !touches(part, offset) || source.slice(part.start, part.end).includes('\n'))
    return [];
  const escape = escaperLike(source.slice(whole.start, whole.end), quoting);
  // In a new XML element the cursor leaves the name's quotes, and goes on to the options.
  const namesMember = site.role === 'mapped-property' || site.role === 'virtual-method';
  const quote = namesMember ? /^(["'])\/?>/.exec(source.slice(part.end, part.end + 3))?.[1] : undefined;

  return items.map(({ text: proposed, closing, ...description }) => {
    const inserted = (proposed ?? description.label) + (closing === undefined ? '' : CARET + closing);
    const result = text.slice(0, span.start) + inserted + text.slice(span.end);
    const spelled = spell && site.role !== 'boolean' ? spell(result) : result;
    if (spelled !== result) {
      const insertion = withCaret(below ? spelled + below + CARET : spelled);
      const typed = source.slice(whole.start, part.start);
      return { ...description, ...whole, ...insertion, filterText: typed + description.label };
    }
    const filterText = escape(description.label);
    if (quote) {
      const insertion = around(`${escape(inserted)}${quote} `);
      return { ...description, start: part.start, end: part.end + 1, ...insertion, filterText };
    }
    return { ...description, ...part, ...withCaret(escape(inserted)), filterText };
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
