import { derived } from '../../incremental/derived';
import { shortName } from '../../php/names';
import { relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { locate } from '../../text/span';
import { blocksMatching, type CodeBlock, methodCallsIn } from '../code/blocks';
import { packageFiles } from '../packages';
import { SerializerSetup } from '../serializer-setup';
import { applicationFiles } from '../test-code';
import { BUILDER_CODE } from './builder-calls';
import { builderDefaults, readBuilder } from './read-builder';
import { BuilderTrace, isSameBlock } from './trace';
import { traceBuilders } from './tracer';

const FILE_LOCATOR = 'Metadata\\Driver\\FileLocator';
const BUILDER_WORDS = ['SerializerBuilder', 'HateoasBuilder'];

function builderBlocks(project: Project, paths: readonly string[]): CodeBlock[] {
  return paths
    .filter((path) => /JMS\\|Hateoas\\|(add|set)MetadataDir/.test(project.files.text(path) ?? ''))
    .flatMap((path) => blocksMatching(project, path, BUILDER_CODE));
}

/** The code that may take a builder over from the method that creates it. */
function callersOf({ project, source, method, file }: CodeBlock): CodeBlock[] {
  if (!source || !method) return [];
  const paths = new Set([file.path, ...applicationFiles(project, shortName(source.name))]);
  const call = new RegExp(`(?:->|::)\\s*${method.name}\\s*\\(`);
  return [...paths].flatMap((path) => blocksMatching(project, path, call));
}

/** One trace for each place that builds a serializer, and for each builder that is not seen to be built. */
function tracesFrom(blocks: readonly CodeBlock[]): BuilderTrace[] {
  const isOwn = (trace: BuilderTrace, entry: CodeBlock): boolean => isSameBlock(trace.home, entry);
  return blocks
    .flatMap((block) => traceBuilders(block).filter((trace) => isOwn(trace, block)))
    .flatMap((trace) => {
      if (trace.builtIn) return [trace];
      const continued = callersOf(trace.home)
        .flatMap(traceBuilders)
        .filter((other) => isOwn(other, trace.home) && other.creation.start === trace.creation.start)
        .filter(
          (other) => other.steps.length > trace.steps.length || other.openParts.size > trace.openParts.size,
        );
      return continued.length > 0 ? continued : [trace];
    });
}

/** Adds the calls of code that configures a builder which comes from somewhere else. */
function addLooseCalls(trace: BuilderTrace, blocks: readonly CodeBlock[]): void {
  for (const block of blocks) {
    trace.passThrough(block);
    for (const call of methodCallsIn(block.statements))
      trace.steps.push({ block, call, isConditional: false });
  }
}

/**
 * Code that configures a builder from elsewhere counts for those that are not followed to their end:
 * for those of its file, or for all of them if its file creates none.
 */
function setupsFrom(blocks: readonly CodeBlock[]): SerializerSetup[] {
  const traces = tracesFrom(blocks);
  const loose = blocks.filter(
    (block) => !traces.some((trace) => trace.blocks.some((each) => isSameBlock(each, block))),
  );
  const open = traces.filter(({ builtIn, openParts }) => !builtIn || openParts.size > 0);
  const shared = loose.filter((block) => !open.some(({ home }) => home.file === block.file));
  for (const trace of open)
    addLooseCalls(trace, [...loose.filter(({ file }) => file === trace.home.file), ...shared]);
  const [first] = shared;
  if (!first || open.length > 0) return traces.map(readBuilder);
  const injected = new BuilderTrace(first, first.method?.nameSpan ?? { start: 0, end: 0 }, []);
  addLooseCalls(injected, shared);
  return [
    ...traces.map(readBuilder),
    ...[readBuilder(injected)].filter(({ weight, unknowns }) => weight + unknowns.length > 0),
  ];
}

/** The serializers that the project's own code builds. */
export const builderSetups = derived((project: Project): readonly SerializerSetup[] => {
  const paths = applicationFiles(project, ...BUILDER_WORDS, 'MetadataDir', FILE_LOCATOR);
  return [...setupsFrom(builderBlocks(project, paths)), ...wiredElsewhere(project, paths)];
});

/** The serializers that installed packages build, or begin to build for the project's code. */
export const packageBuilderSetups = derived((project: Project): readonly SerializerSetup[] => {
  const paths = packageFiles(project).filter((path) =>
    BUILDER_WORDS.some((word) => project.files.text(path)?.includes(word)),
  );
  return setupsFrom(builderBlocks(project, paths));
});

/** A builder that a container's file sets up, or drivers made by hand: their directories are not read. */
function wiredElsewhere(project: Project, paths: readonly string[]): SerializerSetup[] {
  return paths.flatMap((path) => {
    const pattern = path.endsWith('.php')
      ? /Metadata\\Driver\\FileLocator\b|['"](?:add|set)MetadataDirs?['"]/
      : /(?:add|set)MetadataDir|JMS\\+Serializer\\+SerializerBuilder/;
    const match = pattern.exec(project.files.text(path) ?? '');
    if (!match) return [];
    const setup = new SerializerSetup(
      'builder',
      `Metadata drivers in ${relativePath(project.root, path)}`,
      builderDefaults(project),
    );
    const place = locate(path, { start: match.index, end: match.index + match[0].length });
    setup.addUnknown('directories', 'The metadata directories are wired by hand.', place);
    if (!path.endsWith('.php'))
      setup.addUnknown('output', "A container's file sets up a builder, and its calls are not read.", place);
    return [setup];
  });
}
