import type { Expression, FunctionLiteral } from '../../php/ast';
import { arrayNode, computedString, type ValueNode } from '../../text/value-node';
import { type CodeBlock, expressionsIn, isMethodCall, type MethodCall, methodCallsIn } from '../code/blocks';
import { readValue } from '../code/read-value';
import { assignedValue } from '../code/variables';
import type { ConfigBlock } from './config-block';

/** Methods that open a named child, with the option that holds those children. */
const NAMED_CHILDREN = new Map([
  ['directory', 'directories'],
  ['directories', 'directories'],
  ['instances', 'instances'],
  ['firewall', 'firewalls'],
  ['provider', 'providers'],
]);

/** A place in an extension's tree. */
interface Position {
  readonly section: string;
  readonly keys: readonly ValueNode[];
}

function snakeCase(name: string): string {
  return name.replace(/\B[A-Z]/g, '_$&').toLowerCase();
}

/** Reads `static function (JmsSerializerConfig $config) { $config->metadata()->cache('none'); }`. */
export function configBuilderSections(block: CodeBlock): Omit<ConfigBlock, 'path'>[] {
  return expressionsIn(block.statements).flatMap((closure) => {
    if (closure.kind !== 'closure') return [];
    const roots = rootsOf(closure);
    const inner = { ...block, statements: closure.body };
    return (roots.size > 0 ? methodCallsIn(closure.body) : []).flatMap((call) => {
      const position = positionOf(inner, roots, call.object);
      if (!position || opensChild(call)) return [];
      const [value, ...keys] = call.arguments.map((argument) => readValue(inner, argument.value)).reverse();
      const path = [...position.keys, nameOf(inner, call), ...keys];
      const node = value && path.reduceRight((child, key) => arrayNode(call, [{ key, value: child }]), value);
      return node ? [{ section: position.section, node, partial: true }] : [];
    });
  });
}

function rootsOf(closure: FunctionLiteral): Map<string, Position> {
  return new Map(
    closure.parameters.flatMap(({ name, type }) => {
      const extension = /^Symfony\\Config\\(\w+)Config$/.exec(type?.names[0] ?? '')?.[1];
      return extension ? [[name, { section: snakeCase(extension), keys: [] }]] : [];
    }),
  );
}

function opensChild(call: MethodCall): boolean {
  return call.arguments.length === 0 || (call.arguments.length === 1 && NAMED_CHILDREN.has(call.name));
}

function nameOf(block: CodeBlock, call: MethodCall): ValueNode {
  const start = block.file.text.indexOf(call.name, call.object.end);
  return computedString(NAMED_CHILDREN.get(call.name) ?? snakeCase(call.name), {
    start,
    end: start + call.name.length,
  });
}

function positionOf(
  block: CodeBlock,
  roots: ReadonlyMap<string, Position>,
  node: Expression | undefined,
): Position | undefined {
  if (node?.kind === 'variable')
    return roots.get(node.name) ?? positionOf(block, roots, assignedValue(block, node));
  if (!node || !isMethodCall(node)) return undefined;
  const parent = positionOf(block, roots, node.object);
  if (!parent || !opensChild(node)) return parent;
  const names = node.arguments.map((argument) => readValue(block, argument.value));
  return { ...parent, keys: [...parent.keys, nameOf(block, node), ...names] };
}
