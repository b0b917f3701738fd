/** Recognises the statements with which every generation of Flex's kernel loads the conventional files. */
import { posix } from 'node:path';
import type { Expression, Statement } from '../../../php/ast';
import { childPath, isWithin, resolvePath } from '../../../project/paths';
import {
  argumentOf,
  type CodeBlock,
  isMethodCall,
  type MethodCall,
  methodCallsIn,
} from '../../../setup/code/blocks';
import { readValue } from '../../../setup/code/read-value';
import { assignedValue, ownPropertyName } from '../../../setup/code/variables';
import { textOf } from '../../../text/value-node';
import { resourceFiles } from './resources';

const UNKNOWN = '\0';
/** Variables that are built from each other can double the work with each step. */
const MAX_DEPTH = 10;
/** Symfony 5.1 runs `config/routes.php` itself, and hands it the configurator. */
const REQUIRED_FILE = /\/config\/routes\.php[^]*?->withPath\(/;

export interface KernelCode {
  readonly block: CodeBlock;
  /** The name of the parameter that takes routes. */
  readonly configurator: string;
  readonly environment: string;
  /** The conventional files. */
  readonly loaded: readonly string[];
}

/** A path as the kernel computes it, with `UNKNOWN` for each part that cannot be told. */
function pathOf(kernel: KernelCode, node: Expression, depth = 0): string {
  if (depth > MAX_DEPTH) return UNKNOWN;
  const { block, environment } = kernel;
  const joined = (parts: readonly Expression[]): string =>
    parts.map((part) => pathOf(kernel, part, depth + 1)).join('');
  if (node.kind === 'binary' && node.operator === '.') return joined([node.left, node.right]);
  if (node.kind === 'interpolation') return joined(node.parts);
  const assigned = node.kind === 'variable' ? assignedValue(block, node) : undefined;
  if (assigned) return joined([assigned]);
  const member = isMethodCall(node) ? node.name : ownPropertyName(node);
  if (member === 'environment' || member === 'getEnvironment') return environment;
  if (member === 'getProjectDir') return block.project.root;
  // Symfony 7 puts braces around the directory's name, which only makes it optional.
  if (/^(preg_replace\(.*)?\$this->getConfigDir\(\)\)?$/.test(block.file.text.slice(node.start, node.end)))
    return childPath(block.project.root, 'config');
  return textOf(readValue(block, node)) ?? UNKNOWN;
}

function importsNothingNew(kernel: KernelCode, call: MethodCall): boolean {
  const { project, file } = kernel.block;
  const resource = argumentOf(call, 0, 'resource');
  if (!resource) return false;
  const written = pathOf(kernel, resource);
  // What follows `routes}` or a wildcard is a list of extensions.
  const path = /[}*]\0$/.test(written) ? written.replace(/\0$/, '.*') : written;
  if (path.includes(UNKNOWN) || path.startsWith('@')) return false;
  if (!isWithin(childPath(project.root, 'config'), resolvePath(posix.dirname(file.path), path))) return false;
  const files = resourceFiles(project, file.path, path, []);
  // Kernels name `routes.yaml` and `routes.php`, of which one exists at most.
  return files?.every((each) => kernel.loaded.includes(each)) ?? /\/routes\.\w+$/.test(path);
}

/** Whether all that a statement does with the configurator is to load conventional files as they are. */
export function loadsOnlyConventionalFiles(kernel: KernelCode, statement: Statement): boolean {
  const { block, configurator } = kernel;
  const text = block.file.text.slice(statement.start, statement.end);
  const uses = text.match(/\$\w+/g)?.filter((word) => word === `$${configurator}`).length ?? 0;
  const calls = methodCallsIn([statement]);
  const imports = calls.filter(
    (call) =>
      call.name === 'import' &&
      call.object.kind === 'variable' &&
      call.object.name === configurator &&
      !calls.some(({ object }) => object === call) &&
      importsNothingNew(kernel, call),
  );
  return uses > 0 && uses === imports.length + (REQUIRED_FILE.test(text) ? 1 : 0);
}
