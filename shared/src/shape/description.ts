import type { Declared } from '../php/summary';

const MAX_LENGTH = 1000;

/** A docblock's first paragraph, up to its first tag, on one line. */
export function descriptionOf({ docblock }: Declared): string | undefined {
  if (!docblock) return undefined;
  const text = docblock.text
    .slice(3, -2)
    .slice(0, MAX_LENGTH)
    .replace(/^[ \t]*\*+/gm, '')
    .trim();
  const [summary = ''] = text.split(/\n\s*\n|(?:^|\s)@[\\a-z]/i);
  return /^\{@inheritdoc\}$/i.test(summary) ? undefined : summary.replace(/\s+/g, ' ').trim() || undefined;
}
