/** The form that a key takes in XML. Prefixes and CDATA make no difference to a parser. */
import type { Shape } from '../../shape/model';
import { optionsOf } from '../../shape/shapes';
import { onBoth, type Sides, type Verdict } from '../model';
import { quoted } from '../wording';
import type { Key } from './keys';
import { optionPlaceOf } from './option-places';
import { jsonTypeOf } from './scalars';
import type { Wires } from './wires';

export function inNamespace(uri: string | undefined): string {
  return uri ? ` in the namespace ${quoted(uri)}` : '';
}

function mayBeArray(shape: Shape): boolean {
  return optionsOf(shape).some(
    (option) => 'item' in option || option.kind === 'record' || option.kind === 'unknown',
  );
}

/** A noun phrase, which is equal for equal forms. */
export function xmlFormOf({
  field: { xml, value, inline, section, elementName },
  classNamespace,
}: Key): string {
  if (section !== undefined) return elementName ? `a relation in ${quoted(elementName)}` : 'a relation';
  if (xml.attribute) return `an attribute${inNamespace(xml.namespace)}`;
  if (xml.value) return 'the text of its parent';
  if (xml.attributeMap) return 'attributes of its parent';
  const element = `an element${inNamespace(xml.namespace ?? classNamespace)}`;
  if (!mayBeArray(value)) return element;
  const { entryName = 'entry', entryNamespace, keyAttribute, keyValuePairs } = xml;
  const entries =
    (keyValuePairs ? 'elements named by their keys' : `${quoted(entryName)} elements`) +
    inNamespace(entryNamespace) +
    (keyAttribute === undefined ? '' : ` with the key in ${quoted(keyAttribute)}`);
  if (inline || (xml.collection && xml.collectionInline)) return `inline ${entries}`;
  return entries === '"entry" elements' ? element : `${element} around ${entries}`;
}

export function compareXmlForms(wires: Wires, keys: Sides<Key>): Verdict[] {
  const { field } = keys.after;
  const location = optionPlaceOf(
    field,
    'xmlAttribute',
    'xmlValue',
    'xmlList',
    'xmlMap',
    'xmlKeyValuePairs',
    'xmlAttributeMap',
    'xmlElement',
  );
  const { before, after } = onBoth(keys, xmlFormOf);
  if (before !== after)
    return [
      { level: 'breaking', kind: 'xml-changed', text: `was ${before} in XML, and is now ${after}`, location },
    ];
  const { cdata, attribute } = field.xml;
  const hasText = optionsOf(field.value).some(
    (shape) => jsonTypeOf('item' in shape ? shape.item : shape) === 'string',
  );
  if (wires.isReading || attribute || !hasText || cdata === keys.before.field.xml.cdata) return [];
  return [
    {
      level: 'safe',
      kind: 'xml-changed',
      text: `is ${cdata ? 'now' : 'no longer'} wrapped in CDATA`,
      location,
    },
  ];
}
