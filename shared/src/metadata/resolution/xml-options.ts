import type { OptionId } from '../catalogue/option';
import type { Declaration } from '../declaration';
import { asBoolean, asText } from '../declared-values';
import type { PropertyXml } from '../model';

export const DEFAULT_PROPERTY_XML: PropertyXml = {
  attribute: false,
  attributeMap: false,
  value: false,
  keyValuePairs: false,
  cdata: true,
  collection: false,
  collectionInline: false,
  collectionSkipWhenEmpty: true,
};

const FLAGS: Partial<Record<OptionId, keyof PropertyXml>> = {
  xmlAttribute: 'attribute',
  xmlAttributeMap: 'attributeMap',
  xmlValue: 'value',
  xmlKeyValuePairs: 'keyValuePairs',
  xmlElementCdata: 'cdata',
  xmlValueCdata: 'cdata',
  xmlListInline: 'collectionInline',
  xmlMapInline: 'collectionInline',
  xmlListSkipWhenEmpty: 'collectionSkipWhenEmpty',
};

const TEXTS: Partial<Record<OptionId, keyof PropertyXml>> = {
  xmlAttributeNamespace: 'namespace',
  xmlElementNamespace: 'namespace',
  xmlListEntry: 'entryName',
  xmlMapEntry: 'entryName',
  xmlListNamespace: 'entryNamespace',
  xmlMapNamespace: 'entryNamespace',
  xmlMapKeyAttribute: 'keyAttribute',
};

const COLLECTION = { collectionInline: false, entryName: 'entry', entryNamespace: undefined };

/** An annotation also applies the defaults of the arguments that it was not given; a mapping file has none. */
const ANNOTATION_DEFAULTS: Partial<Record<OptionId, Partial<PropertyXml>>> = {
  xmlElement: { attribute: false, cdata: true, namespace: undefined },
  xmlAttribute: { namespace: undefined },
  xmlValue: { cdata: true },
  xmlList: { ...COLLECTION, collectionSkipWhenEmpty: true },
  xmlMap: { ...COLLECTION, keyAttribute: '_key' },
};

export function applyXmlOption(
  xml: PropertyXml,
  { option, value }: Declaration,
  inPhp: boolean,
): PropertyXml {
  const flag = FLAGS[option];
  const text = TEXTS[option];
  return {
    ...xml,
    ...(inPhp && ANNOTATION_DEFAULTS[option]),
    ...((option === 'xmlList' || option === 'xmlMap') && { collection: true }),
    ...(flag && { [flag]: asBoolean(value) }),
    ...(text && { [text]: asText(value) }),
  };
}
