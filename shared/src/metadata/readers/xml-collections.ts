import { attributeOf, childrenNamed, type XmlElement } from '../../formats/xml-tree';
import { sourceSpan } from '../../text/mapped-string';
import { computedString, textOf, type Entry, type StringNode } from '../../text/value-node';
import { optionById } from '../catalogue/index';
import type { OptionId } from '../catalogue/option';
import { XML_CALLBACKS } from '../catalogue/xml-callbacks';
import { invalidMetadata } from '../exceptions';
import type { FileReading } from './file-reading';

// The options that XML spells as child elements, one for each item, or as an element's text.

const CALLBACKS = new Map<string, OptionId>([...XML_CALLBACKS, ['handler', 'handlerCallback']]);

type ElementReader = (
  reading: FileReading,
  elements: readonly [XmlElement, ...XmlElement[]],
  parent: XmlElement,
) => void;

function required(
  reading: FileReading,
  element: XmlElement,
  name: string,
  exceptionMessage: string,
): StringNode | undefined {
  const value = attributeOf(element, name);
  if (value) return value;
  const message = `<${element.name}> needs the attribute "${name}".`;
  const thrown = invalidMetadata(exceptionMessage);
  reading.report('missing-argument', element.nameSpan, element.name, message, { candidates: [name], thrown });
  return undefined;
}

function declareArray(
  reading: FileReading,
  option: OptionId,
  first: XmlElement,
  entries: Entry[],
  last = first,
): void {
  const whole = { start: first.start, end: last.end };
  reading.declare(option, { kind: 'array', ...whole, entries }, first.nameSpan, whole);
}

/** The children that hold a list's items; JMS ignores any other. */
function itemsOf(reading: FileReading, list: XmlElement, itemName: string): XmlElement[] {
  for (const { name, nameSpan } of list.children) {
    if (name === itemName) continue;
    const message = `JMS reads only <${itemName}> inside <${list.name}>.`;
    reading.report('unknown-key', nameSpan, name, message, { candidates: [itemName] });
  }
  return childrenNamed(list, itemName);
}

/** JMS reads such an element only where its parent has no attribute of that name. */
function isOverridden(
  reading: FileReading,
  { name, nameSpan, text }: XmlElement,
  parent: XmlElement,
): boolean {
  const attribute = attributeOf(parent, name);
  if (attribute && textOf(attribute) !== textOf(text)) {
    const message = `JMS ignores <${name}>, because the attribute "${name}" is set too. Keep one of them.`;
    reading.report('unknown-key', nameSpan, name, message);
  }
  return attribute !== undefined;
}

function textList(option: OptionId, itemName: string): ElementReader {
  return (reading, [list], parent) => {
    if (isOverridden(reading, list, parent)) return;
    declareArray(
      reading,
      option,
      list,
      itemsOf(reading, list, itemName).map((item) => ({ value: item.text })),
    );
  };
}

const readType: ElementReader = (reading, [element], parent) => {
  if (!isOverridden(reading, element, parent))
    reading.declare('type', element.text, element.nameSpan, element);
};

const readDiscriminatorMap: ElementReader = (reading, elements) => {
  const entries = elements.flatMap((element) => {
    const key = required(
      reading,
      element,
      'value',
      'Each discriminator-class element must have a "value" attribute.',
    );
    return key ? [{ key, value: element.text }] : [];
  });
  declareArray(reading, 'discriminatorMap', elements[0], entries, elements.at(-1));
};

const readUnionMap: ElementReader = (reading, [map]) => {
  const entries = itemsOf(reading, map, 'class').map((item) => ({
    key: attributeOf(item, 'key') ?? computedString('', item.nameSpan),
    value: item.text,
  }));
  declareArray(reading, 'unionMap', map, entries);
};

const readNamespaces: ElementReader = (reading, elements) => {
  for (const element of elements) {
    const value = required(
      reading,
      element,
      'uri',
      'The prefix attribute must be set for all xml-namespace elements.',
    );
    const key = attributeOf(element, 'prefix') ?? computedString('', element.nameSpan);
    if (value) declareArray(reading, 'xmlNamespaces', element, [{ key, value }]);
  }
};

const readCallbacks: ElementReader = (reading, elements) => {
  for (const element of elements) {
    const need = (name: string): StringNode | undefined =>
      required(reading, element, name, `The ${name} attribute must be set for all callback-method elements.`);
    const type = need('type');
    const name = type && need('name');
    if (!type || !name) continue;
    const word = type.string.text;
    const option = CALLBACKS.get(word);
    if (!option) {
      reading.report('invalid-value', sourceSpan(type.string), word, `"${word}" is not a type of callback.`, {
        candidates: [...CALLBACKS.keys()],
        thrown: invalidMetadata(`The type "${textOf(name)}" is not supported.`),
      });
    } else if (reading.accepts(optionById(option), sourceSpan(type.string), word)) {
      reading.declare(option, name, element.nameSpan, element);
    }
  }
};

const memberReaders = new Map([
  ['type', readType],
  ['groups', textList('groups', 'value')],
]);

const readersByParent = new Map<string, ReadonlyMap<string, ElementReader>>([
  [
    'class',
    new Map([
      ['discriminator-class', readDiscriminatorMap],
      ['discriminator-groups', textList('discriminatorGroups', 'group')],
      ['xml-namespace', readNamespaces],
      ['callback-method', readCallbacks],
    ]),
  ],
  ['property', memberReaders],
  ['virtual-property', memberReaders],
  ['union-discriminator', new Map([['map', readUnionMap]])],
]);

/** Reads such children of an element, and returns the element names that it takes care of. */
export function readCollectionElements(reading: FileReading, parent: XmlElement): string[] {
  const readers = readersByParent.get(parent.name);
  if (!readers) return [];
  for (const [name, read] of readers) {
    const [first, ...others] = childrenNamed(parent, name);
    if (first) read(reading, [first, ...others], parent);
  }
  return [...readers.keys()];
}
