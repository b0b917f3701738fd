import type { Statement } from '../../php/ast';
import { statementParts } from '../../php/code/walk';
import type { Project } from '../../project/project';
import { type Span, touches } from '../../text/span';
import { textOf, type ValueNode } from '../../text/value-node';
import {
  argumentOf,
  blocksMatching,
  type CodeBlock,
  expressionsIn,
  type MethodCall,
  methodCallsIn,
} from '../code/blocks';
import { arrayNode, recordNode, unknownNode } from '../code/nodes';
import { readValue } from '../code/read-value';
import type { ConfigBlock } from './config-block';
import { configBuilderSections } from './php-config-builders';
import { serviceDefinedBy } from './php-services';
import { yamlBlocks } from './yaml-blocks';

const CONFIGURES =
  /[eE]xtension(Config)?\s*\(|->(import|setParameter|parameters|services|tag|addTag|setAlias)\s*\(|Symfony\\Config|App::config/;

type Section = Omit<ConfigBlock, 'path' | 'environment'>;

export function phpBlocks(project: Project, path: string): ConfigBlock[] {
  return blocksMatching(project, path, CONFIGURES).flatMap((block) => {
    const sections = [
      ...methodCallsIn(block.statements).flatMap((call) => sectionsOf(block, call)),
      ...configBuilderSections(block),
    ];
    return [
      ...sections.map((section) => ({ ...section, path, environment: environmentAt(block, section.node) })),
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
      const prepended = call.name === 'prependExtensionConfig' || argument(2, 'prepend') !== undefined;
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

/** The `dev` of a surrounding `if ($container->env() === 'dev')`. */
function environmentAt(block: CodeBlock, place: Span): string | undefined {
  const closureBodies = expressionsIn(block.statements).flatMap((node) =>
    node.kind === 'closure' ? node.body : [],
  );
  for (const statement of [...block.statements, ...closureBodies].flatMap(withNested)) {
    if (statement.kind !== 'if' || !statement.then.some((inner) => touches(inner, place.start))) continue;
    const { condition } = statement;
    if (condition.kind !== 'binary' || !condition.operator.startsWith('==')) continue;
    if (!/env/i.test(block.file.text.slice(condition.start, condition.end))) continue;
    const literal = [condition.left, condition.right].find((side) => side.kind === 'string');
    if (literal) return literal.string.text;
  }
  return undefined;
}

function withNested(statement: Statement): Statement[] {
  return [
    statement,
    ...statementParts(statement).flatMap((part) =>
      part && !('kind' in part) ? part.flatMap(withNested) : [],
    ),
  ];
}
