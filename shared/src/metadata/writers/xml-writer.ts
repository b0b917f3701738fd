import { escapeFor } from '../../text/escape';
import { keyTrees, type KeyNode } from '../catalogue/key-tree';
import type { Target } from '../catalogue/option';
import { XML_CALLBACKS } from '../catalogue/xml-callbacks';
import {
  indented,
  isList,
  isMap,
  type PlainMapping,
  type PlainMember,
  type PlainValue,
  type Settings,
} from './plain-mapping';

function attribute(name: string, value: PlainValue): string {
  return ` ${name}="${escapeFor(isList(value) ? value.join(', ') : String(value), 'xml-double')}"`;
}

function element(name: string, attributes: string, children: readonly string[], unit: string): string[] {
  if (children.length === 0) return [`<${name}${attributes}/>`];
  return [`<${name}${attributes}>`, ...indented(children, unit), `</${name}>`];
}

function textElement(name: string, attributes: string, text: string): string {
  return `<${name}${attributes}>${escapeFor(text, 'xml-text')}</${name}>`;
}

function attributesOf(node: KeyNode, settings: Settings): string {
  const written = [...node.children].map(([key, { option }]) => {
    const value = option && key.startsWith('@') ? settings.get(option.id) : undefined;
    return value === undefined ? '' : attribute(key.slice(1), value);
  });
  return written.join('');
}

function callbackElements(settings: Settings): string[] {
  return [...XML_CALLBACKS].flatMap(([type, id]) => {
    const methods = settings.get(id);
    return isList(methods)
      ? methods.map((name) => `<callback-method${attribute('name', name)} type="${type}"/>`)
      : [];
  });
}

function collectionElements(name: string, value: PlainValue, unit: string): string[] {
  if (isList(value))
    return element(
      name,
      '',
      value.map((group) => textElement('group', '', group)),
      unit,
    );
  const entries = isMap(value) ? [...value] : [];
  if (name === 'discriminator-class')
    return entries.map(([key, text]) => textElement(name, attribute('value', key), text));
  if (name === 'map')
    return element(
      name,
      '',
      entries.map(([key, text]) => textElement('class', attribute('key', key), text)),
      unit,
    );
  return entries.map(
    ([prefix, uri]) => `<${name}${prefix ? attribute('prefix', prefix) : ''}${attribute('uri', uri)}/>`,
  );
}

function childrenOf(node: KeyNode, settings: Settings, unit: string): string[] {
  return [...node.children].flatMap(([name, child]) => {
    if (name.startsWith('@') || !child.option) return [];
    if (name === 'callback-method') return callbackElements(settings);
    const value = settings.get(child.option.id);
    if (child.option.shape !== 'section')
      return value === undefined ? [] : collectionElements(name, value, unit);
    const attributes = attributesOf(child, settings);
    return value || attributes ? element(name, attributes, childrenOf(child, settings, unit), unit) : [];
  });
}

/** The options that are attributes, each after a space. */
export function xmlOptionAttributes(settings: Settings, target: Target): string {
  return attributesOf(keyTrees.xml[target], settings);
}

function commentLines(comments: readonly string[]): string[] {
  return comments.map((comment) => `<!-- ${comment.replace(/-(?=-)/g, '- ')} -->`);
}

function xmlMemberLines({ kind, name, settings, comments }: PlainMember, unit: string): string[] {
  const target = kind === 'property' ? kind : 'virtual';
  const attributes =
    attribute(kind === 'virtual' ? 'method' : 'name', name) + xmlOptionAttributes(settings, target);
  const children = childrenOf(keyTrees.xml[target], settings, unit);
  return [
    ...commentLines(comments),
    ...element(kind === 'property' ? kind : 'virtual-property', attributes, children, unit),
  ];
}

export function xmlFileLines(
  { className, settings, members, comments }: PlainMapping,
  unit: string,
): string[] {
  const attributes = attribute('name', className) + xmlOptionAttributes(settings, 'class');
  const children = [
    ...childrenOf(keyTrees.xml.class, settings, unit),
    ...members.flatMap((member) => xmlMemberLines(member, unit)),
  ];
  const body = [...commentLines(comments), ...element('class', attributes, children, unit)];
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...element('serializer', '', body, unit)];
}
