import { SaxesParser } from 'saxes';
import type { Span } from '../../text/span';

interface Named {
  /** The local name; the whole name where its prefix is not declared. */
  readonly name: string;
  readonly prefix: string | undefined;
  readonly uri: string | undefined;
  readonly nameSpan: Span;
}

interface PayloadAttribute extends Named {
  readonly kind: 'attribute';
  readonly text: string;
  readonly span: Span;
}

interface PayloadText {
  readonly kind: 'text' | 'cdata' | 'comment';
  readonly text: string;
}

export interface PayloadElement extends Named {
  readonly kind: 'element';
  readonly parent: PayloadElement | undefined;
  /** Every namespace in scope, by prefix; the default one has the empty prefix. */
  readonly scope: ReadonlyMap<string, string>;
  attributes: readonly PayloadAttribute[];
  children: PayloadElement[];
  /** Its children with the text and comments between them. */
  content: (PayloadElement | PayloadText)[];
  /** Its own text, without that of its children. */
  text: string;
  span: Span;
}

export type PayloadNode = PayloadElement | PayloadAttribute;

type PayloadReading =
  | { readonly root: PayloadElement; readonly fault?: undefined }
  | { readonly root?: undefined; readonly fault: { readonly message: string; readonly offset: number } };

/** libxml refuses deeper documents. */
export const DEEPEST_ELEMENT = 257;

const ROOT_SCOPE = new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]);
const DECLARATION = /^xmlns(?::(.+))?$/;

interface WrittenAttribute {
  readonly name: string;
  readonly value: string;
  readonly span: Span;
}

class Malformed extends Error {}

/** Resolved here and not by saxes, because libxml accepts a prefix that nothing declares. */
function resolve(
  written: string,
  start: number,
  scope: ReadonlyMap<string, string>,
  byDefault?: string,
): Named {
  const nameSpan = { start, end: start + written.length };
  const [, prefix, local] = /^([^:]+):(.+)$/.exec(written) ?? [];
  if (prefix === undefined || local === undefined) return { name: written, prefix, uri: byDefault, nameSpan };
  const uri = scope.get(prefix) || undefined;
  return uri ? { name: local, prefix, uri, nameSpan } : { name: written, prefix: undefined, uri, nameSpan };
}

function openElement(
  name: string,
  start: number,
  written: readonly WrittenAttribute[],
  parent: PayloadElement | undefined,
): PayloadElement {
  const inherited = parent?.scope ?? ROOT_SCOPE;
  const declared = written.flatMap(({ name, value }): [string, string][] => {
    const match = DECLARATION.exec(name);
    return match ? [[match[1] ?? '', value]] : [];
  });
  const scope = declared.length > 0 ? new Map([...inherited, ...declared]) : inherited;
  const attributes = written
    .filter(({ name }) => !DECLARATION.test(name))
    .map(({ name, value, span }): PayloadAttribute => {
      return { kind: 'attribute', ...resolve(name, span.start, scope), text: value, span };
    });
  const named = resolve(name, start + 1, scope, scope.get('') || undefined);
  return {
    kind: 'element',
    ...named,
    parent,
    scope,
    attributes,
    children: [],
    content: [],
    text: '',
    span: { start, end: start },
  };
}

/** Reads an XML payload. Only entities with a literal value are expanded, and nothing is ever fetched. */
export function parsePayload(text: string): PayloadReading {
  const parser = new SaxesParser({ position: false, defaultXMLVersion: '1.0', forceXMLVersion: true });
  const open: PayloadElement[] = [];
  let root: PayloadElement | undefined;
  let attributes: WrittenAttribute[] = [];
  let tagStart = 0;
  let cursor = 0;
  const addText = (kind: PayloadText['kind'], content: string): void => {
    const element = open.at(-1);
    element?.content.push({ kind, text: content });
    if (element && kind !== 'comment') element.text += content;
  };

  parser.on('error', (error) => {
    throw new Malformed(error.message);
  });
  parser.on('doctype', (doctype) => {
    for (const [, name, , value] of doctype.matchAll(/<!ENTITY\s+(\w[\w.-]*)\s+(["'])([^<&]*?)\2\s*>/g)) {
      if (name !== undefined && value !== undefined) parser.ENTITIES[name] = value;
    }
  });
  parser.on('opentagstart', ({ name }) => {
    tagStart = text.lastIndexOf(`<${name}`, parser.position - name.length - 1);
    cursor = tagStart + name.length + 1;
    attributes = [];
  });
  parser.on('attribute', ({ name, value }) => {
    attributes.push({ name, value, span: { start: text.indexOf(name, cursor), end: parser.position } });
    cursor = parser.position;
  });
  parser.on('opentag', ({ name }) => {
    if (open.length >= DEEPEST_ELEMENT) throw new Malformed('the document is too deep.');
    const element = openElement(name, tagStart, attributes, open.at(-1));
    element.parent?.children.push(element);
    element.parent?.content.push(element);
    root ??= element;
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) element.span = { start: element.span.start, end: parser.position };
  });
  parser.on('text', (content) => addText('text', content));
  parser.on('cdata', (content) => addText('cdata', content));
  parser.on('comment', (content) => addText('comment', content));

  try {
    parser.write(text).close();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return { fault: { message: error.message, offset: Math.min(parser.position, text.length) } };
  }
  return root ? { root } : { fault: { message: 'there is no root element.', offset: 0 } };
}
