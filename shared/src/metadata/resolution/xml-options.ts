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
  namespace: undefined,
  entryName: undefined,
  entryNamespace: undefined,
  keyAttribute: undefined,
};

type KeysHolding<Value> = {
  [Key in keyof PropertyXml]-?: Required<PropertyXml>[Key] extends Value ? Key : never;
}[keyof PropertyXml];

const FLAGS: Partial<Record<OptionId, KeysHolding<boolean>>> = {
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

const TEXTS: Partial<Record<OptionId, KeysHolding<string>>> = {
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
  const changed = { ...xml };
  if (inPhp) Object.assign(changed, ANNOTATION_DEFAULTS[option]);
  if (option === 'xmlList' || option === 'xmlMap') changed.collection = true;
  if (flag) changed[flag] = asBoolean(value);
  if (text) changed[text] = asText(value);
  return changed;
}
