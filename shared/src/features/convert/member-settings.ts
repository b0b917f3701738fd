import type { OptionId } from '../../metadata/catalogue/option';
import { optionById } from '../../metadata/catalogue/index';
import type { Declaration, MemberMapping } from '../../metadata/declaration';
import { asBoolean, asInteger, asText, asTextMap, asTexts } from '../../metadata/declared-values';
import type { PropertyXml } from '../../metadata/model';
import { applyXmlOption, DEFAULT_PROPERTY_XML } from '../../metadata/resolution/xml-options';
import type { PlainValue, Settings } from '../../metadata/writers/plain-mapping';
import { isNull } from '../../text/value-node';
import { settingsOf } from './class-settings';

/** Of each pair only the one that JMS applies last has an effect. */
const RIVALS: readonly (readonly [OptionId, OptionId])[] = [
  ['excludeIf', 'exposeIf'],
  ['type', 'union'],
];

function plainValue({ option, value }: Declaration): PlainValue | undefined {
  switch (optionById(option).shape) {
    case 'section':
      return true;
    case 'boolean':
      return asBoolean(value);
    case 'integer':
      return asInteger(value);
    case 'groups':
      return asTexts(value);
    case 'classMap':
      return asTextMap(value);
    case 'type':
      return asText(value)
        ?.replace(/\s*\n\s*/g, ' ')
        .trim();
    default:
      return asText(value);
  }
}

/** The annotations imply defaults and undo one another, so XML options are stated anew from their outcome. */
function xmlEntries(xml: PropertyXml, toPhp: boolean): [OptionId, PlainValue | undefined][] {
  const isMap = xml.keyAttribute !== undefined;
  const entry = toPhp && xml.entryName === 'entry' ? undefined : xml.entryName;
  const collection: [OptionId, OptionId, PlainValue | undefined][] = [
    ['xmlList', 'xmlMap', xml.collection || undefined],
    ['xmlListInline', 'xmlMapInline', xml.collectionInline || undefined],
    ['xmlListEntry', 'xmlMapEntry', entry],
    ['xmlListNamespace', 'xmlMapNamespace', xml.entryNamespace],
  ];
  return [
    ...collection.map(([forList, forMap, value]): [OptionId, PlainValue | undefined] => [
      isMap ? forMap : forList,
      value,
    ]),
    ['xmlMapKeyAttribute', xml.keyAttribute],
    ['xmlListSkipWhenEmpty', xml.collectionSkipWhenEmpty ? undefined : false],
    [toPhp && xml.value ? 'xmlValueCdata' : 'xmlElementCdata', xml.cdata ? undefined : false],
    [toPhp && xml.attribute ? 'xmlAttributeNamespace' : 'xmlElementNamespace', xml.namespace],
    ['xmlAttribute', xml.attribute || undefined],
    ['xmlAttributeMap', xml.attributeMap || undefined],
    ['xmlValue', xml.value || undefined],
    ['xmlKeyValuePairs', xml.keyValuePairs || undefined],
  ];
}

/** A member's options, except whether it is exposed, stated so that they mean the same in the target spelling. */
export function memberSettings(
  member: MemberMapping | undefined,
  fromPhp: boolean,
  toPhp: boolean,
): Settings {
  const values = new Map<OptionId, PlainValue | undefined>();
  let xml = DEFAULT_PROPERTY_XML;
  for (const declaration of member?.declarations ?? []) {
    const { option, value } = declaration;
    if (isNull(value) || option === 'exclude' || option === 'expose') continue;
    for (const rival of RIVALS.find((pair) => pair.includes(option)) ?? []) values.delete(rival);
    if (option.startsWith('xml')) xml = applyXmlOption(xml, declaration, fromPhp);
    else values.set(option, plainValue(declaration));
  }
  if (values.has('union')) values.set('unionField', values.get('unionField') ?? 'type');
  else for (const id of ['unionField', 'unionMap'] as const) values.delete(id);
  if (member?.kind !== 'property')
    for (const id of ['getter', 'setter', 'accessType'] as const) values.delete(id);
  return settingsOf([...values, ...xmlEntries(xml, toPhp)]);
}
