import { numericValue, scalarToString } from '../coercion';
import type { ExpressionNode, NodeOf } from './tree';

const ESCAPES = new Map(Object.entries({ '\0': '\\000', '\t': '\\t', '"': '\\"', '\\': '\\\\' }));

/** An expression as Symfony quotes it in the message of a failed evaluation. */
export function printNode(node: ExpressionNode): string {
  switch (node.kind) {
    case 'constant':
      return printConstant(node.value);
    case 'variable':
      return node.name;
    case 'function':
      return `${node.name}${printArguments(node.arguments)}`;
    case 'member':
      return `${printNode(node.object)}${node.nullsafe ? '?.' : '.'}${node.name}${node.arguments ? printArguments(node.arguments) : ''}`;
    case 'index':
      return `${printNode(node.object)}[${printNode(node.index)}]`;
    case 'array':
      return printArray(node.items);
    case 'unary':
      return `(${node.operator} ${printNode(node.operand)})`;
    case 'binary':
      if (node.operator === '??') return `(${printNode(node.left)}) ?? (${printNode(node.right)})`;
      return `(${printNode(node.left)} ${node.operator} ${printNode(node.right)})`;
    case 'conditional': {
      const condition = printNode(node.condition);
      // `a ?: b` repeats its condition, which doubles with each level of nesting.
      const then = node.then ? printNode(node.then) : condition.slice(0, 10_000);
      return `(${condition} ? ${then} : ${node.otherwise ? printNode(node.otherwise) : 'null'})`;
    }
  }
}

function printConstant(value: NodeOf<'constant'>['value']): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value !== 'string' || numericValue(value) !== undefined) return scalarToString(value);
  return `"${[...value].map((character) => ESCAPES.get(character) ?? character).join('')}"`;
}

function printArguments(values: readonly ExpressionNode[]): string {
  return `(${values.map(printNode).join(', ')})`;
}

function printArray(items: NodeOf<'array'>['items']): string {
  const isList = items.every(({ key }, index) => !key || printNode(key) === String(index));
  const printed = items.map(
    ({ key, value }) => (key && !isList ? `${printNode(key)}: ` : '') + printNode(value),
  );
  return isList ? `[${printed.join(', ')}]` : `{${printed.join(', ')}}`;
}
