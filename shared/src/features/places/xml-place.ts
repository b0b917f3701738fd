import { attributeOf, type XmlElement } from '../../formats/xml-tree';
import type { Project } from '../../project/project';
import { decodedPosition, mappedString, sourceSpan, type MappedString } from '../../text/mapped-string';
import { touches } from '../../text/span';
import { textOf } from '../../text/value-node';
import { keyAt, type Key } from './keys';
import { wordAround, type Place } from './place';

const XML_NAME_CHARACTER = /[\w:.-]/;

/** The elements around `offset`, the outermost first. */
function elementsAt(text: string, root: XmlElement | undefined, offset: number): XmlElement[] {
  const holds = ({ start, end }: XmlElement): boolean =>
    start < offset && (offset < end || (offset === end && text.charAt(end - 1) !== '>'));
  const elements: XmlElement[] = [];
  for (let element = [root ?? []].flat().find(holds); element; element = element.children.find(holds)) {
    elements.push(element);
  }
  return elements;
}

function keyOfElements(keys: Key, elements: readonly XmlElement[]): Key | undefined {
  return keyAt(
    keys,
    elements.map((element) => element.name),
  );
}

function valuePlace(
  path: string,
  elements: readonly XmlElement[],
  key: Key | undefined,
  string: MappedString,
): Place {
  const [className, member] = elements.slice(1, 3).map((element) => textOf(attributeOf(element, 'name')));
  return key?.value ? { draft: { site: { ...key.value, className, member, path, string } } } : {};
}

function elementPlace(
  keys: Key,
  text: string,
  offset: number,
  parents: readonly XmlElement[],
  own?: XmlElement,
): Place {
  const parent = keyOfElements(keys, parents);
  if (!parent) return {};
  const word = wordAround(text, offset, XML_NAME_CHARACTER);
  const siblings = (parents.at(-1)?.children ?? [])
    .filter((child) => child !== own)
    .map((child) => child.name);
  const isNew = !own || text.slice(word.end, own.openTag.end).trim() === '';
  return { name: { kind: 'xml-element', word, parent, siblings, isNew } };
}

function tagPlace(
  keys: Key,
  path: string,
  text: string,
  offset: number,
  elements: readonly XmlElement[],
): Place {
  const parent = keyOfElements(keys, elements);
  const attributes = elements.at(-1)?.attributes ?? [];
  const own = attributes.find((attribute) => touches(attribute, offset));
  if (!parent) return {};
  if (own && offset > own.nameSpan.end) {
    const { value } = own;
    if (value.end === value.start || !touches(sourceSpan(value.string), offset)) return {};
    return valuePlace(path, elements, parent.children?.get(`@${own.name}`), value.string);
  }
  const word = wordAround(text, offset, XML_NAME_CHARACTER);
  if (!/\s/.test(text.charAt(word.start - 1))) return {};
  const siblings = attributes.filter((attribute) => attribute !== own).map((attribute) => attribute.name);
  return { name: { kind: 'xml-attribute', word, parent, siblings, isNew: text.charAt(word.end) !== '=' } };
}

export function xmlPlaceAt(project: Project, path: string, offset: number, keys: Key): Place {
  const text = project.files.text(path) ?? '';
  if (text.lastIndexOf('<!--', offset - 1) > text.lastIndexOf('-->', offset - 1)) return {};
  const root = project.files.xml(path)?.root;
  const elements = elementsAt(text, root, offset);
  const element = elements.at(-1);
  if (!element)
    return root || /<[^<>]*$/.test(text.slice(0, offset)) ? {} : elementPlace(keys, text, offset, []);
  if (touches(element.nameSpan, offset))
    return elementPlace(keys, text, offset, elements.slice(0, -1), element);
  const { end } = element.openTag;
  if (offset < end || text.charAt(end - 1) !== '>') return tagPlace(keys, path, text, offset, elements);
  if (offset > element.text.end || /<\/[\w:-]*$/.test(text.slice(Math.max(0, offset - 40), offset)))
    return {};

  const key = keyOfElements(keys, elements);
  if (!key?.value) return elementPlace(keys, text, offset, elements);
  const { string } = element.text;
  const isInText = decodedPosition(string, offset);
  return valuePlace(
    path,
    elements,
    key,
    isInText ? string : mappedString('', { start: offset, end: offset }, 'xml-text'),
  );
}
