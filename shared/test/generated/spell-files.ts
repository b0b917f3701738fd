/** A model's mapping as a YAML or an XML file. */
import { stringify } from 'yaml';
import type { MemberOptions, Model, XmlCollection } from './model';

function collectionKeys({ inline, entry, namespace, skipWhenEmpty, keyAttribute }: XmlCollection) {
  return {
    inline,
    entry_name: entry,
    namespace,
    skip_when_empty: skipWhenEmpty,
    key_attribute_name: keyAttribute,
  };
}

/** XML spells these with dashes. */
function plainKeys(options: MemberOptions) {
  return {
    type: options.type,
    serialized_name: options.serializedName,
    since_version: options.since,
    until_version: options.until,
    exclude: options.exclude,
    expose: options.expose,
    exclude_if: options.excludeIf,
    skip_when_empty: options.skipWhenEmpty,
    inline: options.inline,
    read_only: options.readOnly,
    max_depth: options.maxDepth,
    xml_attribute: options.xmlAttribute,
    xml_attribute_map: options.xmlAttributeMap,
    xml_value: options.xmlValue,
    xml_key_value_pairs: options.xmlKeyValuePairs,
  };
}

function classKeys({ options: { policy, accessType, order, excludeIf, root } }: Model) {
  return {
    exclusion_policy: policy,
    access_type: accessType,
    accessor_order: Array.isArray(order) ? 'custom' : order,
    exclude_if: excludeIf,
    xml_root_name: root?.name,
    xml_root_namespace: root?.namespace,
    xml_root_prefix: root?.prefix,
  };
}

const CALLBACK_NAMES = { PreSerialize: 'pre_serialize', PostDeserialize: 'post_deserialize' };

export function spellYaml(model: Model): string {
  const { options, properties, virtual, expression, callback } = model;
  const { discriminator, xmlDiscriminator: xml } = options;
  const member = (member: MemberOptions) => ({
    ...plainKeys(member),
    groups: member.groups,
    accessor: member.accessor,
    xml_element: member.xmlElement,
    xml_list: member.xmlList && collectionKeys(member.xmlList),
    xml_map: member.xmlMap && collectionKeys(member.xmlMap),
  });
  const mapping = {
    ...classKeys(model),
    custom_accessor_order: Array.isArray(options.order) ? options.order : undefined,
    xml_namespaces: Object.fromEntries(options.namespaces.map(({ prefix = '', uri }) => [prefix, uri])),
    discriminator: discriminator && {
      field_name: discriminator.field,
      map: discriminator.map,
      groups: discriminator.groups,
      xml_attribute: xml?.attribute,
      xml_element: xml && { cdata: xml.cdata, namespace: xml.namespace },
    },
    virtual_properties: {
      ...(virtual && { [virtual.method]: member(virtual.options) }),
      ...(expression && { [expression.name]: { exp: expression.source } }),
    },
    properties: Object.fromEntries(properties.map(({ name, options }) => [name, member(options)])),
    callback_methods: callback && { [CALLBACK_NAMES[callback]]: ['count'] },
  };
  return stringify({ [model.name]: mapping }, { lineWidth: 0 });
}

function element(name: string, attributes: object | undefined, ...children: (string | undefined)[]): string {
  if (!attributes) return '';
  const escape = (value: unknown) => String(value).replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  const spelled = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key.replaceAll('_', '-')}="${escape(value)}"`,
  );
  return `<${name}${spelled.join('')}>${children.join('')}</${name}>\n`;
}

function memberElement(name: string, identity: object, options: MemberOptions): string {
  const { groups, accessor, xmlElement, xmlList, xmlMap } = options;
  return element(
    name,
    {
      ...identity,
      ...plainKeys(options),
      groups: groups?.join(', '),
      accessor_getter: accessor?.getter,
      accessor_setter: accessor?.setter,
    },
    element('xml-element', xmlElement),
    element('xml-list', xmlList && collectionKeys(xmlList)),
    element('xml-map', xmlMap && collectionKeys(xmlMap)),
  );
}

export function spellXml(model: Model): string {
  const { options, properties, virtual, expression, callback } = model;
  const { discriminator, order } = options;
  const attributes = {
    name: model.name,
    ...classKeys(model),
    custom_accessor_order: Array.isArray(order) ? order.join(',') : undefined,
    discriminator_field_name: discriminator?.field,
  };
  const children = [
    ...options.namespaces.map((namespace) => element('xml-namespace', namespace)),
    ...Object.entries(discriminator?.map ?? {}).map(([value, name]) =>
      element('discriminator-class', { value }, name),
    ),
    discriminator?.groups &&
      element(
        'discriminator-groups',
        {},
        ...discriminator.groups.map((group) => element('group', {}, group)),
      ),
    element('xml-discriminator', options.xmlDiscriminator),
    ...properties.map(({ name, options }) => memberElement('property', { name }, options)),
    virtual && memberElement('virtual-property', { method: virtual.method }, virtual.options),
    element('virtual-property', expression && { name: expression.name, expression: expression.source }),
    element(
      'callback-method',
      callback && { name: 'count', type: CALLBACK_NAMES[callback].replace('_', '-') },
    ),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('serializer', {}, element('class', attributes, ...children))}`;
}
