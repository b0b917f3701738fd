import { matchFrom } from '../text/match';
import type { Span } from '../text/span';
import type { XmlAttribute } from './xml-tree';
import { xmlString } from './xml-strings';

export interface OpenTag extends Span {
  readonly kind: 'open';
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  /** False for `<a/>`, and for a tag whose `>` is still to be typed. */
  readonly hasContent: boolean;
}

export type XmlToken =
  | OpenTag
  | (Span & { readonly kind: 'close'; readonly name: string })
  | (Span & { readonly kind: 'xml-text' | 'xml-cdata' });

const name = String.raw`[^\s<>/="']`;
const skipped = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!(?!\[)(?:"[^"]*"|'[^']*'|[^>["']+){0,100}[>[]?/y;
const cdata = /<!\[CDATA\[([^]*?)(?:\]\]>|$)/y;
const closeTag = new RegExp(String.raw`</(${name}*)(?:\s*>)?`, 'y');
const tagName = new RegExp(`<(${name}*)`, 'y');
const attributeName = new RegExp(String.raw`(\s*)(${name}+)(\s*=\s*(?=["'])|=)?`, 'y');
const tagEnd = /\s*(\/?>)|\s*\/|[ \t]*/y;
// A value may hold `<` or a line break, but one that holds both has lost its closing quote.
const closedValue = /(?:"[^"<]*"|"[^"\n]*"|'[^'<]*'|'[^'\n]*')(?![^\s/>])/y;
const unclosedValue = /["'].*?(?=(?<!\s)(?:\s*\/>|\s+[\w:-]+=["'])|$)/my;

function readValue(text: string, start: number): XmlAttribute['value'] {
  const closed = matchFrom(closedValue, text, start)?.[0];
  const written = closed ?? matchFrom(unclosedValue, text, start)?.[0] ?? '';
  const end = start + written.length;
  const inside = { start: Math.min(start + 1, end), end: closed ? end - 1 : end };
  const quoting = written.startsWith("'") ? 'xml-single' : 'xml-double';
  return { kind: 'string', start, end, string: xmlString(text, inside, quoting) };
}

function readOpenTag(text: string, start: number): OpenTag {
  const name = matchFrom(tagName, text, start)?.[1] ?? '';
  const attributes: XmlAttribute[] = [];
  let offset = start + 1 + name.length;
  for (let match; (match = matchFrom(attributeName, text, offset));) {
    const [whole, space = '', written = ''] = match;
    const nameSpan = { start: offset + space.length, end: offset + space.length + written.length };
    const value = readValue(text, offset + whole.length);
    attributes.push({ name: written, nameSpan, value, start: nameSpan.start, end: value.end });
    offset = value.end;
  }
  const [ending = '', bracket] = matchFrom(tagEnd, text, offset) ?? [];
  return { kind: 'open', name, attributes, hasContent: bracket === '>', start, end: offset + ending.length };
}

/** Tags and text, however incomplete. Comments, processing instructions and the DTD are left out. */
export function* xmlTokens(text: string): Generator<XmlToken> {
  for (let start = 0, end; start < text.length; start = end) {
    let match;
    if (text.charAt(start) !== '<') {
      const next = text.indexOf('<', start);
      end = next < 0 ? text.length : next;
      yield { kind: 'xml-text', start, end };
    } else if ((match = matchFrom(cdata, text, start))) {
      end = start + match[0].length;
      const inside = start + '<![CDATA['.length;
      yield { kind: 'xml-cdata', start: inside, end: inside + (match[1] ?? '').length };
    } else if ((match = matchFrom(skipped, text, start))) {
      end = start + match[0].length;
    } else if ((match = matchFrom(closeTag, text, start))) {
      end = start + match[0].length;
      yield { kind: 'close', name: match[1] ?? '', start, end };
    } else {
      const tag = readOpenTag(text, start);
      end = tag.end;
      yield tag;
    }
  }
}
