import { matchFrom } from '../../text/match';

/** A PHPDoc type, as far as JMS tells its forms apart. */
export type DocType =
  | { readonly kind: 'name'; readonly text: string }
  | { readonly kind: 'list'; readonly text: string; readonly item: DocType }
  | {
      readonly kind: 'generic';
      readonly text: string;
      readonly name: string;
      readonly items: readonly DocType[];
    }
  | { readonly kind: 'union'; readonly text: string; readonly members: readonly DocType[] }
  | { readonly kind: 'other'; readonly text: string };

const MAX_LENGTH = 1000;

// Each finds the brackets, and the separators that count outside them.
const BARS = /[<({[>)}\]|]/g;
const COMMAS = /[<({[>)}\],]/g;
const SPACES = /[<({[>)}\]\s]/g;

function* splitOutside(text: string, landmarks: RegExp): Generator<string> {
  let depth = 0;
  let start = 0;
  for (let match, at = 0; (match = matchFrom(landmarks, text, at)); at = match.index + 1) {
    if ('<({['.includes(match[0])) depth++;
    else if ('>)}]'.includes(match[0])) depth--;
    else if (depth === 0) {
      yield text.slice(start, match.index).trim();
      start = match.index + 1;
    }
  }
  yield text.slice(start).trim();
}

function firstTwoWords(text: string): string[] {
  const words: string[] = [];
  for (const word of splitOutside(text, SPACES)) if (word !== '' && words.push(word) === 2) break;
  return words;
}

export function parseDocType(text: string): DocType {
  const alternatives = [...splitOutside(text, BARS)];
  if (alternatives.length > 1) {
    const members = alternatives.map(parseDocType);
    return { kind: 'union', text: `(${members.map((member) => member.text).join(' | ')})`, members };
  }
  if (text.startsWith('?')) return { kind: 'other', text };
  if (text.endsWith('[]')) return { kind: 'list', text, item: parseDocType(text.slice(0, -2)) };
  if (text.startsWith('(') && text.endsWith(')')) return parseDocType(text.slice(1, -1).trim());
  const [, name, inside] = /^([\w\\-]+)<(.*)>$/s.exec(text) ?? [];
  if (name && inside) {
    const items = Array.from(splitOutside(inside, COMMAS), (item) => parseDocType(item));
    return { kind: 'generic', text: `${name}<${items.map((item) => item.text).join(', ')}>`, name, items };
  }
  return { kind: /^[\\a-z_\u0080-\uffff][\w\\\u0080-\uffff-]*$/i.test(text) ? 'name' : 'other', text };
}

export interface TaggedType {
  readonly type: DocType;
  /** The word that follows, such as a parameter's `$name`. */
  readonly next: string;
}

/** The types after each `@tag` of a docblock. */
export function taggedTypes(docblock: string, tag: string): TaggedType[] {
  const lines = docblock.slice(3, -2).replace(/^[ \t]*\*/gm, '');
  return [...lines.matchAll(new RegExp(`^[ \\t]*@${tag}[ \\t]+`, 'gm'))].flatMap(({ index, 0: opening }) => {
    const rest = lines
      .slice(index + opening.length)
      .slice(0, MAX_LENGTH)
      .replace(/[ \t]*\|[ \t]*/g, '|');
    const [text = '', next = ''] = firstTwoWords(rest);
    // `@var $name Type` is not a type to PHPStan's parser.
    return text === '' || text.startsWith('@') || (text.startsWith('$') && text !== '$this')
      ? []
      : [{ type: parseDocType(text), next }];
  });
}
