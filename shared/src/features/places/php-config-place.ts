import { EXTENSION } from '../../setup/bundle/options';
import { escapeFor } from '../../text/escape';
import { mappedString } from '../../text/mapped-string';
import type { Span } from '../../text/span';
import { ITEM, keyAt, type Key } from './keys';
import { wordAround, type Place } from './place';

/** The `[` of `extension('jms_serializer', [` or of `'jms_serializer' => [`. */
const OPENING = new RegExp(String.raw`['"]${EXTENSION}['"]\s*(?:,\s*(?:config\s*:\s*)?|=>\s*)(?=\[)`, 'g');
const TOKEN = /(['"])(?:\\[^]|(?!\1)[^\\\r\n])*\1?|(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)|=>|\w+|\S/g;

/** Stands for the key of a level that is a call. */
const CALL = '(';

/** An open array, or an open call inside one. */
interface Level {
  /** The key whose value is being read. */
  key?: string;
  readonly keys: string[];
}

interface ArrayCursor {
  readonly levels: readonly Level[];
  /** The last token before the cursor's own. */
  readonly previous: string;
  /** The content of the string that holds the cursor. */
  readonly quoted?: Span;
}

/** Reads the text up to `end`, so that the rest may be unfinished. */
function follow(text: string, start: number, end: number): ArrayCursor | undefined {
  const levels: Level[] = [];
  let previous = '';
  for (const { 0: token, 1: quote, index } of text.slice(start, end).matchAll(TOKEN)) {
    const reachesEnd = start + index + token.length === end;
    if (quote && reachesEnd && (token.length === 1 || !token.endsWith(quote)))
      return { levels, previous, quoted: { start: start + index + 1, end } };
    if (/^(?:\/[/*]|#)/.test(token)) {
      if (reachesEnd) return undefined;
      continue;
    }
    const level = levels.at(-1);
    if (token === '[') levels.push({ keys: [] });
    else if (token === '(') levels.push({ key: CALL, keys: [] });
    else if (token === ']' || token === ')') levels.pop();
    else if (level && token === '=>') level.keys.push((level.key = previous.slice(1, -1)));
    else if (level && token === ',' && level.key !== CALL) level.key = undefined;
    if (levels.length === 0) return undefined;
    previous = token;
  }
  return { levels, previous };
}

/** In the array that PHP code gives to the bundle. Config builders are classes, which the PHP extension knows. */
export function phpConfigPlaceAt(path: string, text: string, offset: number, root: Key): Place {
  const word = wordAround(text, offset, /\w/);
  const opening = [...text.slice(0, word.start).matchAll(OPENING)].at(-1);
  const cursor = opening && follow(text, opening.index + opening[0].length, word.start);
  if (!cursor || !['[', ',', '=>'].includes(cursor.previous)) return {};
  const { levels, previous, quoted } = cursor;
  if (levels.some((level) => level.key === CALL)) return {};
  const steps = levels.map((level) => level.key ?? ITEM);
  const parent = keyAt(root, steps.slice(0, -1));
  const key = keyAt(root, steps);

  const item = previous === '=>' && !quoted ? key?.children?.get(ITEM)?.value : undefined;
  const meaning = item ?? key?.value;
  if (meaning) {
    const span = { start: quoted?.start ?? word.start, end: word.end };
    const string = mappedString(text.slice(span.start, span.end), span, quoted ? 'php-single' : 'php-nowdoc');
    const literal = (value: string): string => `'${escapeFor(value, 'php-single')}'`;
    const spell = item ? (value: string): string => `[${literal(value)}]` : literal;
    return { draft: { site: { ...meaning, path, string }, spell: quoted ? undefined : spell } };
  }
  if (!parent || previous === '=>') return {};
  return { name: { kind: 'php-key', word, parent, siblings: levels.at(-1)?.keys ?? [], isNew: !quoted } };
}
