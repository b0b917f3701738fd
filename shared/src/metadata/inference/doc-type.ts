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

/** Splits at the characters that match `separator` outside any brackets. */
function splitOutside(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('<({['.includes(character)) depth++;
    else if ('>)}]'.includes(character)) depth--;
    if (depth === 0 && separator.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

export function parseDocType(text: string): DocType {
  const alternatives = splitOutside(text, /\|/);
  if (alternatives.length > 1) {
    const members = alternatives.map(parseDocType);
    return { kind: 'union', text: `(${members.map((member) => member.text).join(' | ')})`, members };
  }
  if (text.startsWith('?')) return { kind: 'other', text };
  if (text.endsWith('[]')) return { kind: 'list', text, item: parseDocType(text.slice(0, -2)) };
  if (text.startsWith('(') && text.endsWith(')')) return parseDocType(text.slice(1, -1).trim());
  const [, name, inside] = /^([\w\\-]+)<(.*)>$/s.exec(text) ?? [];
  if (name && inside) {
    const items = splitOutside(inside, /,/).map(parseDocType);
    return { kind: 'generic', text: `${name}<${items.map((item) => item.text).join(', ')}>`, name, items };
  }
  return { kind: /^[\\a-z_\u0080-\uffff][\w\\\u0080-\uffff-]*$/i.test(text) ? 'name' : 'other', text };
}

/** The types after each `@tag` of a docblock, with the word that follows, such as a parameter's `$name`. */
export function taggedTypes(docblock: string, tag: string): { type: DocType; next: string }[] {
  const lines = docblock.slice(3, -2).replace(/^[ \t]*\*/gm, '');
  return [...lines.matchAll(new RegExp(`^[ \\t]*@${tag}[ \\t]+`, 'gm'))].flatMap(({ index, 0: opening }) => {
    const rest = lines
      .slice(index + opening.length)
      .slice(0, MAX_LENGTH)
      .replace(/[ \t]*\|[ \t]*/g, '|');
    const [text = '', next = ''] = splitOutside(rest, /\s/).filter(Boolean);
    // `@var $name Type` is not a type to PHPStan's parser.
    return text === '' || text.startsWith('@') || (text.startsWith('$') && text !== '$this')
      ? []
      : [{ type: parseDocType(text), next }];
  });
}
