import { derivedByKey } from '../../incremental/derived';
import type { Project } from '../../project/project';
import { ISO_8601 } from '../../runtime/date/format';
import { locate } from '../../text/span';
import { entriesOf, flagOf, keyOf, textOf, type ValueNode } from '../../text/value-node';
import { scalarText, textsOf } from '../code/node-values';
import { BUILDER_DEFAULTS, SerializerSetup, type Settings } from '../serializer-setup';
import type { ContextDefaults } from '../settings';
import { isBundleRegistered } from '../symfony/bundles';
import { type ConfigBlock, optionAt } from '../symfony/config-block';
import { extensionBlocks } from '../symfony/configuration';
import { prependedByPackages } from '../symfony/prepended';
import { BUNDLE, jmsVersion, versionsOf } from '../versions';
import { addDirectories } from './directories';
import { setParts } from './parts';
import { setNaming } from './naming';
import { BundleOptions, EXTENSION } from './options';
import { readOption, setPlainOptions } from './plain-options';
import { applicationFiles } from '../test-code';

const FILE_LOCATOR = 'jms_serializer.metadata.file_locator';

/** The bundle's serializers in an environment, the default one first. None where the bundle is not in use. */
export const bundleInstances = derivedByKey((project: Project, environment): readonly SerializerSetup[] => {
  const own = extensionBlocks(project, EXTENSION, environment);
  if (own.length === 0 && !isBundleRegistered(project, 'JMSSerializerBundle', BUNDLE)) return [];
  const blocks = [...prependedByPackages(project, EXTENSION), ...own];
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

function readInstance(label: string, options: BundleOptions): SerializerSetup {
  const setup = new SerializerSetup('bundle', label, bundleDefaults(options.project));
  setPlainOptions(setup, options);
  addUnknowns(setup, options);
  setParts(setup, options);
  setContext(setup, options, 'serialization');
  setContext(setup, options, 'deserialization');
  setNaming(setup, options);
  setup.noteUnknownNaming();
  addDirectories(setup, options);
  return setup;
}

function addUnknowns(setup: SerializerSetup, options: BundleOptions): void {
  for (const { node, path } of options.blocks.filter((block) => block.node.kind === 'unknown')) {
    setup.addUnknown(
      'directories',
      "A part of the bundle's configuration is computed at run time.",
      locate(path, node),
    );
  }
  for (const { guard, path } of options.blocks) {
    if (!guard?.unread) continue;
    setup.addUnknown(
      'output',
      'A test of the environment cannot be read, so the configuration that depends on it is applied.',
      locate(path, guard.unread),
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
  const depth = options.last('visitors.json_serialization.depth');
  if (depth)
    setup.addUnknown('output', "The bundle's limit on the depth of JSON is not applied.", depth.location);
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
  const last = <Value>(option: string, read: (node: ValueNode) => Value | undefined): Value | undefined =>
    readOption(setup, `${name}.${option}`, options.last(`${name}.${option}`), read);
  const groups = options
    .all(`${name}.groups`, `${name}.group`)
    .flatMap((given) => readOption(setup, `${name}.groups`, given, textsOf) ?? []);
  const version = last('version', scalarText);
  const serializeNull = last('serialize_null', flagOf);
  const context: ContextDefaults = {
    ...(groups.length > 0 && { groups }),
    ...(version !== undefined && { version }),
    ...(serializeNull !== undefined && { serializeNull }),
    ...(last('enable_max_depth_checks', flagOf) && { maxDepthChecks: true }),
  };
  const origin = options.last(name)?.location;
  if (origin) setup.set({ [`${direction}Context`]: context }, origin);
}
