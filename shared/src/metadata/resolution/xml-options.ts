import type { ValueNode } from '../../text/value-node';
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

type XmlDraft = { -readonly [Key in keyof PropertyXml]: PropertyXml[Key] };
type XmlEffect = (draft: { xml: PropertyXml }, declaration: Declaration, context: { inPhp: boolean }) => void;

/** An annotation also applies the defaults of the arguments that it was not given; a mapping file has none. */
function setting(
  change: (xml: XmlDraft, value: ValueNode) => void,
  annotationDefaults?: Partial<PropertyXml>,
): XmlEffect {
  return (draft, { value }, { inPhp }) => {
    // The draft's own copy is made once.
    const xml: XmlDraft = draft.xml === DEFAULT_PROPERTY_XML ? { ...draft.xml } : draft.xml;
    if (inPhp && annotationDefaults) Object.assign(xml, annotationDefaults);
    change(xml, value);
    draft.xml = xml;
  };
}

function flag(key: KeysHolding<boolean>, annotationDefaults?: Partial<PropertyXml>): XmlEffect {
  return setting((xml, value) => (xml[key] = asBoolean(value)), annotationDefaults);
}

function text(key: KeysHolding<string>): XmlEffect {
  return setting((xml, value) => (xml[key] = asText(value)));
}

function collection(annotationDefaults: Partial<PropertyXml>): XmlEffect {
  const shared = { collectionInline: false, entryName: 'entry', entryNamespace: undefined };
  return setting((xml) => (xml.collection = true), { ...shared, ...annotationDefaults });
}

export const xmlEffects = {
  xmlAttribute: flag('attribute', { namespace: undefined }),
  xmlAttributeNamespace: text('namespace'),
  xmlAttributeMap: flag('attributeMap'),
  xmlValue: flag('value', { cdata: true }),
  xmlValueCdata: flag('cdata'),
  xmlKeyValuePairs: flag('keyValuePairs'),
  xmlElement: setting(() => undefined, { attribute: false, cdata: true, namespace: undefined }),
  xmlElementCdata: flag('cdata'),
  xmlElementNamespace: text('namespace'),
  xmlList: collection({ collectionSkipWhenEmpty: true }),
  xmlListInline: flag('collectionInline'),
  xmlListEntry: text('entryName'),
  xmlListNamespace: text('entryNamespace'),
  xmlListSkipWhenEmpty: flag('collectionSkipWhenEmpty'),
  xmlMap: collection({ keyAttribute: '_key' }),
  xmlMapInline: flag('collectionInline'),
  xmlMapEntry: text('entryName'),
  xmlMapNamespace: text('entryNamespace'),
  xmlMapKeyAttribute: text('keyAttribute'),
} satisfies Partial<Record<OptionId, XmlEffect>>;

const effectOf = new Map<string, XmlEffect>(Object.entries(xmlEffects));

export function applyXmlOption(xml: PropertyXml, declaration: Declaration, inPhp: boolean): PropertyXml {
  const draft = { xml: { ...xml } };
  effectOf.get(declaration.option)?.(draft, declaration, { inPhp });
  return draft.xml;
}
