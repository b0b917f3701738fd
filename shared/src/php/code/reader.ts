import type { Node } from 'web-tree-sitter';
import type { Span } from '../../text/span';
import type { Expression, Name, Statement } from '../ast';
import { resolveClassName } from '../names';
import type { NameScope } from '../summary';

/** Turns the grammar's nodes into ours. Spans are offsets in the file, wherever the parsed piece began. */
export interface Reader {
  readonly fileText: string;
  span(node: Node): Span;
  scopeOf(node: Node): NameScope;
  expression(node: Node): Expression;
  /** A statement or a block. */
  statements(node: Node | null | undefined): Statement[];
}

/** Makes the nearest expression or statement `invalid`. */
export class Unsupported extends Error {}

export const UNREADABLE = 'This code could not be parsed.';

const NAME_NODES = new Set(['name', 'qualified_name', 'relative_name', 'relative_scope']);

export function isNameNode(node: Node): boolean {
  return NAME_NODES.has(node.type);
}

/** Named children, without comments. */
export function children(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => child.type !== 'comment') ?? [];
}

export function child(node: Node, index = 0): Node {
  return required(children(node).at(index));
}

export function field(node: Node, name: string): Node {
  return required(node.childForFieldName(name));
}

export function hasToken(node: Node, type: string): boolean {
  return node.children.some((token) => token.type === type);
}

export function required(node: Node | null | undefined): Node {
  if (!node) throw new Unsupported(UNREADABLE);
  return node;
}

export function optionalExpression(node: Node | null | undefined, reader: Reader): Expression | undefined {
  return node ? reader.expression(node) : undefined;
}

export function variableName(node: Node): string {
  if (node.type === 'by_ref') return variableName(child(node));
  if (node.type !== 'variable_name') throw new Unsupported('Variable variables are not supported.');
  return node.text.slice(1);
}

export function className(node: Node, reader: Reader): Name {
  const written = node.text;
  return { ...reader.span(node), written, resolved: resolveClassName(written, reader.scopeOf(node)) };
}
