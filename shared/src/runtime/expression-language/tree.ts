import type { Span } from '../../text/span';
import type { PhpScalar } from '../coercion';

/** Spans are offsets into the expression's own text. Parentheses leave no node. */
export type ExpressionNode = Span &
  (
    | { readonly kind: 'constant'; readonly value: PhpScalar }
    | { readonly kind: 'variable'; readonly name: string }
    | {
        readonly kind: 'function';
        readonly name: string;
        readonly nameSpan: Span;
        readonly arguments: readonly ExpressionNode[];
      }
    /** A method call when it has `arguments`, otherwise a property. */
    | {
        readonly kind: 'member';
        readonly object: ExpressionNode;
        readonly name: string;
        readonly nameSpan: Span;
        readonly arguments?: readonly ExpressionNode[];
        readonly nullsafe: boolean;
      }
    | { readonly kind: 'index'; readonly object: ExpressionNode; readonly index: ExpressionNode }
    | {
        readonly kind: 'array';
        readonly items: readonly { readonly key?: ExpressionNode; readonly value: ExpressionNode }[];
      }
    | { readonly kind: 'unary'; readonly operator: string; readonly operand: ExpressionNode }
    /** `strict` is set on an `in` or `not in` that compares strictly, as from Symfony 7. */
    | {
        readonly kind: 'binary';
        readonly operator: string;
        readonly left: ExpressionNode;
        readonly right: ExpressionNode;
        readonly strict?: boolean;
      }
    /** `then` is absent in `a ?: b`, and `otherwise` in `a ? b`. */
    | {
        readonly kind: 'conditional';
        readonly condition: ExpressionNode;
        readonly then?: ExpressionNode;
        readonly otherwise?: ExpressionNode;
      }
  );

export type NodeOf<Kind extends ExpressionNode['kind']> = Extract<ExpressionNode, { kind: Kind }>;

export function childrenOf(node: ExpressionNode): readonly ExpressionNode[] {
  switch (node.kind) {
    case 'constant':
    case 'variable':
      return [];
    case 'function':
      return node.arguments;
    case 'member':
      return [node.object, ...(node.arguments ?? [])];
    case 'index':
      return [node.object, node.index];
    case 'array':
      return node.items.flatMap(({ key, value }) => (key ? [key, value] : [value]));
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.condition, node.then, node.otherwise].filter((part) => part !== undefined);
  }
}

/** A node and everything in it, in source order, each before its parts. */
export function nodesOf(node: ExpressionNode): ExpressionNode[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}
