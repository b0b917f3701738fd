import { attributeOf, childrenNamed, type XmlElement } from '../../formats/xml-tree';
import {
  arrayNode,
  computedString,
  recordNode,
  textOf,
  type Entry,
  type StringNode,
  type ValueNode,
} from '../../text/value-node';
import type { ConfigBlock } from './config-block';

const MAX_DEPTH = 50;
const KEYWORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
  ['', null],
]);

export function xmlBlocks(path: string, root: XmlElement | undefined): ConfigBlock[] {
  if (!root || localName(root.name) !== 'container') return [];
  const blockOf = (element: XmlElement, environment?: string): ConfigBlock => ({
    path,
    environment,
    ...sectionOf(element, root),
  });
  return root.children.flatMap((element) =>
    localName(element.name) === 'when'
      ? element.children.map((child) => blockOf(child, textOf(attributeOf(element, 'env'))))
      : [blockOf(element)],
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function sectionOf(element: XmlElement, root: XmlElement): Pick<ConfigBlock, 'section' | 'node'> {
  const section = localName(element.name);
  if (section === 'imports') return { section, node: listOf(element, element.children) };
  if (section === 'parameters') return { section, node: parametersOf(element, 0) };
  if (section === 'services')
    return { section, node: arrayNode(element, element.children.flatMap(serviceOf)) };
  // An extension is named by its namespace, such as http://symfony.com/schema/dic/security.
  const prefix = element.name.includes(':') ? element.name.split(':')[0] : undefined;
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  const namespace =
    textOf(attributeOf(element, declaration) ?? attributeOf(root, declaration)) ?? prefix ?? '';
  const alias = namespace.slice(namespace.lastIndexOf('/') + 1).replaceAll('-', '_');
  return { section: alias === 'symfony' ? 'framework' : alias, node: valueOf(element, 0) };
}

function listOf(parent: XmlElement, elements: readonly XmlElement[]): ValueNode {
  return arrayNode(
    parent,
    elements.map((element) => ({ value: valueOf(element, 0) })),
  );
}

function parametersOf(element: XmlElement, depth: number): ValueNode {
  if (element.children.length === 0 || depth > MAX_DEPTH) return typed(element.text);
  const entries = element.children.map((child) => ({
    key: attributeOf(child, 'key'),
    value: parametersOf(child, depth + 1),
  }));
  return arrayNode(element, entries);
}

function serviceOf(element: XmlElement): Entry[] {
  const key = attributeOf(element, 'id');
  const tags = childrenNamed(element, 'tag').map((tag) => {
    const name = attributeOf(tag, 'name')
      ? []
      : [{ key: computedString('name', tag.text), value: typed(tag.text) }];
    return { value: arrayNode(tag.openTag, [...name, ...attributesOf(tag)]) };
  });
  const passing = ['argument', 'bind', 'factory'].flatMap((name) => childrenNamed(element, name));
  const fields = {
    class: attributeOf(element, 'class'),
    alias: attributeOf(element, 'alias'),
    parent: attributeOf(element, 'parent'),
    arguments: passing.length > 0 ? listOf(element, passing) : undefined,
    tags: arrayNode(element, tags),
  };
  return key ? [{ key, value: recordNode(element, fields) }] : [];
}

function attributesOf(element: XmlElement): Entry[] {
  return element.attributes
    .filter(({ name }) => !/^xmlns|^xsi:/.test(name))
    .map(({ name, nameSpan, value }) => ({ key: computedString(name, nameSpan), value: typed(value) }));
}

/** Attributes and children both become keys, and a repeated child a list. */
function valueOf(element: XmlElement, depth: number): ValueNode {
  const entries = attributesOf(element);
  if ((entries.length === 0 && element.children.length === 0) || depth > MAX_DEPTH)
    return typed(element.text);
  for (const name of new Set(element.children.map((child) => child.name))) {
    const children = childrenNamed(element, name);
    const values = children.map((child) => ({ value: valueOf(child, depth + 1) }));
    const key = computedString(localName(name), children[0]?.nameSpan ?? element);
    entries.push({
      key,
      value: values.length === 1 && values[0] ? values[0].value : arrayNode(element, values),
    });
  }
  if (element.text.string.text.trim() !== '')
    entries.push({ key: computedString('value', element.text), value: typed(element.text) });
  return arrayNode(element.openTag, entries);
}

function typed(node: StringNode): ValueNode {
  const text = node.string.text.trim();
  const value = /^-?\d+$/.test(text) ? BigInt(text) : KEYWORDS.get(text.toLowerCase());
  if (value !== undefined) return { kind: 'scalar', start: node.start, end: node.end, value };
  return text === node.string.text ? node : computedString(text, node);
}
