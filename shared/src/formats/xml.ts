import { concatMapped, mappedString, type MappedString } from '../text/mapped-string';
import type { Span } from '../text/span';
import { wellFormednessFaults } from './xml-faults';
import { xmlString } from './xml-strings';
import { xmlTokens, type OpenTag } from './xml-tokens';
import type { XmlDocument, XmlElement } from './xml-tree';

/** libxml's limit too. */
const maxDepth = 256;
const ENTITY_OR_INERT_TEXT = /<!--[^]*?-->|<!\[CDATA\[[^]*?]]>|(&(?!#|(?:lt|gt|amp|quot|apos);)[^\s&;]+;)/g;

interface OpenElement {
  readonly tag: OpenTag;
  readonly children: XmlElement[];
  readonly texts: MappedString[];
}

function toElement({ tag, children, texts }: OpenElement, contentEnd: number, end: number): XmlElement {
  const content = { start: tag.end, end: contentEnd };
  const empty = mappedString('', { start: tag.end, end: tag.end }, 'xml-text');
  return {
    name: tag.name,
    nameSpan: { start: tag.start + 1, end: tag.start + 1 + tag.name.length },
    openTag: { start: tag.start, end: tag.end },
    attributes: tag.attributes,
    children,
    text: { kind: 'string', ...content, string: texts.length > 0 ? concatMapped(texts) : empty },
    start: tag.start,
    end,
  };
}

export function parseXml(text: string): XmlDocument {
  const faults = wellFormednessFaults(text);
  const roots: XmlElement[] = [];
  const open: OpenElement[] = [];
  const close = (contentEnd: number, end: number): void => {
    const element = open.pop();
    if (element) (open.at(-1)?.children ?? roots).push(toElement(element, contentEnd, end));
  };

  for (const token of xmlTokens(text)) {
    if (token.kind === 'open') {
      if (open.length > maxDepth) {
        const span = { start: token.start, end: token.end };
        if (faults.length === 0) faults.push({ span, message: 'The elements are nested too deeply.' });
        break;
      }
      // No element of a mapping contains its like, so in a broken file the earlier one was left open.
      if (faults.length > 0 && open.at(-1)?.tag.name === token.name) close(token.start, token.start);
      open.push({ tag: token, children: [], texts: [] });
      if (!token.hasContent) close(token.end, token.end);
    } else if (token.kind === 'close') {
      const depth = open.findLastIndex(({ tag }) => tag.name === token.name);
      if (depth < 0) continue;
      while (open.length > depth + 1) close(token.start, token.start);
      close(token.start, token.end);
    } else {
      open.at(-1)?.texts.push(xmlString(text, token, token.kind));
    }
  }
  while (open.length > 0) close(text.length, text.length);
  return {
    root: roots[0],
    faults,
    entity: faults.length === 0 ? firstEntity(text, roots[0]) : undefined,
  };
}

/** In a well-formed file, every name but the five predefined ones is declared. */
function firstEntity(text: string, root: XmlElement | undefined): Span | undefined {
  if (!root || !text.includes('<!ENTITY')) return undefined;
  for (const { 1: reference, index } of text.slice(root.start).matchAll(ENTITY_OR_INERT_TEXT))
    if (reference) return { start: root.start + index, end: root.start + index + reference.length };
  return undefined;
}
