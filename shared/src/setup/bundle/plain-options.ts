import { flagOf, textOf, type ValueNode } from '../../text/value-node';
import { scalarText, textsOf } from '../code/node-values';
import type { SerializerSetup, Settings } from '../serializer-setup';
import { type BundleOptions, EXTENSION, jsonFlagsOf, type OptionValue } from './options';

type Reader = (node: ValueNode) => Partial<Settings> | undefined;

function option<Value>(
  read: (node: ValueNode) => Value | undefined,
  apply: (value: Value) => Partial<Settings>,
): Reader {
  return (node) => {
    const value = read(node);
    return value === undefined ? undefined : apply(value);
  };
}

/** Each setting with its names, today's first. A later row overrides an earlier one. */
const READERS: readonly (readonly [string, Reader])[] = [
  ['enum_support', option(flagOf, (enumSupport) => ({ enumSupport }))],
  ['default_value_property_reader_support', option(flagOf, (defaultValues) => ({ defaultValues }))],
  ['metadata.infer_types_from_doc_block', option(flagOf, (docblockTypes) => ({ docblockTypes }))],
  ['metadata.infer_types_from_doctrine_metadata', option(flagOf, (doctrineTypes) => ({ doctrineTypes }))],
  ['metadata.include_interfaces', option(flagOf, (includeInterfaces) => ({ includeInterfaces }))],
  [
    'handlers.datetime.default_format handlers.datetime.format',
    option(textOf, (dateFormat) => ({ dateFormat, dateDeserializationFormats: [dateFormat] })),
  ],
  [
    'handlers.datetime.default_deserialization_formats',
    option(textsOf, (formats) => (formats.length > 0 ? { dateDeserializationFormats: formats } : {})),
  ],
  ['handlers.datetime.default_timezone', option(textOf, (dateTimeZone) => ({ dateTimeZone }))],
  ['handlers.datetime.cdata', option(flagOf, (dateCdata) => ({ dateCdata }))],
  ['handlers.symfony_uid.default_format', option(textOf, (uidFormat) => ({ uidFormat }))],
  ['handlers.symfony_uid.cdata', option(flagOf, (uidCdata) => ({ uidCdata }))],
  [
    'visitors.json_serialization.options visitors.json.options',
    option(jsonFlagsOf, (jsonEncodeFlags) => ({ jsonEncodeFlags })),
  ],
  ['visitors.json_deserialization.options', option(jsonFlagsOf, (jsonDecodeFlags) => ({ jsonDecodeFlags }))],
  ['visitors.json_deserialization.strict', option(flagOf, (strictJson) => ({ strictJson }))],
  ['visitors.xml_serialization.default_root_name', option(textOf, (xmlRootName) => ({ xmlRootName }))],
  [
    'visitors.xml_serialization.default_root_ns',
    option(textOf, (uri) => ({ xmlRootNamespace: uri || undefined })),
  ],
  [
    'visitors.xml_serialization.version visitors.xml.version',
    option(scalarText, (xmlVersion) => ({ xmlVersion })),
  ],
  [
    'visitors.xml_serialization.encoding visitors.xml.encoding',
    option(textOf, (xmlEncoding) => ({ xmlEncoding })),
  ],
  // Since 3.0 the bundle passes on only `true`, which is the visitor's default anyway.
  ['visitors.xml.format_output', option(flagOf, (xmlFormatOutput) => ({ xmlFormatOutput }))],
  [
    'visitors.xml_deserialization.doctype_whitelist visitors.xml_deserialization.whitelisted_doctype visitors.xml.doctype_whitelist',
    option(textsOf, (xmlDoctypeAllowList) => ({ xmlDoctypeAllowList })),
  ],
];

/** Undefined for a value that cannot be read, which is recorded as unknown. */
export function readOption<Value>(
  setup: SerializerSetup,
  name: string,
  given: OptionValue | undefined,
  read: (node: ValueNode) => Value | undefined,
): Value | undefined {
  const value = given && read(given.node);
  if (given && value === undefined)
    setup.addUnknown(
      'output',
      `${EXTENSION}.${name} is computed at run time, so its default is used.`,
      given.location,
    );
  return value;
}

/** Applies the options that map straight to a setting. */
export function setPlainOptions(setup: SerializerSetup, options: BundleOptions): void {
  for (const [names, read] of READERS) {
    const [name = '', ...olderNames] = names.split(' ');
    const given = options.last(name, ...olderNames);
    const changes = readOption(setup, name, given, read);
    if (given && changes) setup.set(changes, given.location);
  }
}
