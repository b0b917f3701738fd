import type { Project } from '../../project/project';
import type { Span } from '../../text/span';
import { arrayNode, flagOf, recordNode, textOf, unknownNode, type ValueNode } from '../../text/value-node';
import { argumentOf, blocksMatching, type CodeBlock, type MethodCall, methodCallsIn } from '../code/blocks';
import { readValue } from '../code/read-value';
import type { ConfigBlock } from './config-block';
import { configBuilderSections } from './php-config-builders';
import { guardAt } from './php-environments';
import { serviceDefinedBy } from './php-services';
import { yamlBlocks } from './yaml-blocks';

const CONFIGURES =
  /[eE]xtension(Config)?\s*\(|->(import|setParameter|parameters|services|tag|addTag|setAlias)\s*\(|Symfony\\Config|App::config/;

type Section = Omit<ConfigBlock, 'path'>;

export function phpBlocks(project: Project, path: string): ConfigBlock[] {
  return blocksMatching(project, path, CONFIGURES).flatMap((block) => {
    const placed = (section: Section, place: Span): ConfigBlock => ({
      ...section,
      path,
      guard: guardAt(block, place),
    });
    return [
      ...methodCallsIn(block.statements).flatMap((call) =>
        sectionsOf(block, call).map((section) => placed(section, call)),
      ),
      ...configBuilderSections(block).map((section) => placed(section, section.node)),
      ...returnedBlocks(block),
    ];
  });
}

function sectionsOf(block: CodeBlock, call: MethodCall): Section[] {
  const argument = (position: number, name?: string): ValueNode | undefined =>
    readValue(block, argumentOf(call, position, name));
  switch (call.name) {
    case 'extension':
    case 'loadFromExtension':
    case 'prependExtensionConfig': {
      const [section, node] = [textOf(argument(0)), argument(1, 'config')];
      const prepended = call.name === 'prependExtensionConfig' || flagOf(argument(2, 'prepend'));
      return section && node ? [{ section, node, prepended }] : [];
    }
    case 'import':
      return [
        {
          section: 'imports',
          node: arrayNode(call, [{ value: recordNode(call, { resource: argument(0) }) }]),
        },
      ];
    case 'set':
    case 'setParameter':
      if (call.name === 'set' && !/parameters/i.test(block.file.text.slice(call.start, call.object.end)))
        break;
      return [
        {
          section: 'parameters',
          node: arrayNode(call, [
            { key: argument(0), value: argument(1) ?? unknownNode(call, 'It has no value.') },
          ]),
        },
      ];
  }
  const service = serviceDefinedBy(block, call);
  return service ? [{ section: 'services', node: arrayNode(call, [service]) }] : [];
}

/** `return App::config([...])`, which has the shape of a YAML file. */
function returnedBlocks(block: CodeBlock): ConfigBlock[] {
  const last = block.statements.at(-1);
  const call = last?.kind === 'return' ? last.value : undefined;
  if (block.method || call?.kind !== 'static-call' || call.name !== 'config') return [];
  return yamlBlocks(block.file.path, readValue(block, argumentOf(call, 0)));
}
