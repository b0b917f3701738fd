import { derived } from '../../incremental/derived';
import { type Expression, isName } from '../../php/ast';
import { relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { ISO_8601 } from '../../runtime/date/format';
import { locate } from '../../text/span';
import { blocksMatching, type CodeBlock, expressionsIn, methodCallsIn } from '../code/blocks';
import { BUILDER_DEFAULTS, SerializerSetup } from '../serializer-setup';
import { applicationFiles } from '../test-code';
import { jmsVersion } from '../versions';
import { applyBuilderCall, BUILDER_CODE } from './builder-calls';
import { applyOutputObject } from './output-objects';

const BUILDERS = ['JMS\\Serializer\\SerializerBuilder', 'Hateoas\\HateoasBuilder'];
const FILE_LOCATOR = 'Metadata\\Driver\\FileLocator';

function createsBuilder(node: Expression): boolean {
  if (node.kind === 'new') return BUILDERS.includes(node.class.resolved);
  return (
    node.kind === 'static-call' &&
    node.name === 'create' &&
    isName(node.class) &&
    BUILDERS.includes(node.class.resolved)
  );
}

function isCreating(block: CodeBlock): boolean {
  return expressionsIn(block.statements).some(createsBuilder);
}

/**
 * One serializer for each method that creates a builder. Code that configures a builder from elsewhere
 * counts for those of its file, or for all of them if its file creates none.
 */
export const builderSetups = derived((project: Project): readonly SerializerSetup[] => {
  const paths = applicationFiles(project, 'SerializerBuilder', 'HateoasBuilder', 'MetadataDir', FILE_LOCATOR);
  const blocks = paths
    .filter((path) => /JMS\\|Hateoas\\|(add|set)MetadataDir/.test(project.files.text(path) ?? ''))
    .flatMap((path) => blocksMatching(project, path, BUILDER_CODE));
  const creating = blocks.filter(isCreating);
  const helpers = blocks.filter((block) => !creating.includes(block));
  const shared = helpers.filter((helper) => !creating.some((block) => block.file === helper.file));
  const setups = creating.map((block) =>
    readBuilder(project, block, [
      block,
      ...helpers.filter((helper) => helper.file === block.file),
      ...shared,
    ]),
  );
  const [first] = shared;
  const injected = first && setups.length === 0 ? [readBuilder(project, first, shared)] : [];
  return [...setups, ...injected.filter(saysAnything), ...wiredElsewhere(project, paths)];
});

function saysAnything({ origins, directories, unknowns }: SerializerSetup): boolean {
  return origins.size + directories.length + unknowns.length > 0;
}

function defaultsOf(project: Project): SerializerSetup['settings'] {
  return jmsVersion(project).major < 2
    ? {
        ...BUILDER_DEFAULTS,
        jsonEncodeFlags: 0,
        dateFormat: ISO_8601,
        dateDeserializationFormats: [ISO_8601],
      }
    : BUILDER_DEFAULTS;
}

function readBuilder(project: Project, home: CodeBlock, blocks: readonly CodeBlock[]): SerializerSetup {
  const place =
    home.source && home.method
      ? `${home.source.name}::${home.method.name}()`
      : relativePath(project.root, home.file.path);
  const setup = new SerializerSetup('builder', `SerializerBuilder in ${place}`, defaultsOf(project));
  for (const block of blocks) {
    for (const node of expressionsIn(block.statements))
      if (node.kind === 'new') applyOutputObject(setup, block, node);
    for (const call of methodCallsIn(block.statements)) applyBuilderCall(setup, block, call);
  }
  setup.noteUnknownNaming();
  return setup;
}

/** A builder that a container's file sets up, or drivers made by hand: their directories are not read. */
function wiredElsewhere(project: Project, paths: readonly string[]): SerializerSetup[] {
  return paths.flatMap((path) => {
    const pattern = path.endsWith('.php')
      ? /Metadata\\Driver\\FileLocator\b|['"](?:add|set)MetadataDirs?['"]/
      : /(?:add|set)MetadataDir/;
    const match = pattern.exec(project.files.text(path) ?? '');
    if (!match) return [];
    const setup = new SerializerSetup(
      'builder',
      `Metadata drivers in ${relativePath(project.root, path)}`,
      defaultsOf(project),
    );
    const span = { start: match.index, end: match.index + match[0].length };
    setup.addUnknown('directories', 'The metadata directories are wired by hand.', locate(path, span));
    return [setup];
  });
}
