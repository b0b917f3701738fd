import { mayMention } from '../../project/files/mentions';
import { resolvePath } from '../../project/paths';
import { argumentOf, blocksMatching, methodCallsIn } from '../../setup/code/blocks';
import { readValue } from '../../setup/code/read-value';
import { isTestCode } from '../../setup/test-code';
import { locate } from '../../text/span';
import { didYouMean } from '../../text/suggest';
import { textOf, type ValueNode } from '../../text/value-node';
import { type CheckedFile, onlyIf, type Rule } from '../rule';
import { missingDirectory } from './missing-directory';

const ADDS_DIRECTORY = /\b(?:add|replace|set)MetadataDirs?\b/;
const GUARDS_OR_CREATES = /\b(?:is_dir|file_exists|mkdir|realpath)\b|->exists\(/;

const mayNameDirectory = mayMention('MetadataDir');

export const builderMissingDirectory: Rule = {
  code: 'builder-missing-directory',
  severity: 'error',
  what: 'A metadata directory that is given to `SerializerBuilder` and does not exist.',
  why: 'The builder throws. Where no directory has a similar name, a build step may create it, so this is only information.',
  example: {
    language: 'php',
    wrong: "$builder->addMetadataDir(__DIR__ . '/../config/serialiser', 'App');",
    right: "$builder->addMetadataDir(__DIR__ . '/../config/serializer', 'App');",
  },
  check: onlyIf(
    ({ project, path }) => mayNameDirectory(project, path),
    function* (file) {
      const { project, path, text } = file;
      if (!path.endsWith('.php') || !text.includes('MetadataDir') || !text.includes('JMS\\')) return;
      if (GUARDS_OR_CREATES.test(text) || isTestCode(project, path)) return;
      for (const node of directoryArguments(file)) {
        // A relative path depends on the working directory.
        const written = textOf(node);
        const missing = written?.startsWith(project.root)
          ? missingDirectory(project, resolvePath(project.root, written))
          : undefined;
        if (!missing) continue;
        const { cause, suggestion } = missing;
        yield {
          location: locate(path, node),
          message: `${cause}, so the builder throws.${didYouMean(suggestion) || ' Create it, or correct the path.'}`,
          severity: suggestion === undefined ? 'info' : 'error',
        };
      }
    },
  ),
};

function directoryArguments({ project, path }: CheckedFile): ValueNode[] {
  return blocksMatching(project, path, ADDS_DIRECTORY).flatMap((block) =>
    methodCallsIn(block.statements)
      .filter(({ name }) => ADDS_DIRECTORY.test(name))
      .flatMap((call) => readValue(block, argumentOf(call, 0, 'dir')) ?? [])
      .flatMap((node) => (node.kind === 'array' ? node.entries.map(({ value }) => value) : [node])),
  );
}
