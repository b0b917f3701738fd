import { derivedByKey } from '../../incremental/derived';
import { childPath } from '../../project/paths';
import type { Project } from '../../project/project';
import {
  computedString,
  entriesOf,
  keyOf,
  relocated,
  textOf,
  unknownNode,
  type StringNode,
  type ValueNode,
} from '../../text/value-node';
import { taggedConstant } from '../code/computed-value';
import { blocksIn } from './blocks';
import { optionAt, type ConfigBlock } from './config-block';
import { loadedBlocks } from './configuration';

const PLACEHOLDER = /%%|%([^%\s]+)%/g;
const MAX_LOOK_UPS = 500;
const MAX_LENGTH = 10_000;
const NOWHERE = { start: 0, end: 0 };

function parametersOf(blocks: readonly ConfigBlock[]): [string, ValueNode][] {
  return blocks
    .filter((block) => block.section === 'parameters')
    .flatMap((block) => entriesOf(block.node))
    .map((entry) => [keyOf(entry) ?? '', entry.value]);
}

/** The container's parameters as they are written, by name. */
export const parameters = derivedByKey((project: Project, environment): ReadonlyMap<string, ValueNode> => {
  const hasAppKernel = project.files.kindOf(childPath(project.root, 'app/AppKernel.php')) === 'file';
  return new Map([
    ['kernel.project_dir', computedString(project.root.replaceAll('%', '%%'), NOWHERE)],
    ['kernel.root_dir', computedString(`%kernel.project_dir%/${hasAppKernel ? 'app' : 'src'}`, NOWHERE)],
    ['kernel.environment', computedString(environment, NOWHERE)],
    ['kernel.debug', { kind: 'scalar', ...NOWHERE, value: environment !== 'prod' }],
    ...parametersOf(loadedBlocks(project, 'parameters', environment)),
  ]);
});

/** A value of the file at `path`, with its `%parameters%` and `!php/const` tags replaced. What has no value is unknown. */
export function resolveParameters(
  project: Project,
  environment: string,
  path: string,
  node: ValueNode,
): ValueNode {
  let lookUps = 0;
  const lookUp = (name: string): ValueNode | undefined => {
    const value =
      parameters(project, environment).get(name) ?? new Map(parametersOf(blocksIn(project, path))).get(name);
    return value && ++lookUps < MAX_LOOK_UPS ? resolve(value) : undefined;
  };
  const resolve = (part: ValueNode): ValueNode => {
    if (part.kind === 'array')
      return { ...part, entries: part.entries.map(({ key, value }) => ({ key, value: resolve(value) })) };
    if (part.kind === 'unknown') return taggedConstant(project, part);
    return part.kind === 'string' && part.string.text.includes('%') ? substitute(part, lookUp) : part;
  };
  return resolve(node);
}

function substitute(node: StringNode, lookUp: (name: string) => ValueNode | undefined): ValueNode {
  const { text } = node.string;
  const unknown = unknownNode(node, `${text} depends on a parameter that has no value here.`);
  const whole = /^%([^%\s]+)%$/.exec(text)?.[1];
  if (whole !== undefined) return relocated(lookUp(whole) ?? unknown, node);
  let isKnown = true;
  const replaced = text.replace(PLACEHOLDER, (_, name: string | undefined) => {
    const value = name === undefined ? computedString('%', node) : lookUp(name);
    const piece = value?.kind === 'scalar' ? String(value.value) : textOf(value);
    isKnown &&= piece !== undefined;
    return piece ?? '';
  });
  return isKnown && replaced.length < MAX_LENGTH ? computedString(replaced, node) : unknown;
}

/** The value of the last block that has an option, with its parameters replaced. */
export function winningOption(
  project: Project,
  environment: string,
  blocks: readonly ConfigBlock[],
  names: readonly string[],
): ValueNode | undefined {
  const block = blocks.findLast(({ node }) => optionAt(node, ...names));
  const value = optionAt(block?.node, ...names);
  return block && value && resolveParameters(project, environment, block.path, value);
}
