import { attributeOf, type XmlElement } from '../../../formats/xml-tree';
import {
  arrayNode,
  computedString,
  recordNode,
  textOf,
  unknownNode,
  type ValueNode,
} from '../../../text/value-node';
import type { Definition } from './definition';

const PLAIN_ATTRIBUTES = ['resource', 'type', 'alias', 'controller', 'locale', 'format', 'pattern', 'parent'];

function localName(element: XmlElement): string {
  return element.name.slice(element.name.indexOf(':') + 1);
}

function childrenOf(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => localName(child) === name);
}

function contentOf(element: XmlElement): ValueNode {
  const { start, end, attributes, children } = element;
  const isNil = attributes.some(
    ({ name, value }) => name.endsWith(':nil') && /^(true|1)$/.test(value.string.text),
  );
  if (isNil) return { kind: 'scalar', start, end, value: null };
  const [typed = element] = children;
  const text = typed.text.string.text.trim();
  switch (typed === element ? 'string' : localName(typed)) {
    case 'string':
      return computedString(text, element);
    case 'bool':
      return { kind: 'scalar', start, end, value: text === 'true' || text === '1' };
    case 'int':
      if (/^-?\d+$/.test(text)) return { kind: 'scalar', start, end, value: BigInt(text) };
      break;
    case 'float':
      return { kind: 'scalar', start, end, value: Number(text) };
  }
  return unknownNode(element, 'It is not a scalar.');
}

/** `<default key="a">` children as a table; undefined when there is none. */
function tableOf(element: XmlElement, name: string, keyAttribute: string): ValueNode | undefined {
  const entries = childrenOf(element, name).map((child) => ({
    key: attributeOf(child, keyAttribute),
    value: contentOf(child),
  }));
  return entries.length > 0 ? arrayNode(element, entries) : undefined;
}

function flag(written: ValueNode | undefined): ValueNode | undefined {
  const value = /^(true|1)$/.test(textOf(written) ?? '');
  return written && { kind: 'scalar', start: written.start, end: written.end, value };
}

function configOf(element: XmlElement): ValueNode {
  const localized = (name: string): ValueNode | undefined =>
    attributeOf(element, name) ?? tableOf(element, name, 'locale');
  const list = (name: string): ValueNode | undefined => {
    const words = textOf(attributeOf(element, name))?.match(/[^\s,|]+/g);
    return words
      ? arrayNode(
          element,
          words.map((word) => ({ value: computedString(word, element) })),
        )
      : undefined;
  };
  const utf8 = childrenOf(element, 'option').find((option) => textOf(attributeOf(option, 'key')) === 'utf8');
  const [psr4] = childrenOf(element, 'resource');
  return recordNode(element, {
    ...Object.fromEntries(PLAIN_ATTRIBUTES.map((name) => [name, attributeOf(element, name)])),
    resource: attributeOf(element, 'resource') ?? attributeOf(psr4, 'path'),
    path: localized('path'),
    prefix: localized('prefix'),
    host: localized('host'),
    schemes: list('schemes'),
    methods: list('methods'),
    defaults: tableOf(element, 'default', 'key'),
    requirements: tableOf(element, 'requirement', 'key'),
    exclude: attributeOf(element, 'exclude') ?? tableOf(element, 'exclude', 'key'),
    name_prefix: attributeOf(element, 'name-prefix'),
    trailing_slash_on_root: flag(attributeOf(element, 'trailing-slash-on-root')),
    utf8: flag(attributeOf(element, 'utf8') ?? (utf8 && contentOf(utf8))),
  });
}

export function xmlDefinitions(parent: XmlElement | undefined, environment?: string): Definition[] {
  return (parent?.children ?? []).flatMap((element) => {
    const kind = localName(element);
    if (kind === 'when' && environment === undefined)
      return xmlDefinitions(element, textOf(attributeOf(element, 'env')) ?? '');
    if (kind !== 'route' && kind !== 'import') return [];
    const id = attributeOf(element, 'id');
    return [
      { name: textOf(id) ?? '', nameSpan: id ?? element.nameSpan, config: configOf(element), environment },
    ];
  });
}
