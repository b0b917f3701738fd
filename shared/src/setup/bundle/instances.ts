import { derivedByKey } from '../../incremental/derived';
import { isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { scalarToString } from '../../runtime/coercion';
import { locate } from '../../text/span';
import { entriesOf, keyOf, textOf, type ValueNode } from '../../text/value-node';
import { flagOf, itemsOf } from '../code/nodes';
import { BUILDER_DEFAULTS, ISO_8601, SerializerSetup, type Settings } from '../serializer-setup';
import type { ContextDefaults } from '../settings';
import { packageFiles } from '../packages';
import { blocksIn } from '../symfony/blocks';
import { bundles, registeredBundleClasses } from '../symfony/bundles';
import { type ConfigBlock, optionAt } from '../symfony/config-block';
import { extensionBlocks } from '../symfony/configuration';
import { BUNDLE, jmsVersion, versionsOf } from '../versions';
import { addDirectories } from './directories';
import { setNaming } from './naming';
import { BundleOptions, EXTENSION, jsonFlagsOf } from './options';
import { applicationFiles } from '../test-code';

const FILE_LOCATOR = 'jms_serializer.metadata.file_locator';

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

function scalarText(node: ValueNode | undefined): string | undefined {
  return node?.kind === 'scalar' ? scalarToString(node.value) : textOf(node);
}

function textsOf(node: ValueNode): string[] | undefined {
  const texts = itemsOf(node).map(scalarText);
  return texts.every((text) => text !== undefined) ? texts : undefined;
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

/** The bundle's serializers in an environment, the default one first. None where the bundle is not in use. */
export const bundleInstances = derivedByKey((project: Project, environment): readonly SerializerSetup[] => {
  const own = extensionBlocks(project, EXTENSION, environment);
  if (own.length === 0 && !isRegistered(project)) return [];
  const blocks = [...prependedByPackages(project), ...own];
  const setupOf = (label: string, own: readonly ConfigBlock[]): SerializerSetup =>
    readInstance(label, new BundleOptions(project, environment, own));
  const named = [...instanceBlocks(blocks)].map(([name, own]) => {
    const inherits = own.some((block) => flagOf(optionAt(block.node, 'inherit')));
    return setupOf(`JMSSerializerBundle, instance ${name}`, inherits ? [...blocks, ...own] : own);
  });
  return [setupOf('JMSSerializerBundle', blocks), ...named];
});

/** What the blocks say under `instances`, by the instance's name. */
export function instanceBlocks(blocks: readonly ConfigBlock[]): Map<string, ConfigBlock[]> {
  const instances = new Map<string, ConfigBlock[]>();
  for (const block of blocks) {
    for (const entry of entriesOf(optionAt(block.node, 'instances'))) {
      const name = keyOf(entry) ?? textOf(optionAt(entry.value, 'name')) ?? '';
      instances.set(name, [...(instances.get(name) ?? []), { ...block, node: entry.value }]);
    }
  }
  return instances;
}

/** What the installed bundles that the application registers set for it. */
function prependedByPackages(project: Project): ConfigBlock[] {
  const directories = bundles(project).flatMap(({ directory }) => directory ?? []);
  return packageFiles(project)
    .filter(
      (path) =>
        /(Extension|Bundle)\.php$/.test(path) && directories.some((directory) => isWithin(directory, path)),
    )
    .filter((path) => project.files.text(path)?.includes(EXTENSION))
    .flatMap((path) => blocksIn(project, path))
    .filter((block) => block.section === EXTENSION && block.prepended)
    .reverse();
}

function isRegistered(project: Project): boolean {
  const registered = registeredBundleClasses(project);
  return registered.length > 0
    ? registered.some((name) => name.endsWith('\\JMSSerializerBundle'))
    : project.composer.has(BUNDLE) === 'yes';
}

function readInstance(label: string, options: BundleOptions): SerializerSetup {
  const setup = new SerializerSetup('bundle', label, bundleDefaults(options.project));
  for (const [names, read] of READERS) {
    const given = options.last(...names.split(' '));
    const changes = given && read(given.node);
    if (changes) setup.set(changes, given.location);
    else if (given)
      setup.addUnknown(
        'output',
        `${EXTENSION}.${names.split(' ')[0]} is computed at run time, so its default is used.`,
        given.location,
      );
  }
  for (const { node, path } of options.blocks.filter((block) => block.node.kind === 'unknown')) {
    setup.addUnknown(
      'directories',
      "A part of the bundle's configuration is computed at run time.",
      locate(path, node),
    );
  }
  for (const path of applicationFiles(options.project, FILE_LOCATOR)) {
    const start = options.project.files.text(path)?.indexOf(FILE_LOCATOR) ?? 0;
    setup.addUnknown('directories', "The project changes the bundle's file locator.", {
      path,
      start,
      end: start + FILE_LOCATOR.length,
    });
  }
  const evaluator = options.serviceId('expression_evaluator');
  if (evaluator && textOf(evaluator.node) !== 'jms_serializer.expression_evaluator')
    setup.set({ expressionVariables: undefined }, evaluator.location);
  setContext(setup, options, 'serialization');
  setContext(setup, options, 'deserialization');
  setNaming(setup, options);
  addDirectories(setup, options);
  return setup;
}

function bundleDefaults(project: Project): Settings {
  const isOld = jmsVersion(project).major < 2;
  const dateFormat =
    (versionsOf(project, BUNDLE)?.highest.major ?? 2) < 2 ? ISO_8601 : BUILDER_DEFAULTS.dateFormat;
  return {
    ...BUILDER_DEFAULTS,
    dateFormat,
    dateDeserializationFormats: [dateFormat],
    doctrineTypes: true,
    defaultValues: false,
    expressionVariables: ['container'],
    uidHandler: !isOld,
    jsonEncodeFlags: isOld ? 0 : BUILDER_DEFAULTS.jsonEncodeFlags,
  };
}

function setContext(
  setup: SerializerSetup,
  options: BundleOptions,
  direction: 'serialization' | 'deserialization',
): void {
  const name = `default_context.${direction}`;
  const factory = options.serviceId(name);
  if (factory) {
    setup.addUnknown(
      'output',
      `The default ${direction} context comes from a service, which is not run.`,
      factory.location,
    );
    return;
  }
  const groups = options.all(`${name}.groups`, `${name}.group`).flatMap(({ node }) => textsOf(node) ?? []);
  const version = scalarText(options.last(`${name}.version`)?.node);
  const serializeNull = flagOf(options.last(`${name}.serialize_null`)?.node);
  const context: ContextDefaults = {
    ...(groups.length > 0 && { groups }),
    ...(version !== undefined && { version }),
    ...(serializeNull !== undefined && { serializeNull }),
    ...(flagOf(options.last(`${name}.enable_max_depth_checks`)?.node) && { maxDepthChecks: true }),
  };
  const origin = options.last(name)?.location;
  if (origin) setup.set({ [`${direction}Context`]: context }, origin);
}
