import type { Node } from 'web-tree-sitter';
import type { CastType, Expression, ExpressionOf } from '../ast';
import { classReference } from './read-access';
import { child, field, type Reader, required, Unsupported } from './reader';

const CAST_TYPES = new Map<string, CastType>([
  ['int', 'int'],
  ['integer', 'int'],
  ['float', 'float'],
  ['double', 'float'],
  ['real', 'float'],
  ['string', 'string'],
  ['binary', 'string'],
  ['bool', 'bool'],
  ['boolean', 'bool'],
  ['array', 'array'],
  ['object', 'object'],
]);

const PREFIX_NODES = new Set(['unary_op_expression', 'cast_expression', 'error_suppression_expression']);

export function readPrefix(node: Node, reader: Reader): Expression {
  return applyPrefix(node, reader.expression(child(node, -1)), reader);
}

function applyPrefix(node: Node, operand: Expression, reader: Reader): Expression {
  const { start, end } = reader.span(node);
  const span = { start, end: Math.max(end, operand.end) };
  if (node.type === 'cast_expression') {
    const type = CAST_TYPES.get(field(node, 'type').text.toLowerCase());
    if (!type) throw new Unsupported('This cast is not supported.');
    return { kind: 'cast', ...span, type, operand };
  }
  const operator = required(node.firstChild).type;
  // An `@` that the file does not have was put there to help the grammar.
  return reader.fileText[start] === operator ? { kind: 'unary', ...span, operator, operand } : operand;
}

/** The grammar reads `-2 ** 2` and `(int) $a = 1` with the prefix inside; in PHP it applies last. */
function underPrefixes(
  left: Node,
  reader: Reader,
  build: (left: Expression) => Expression,
  depth = 0,
): Expression {
  if (!PREFIX_NODES.has(left.type) || depth > 8) return build(reader.expression(left));
  return applyPrefix(left, underPrefixes(child(left, -1), reader, build, depth + 1), reader);
}

export function readBinary(node: Node, reader: Reader): Expression {
  const operator = field(node, 'operator').type.toLowerCase();
  const [left, right] = [field(node, 'left'), field(node, 'right')];
  const span = reader.span(node);
  if (operator === 'instanceof') {
    return {
      kind: 'instanceof',
      ...span,
      operand: reader.expression(left),
      class: classReference(right, reader),
    };
  }
  const build = (operand: Expression): Expression => ({
    kind: 'binary',
    ...span,
    operator,
    left: operand,
    right: reader.expression(right),
  });
  return operator === '**' ? underPrefixes(left, reader, build) : build(reader.expression(left));
}

export function readAssignment(node: Node, reader: Reader): Expression {
  const operator = node.childForFieldName('operator')?.type.slice(0, -1);
  const common = { ...reader.span(node), value: reader.expression(field(node, 'right')) };
  return underPrefixes(field(node, 'left'), reader, (target) =>
    node.type === 'reference_assignment_expression'
      ? { kind: 'assign-reference', ...common, target }
      : { kind: 'assign', ...common, target, operator },
  );
}

export function readUpdate(node: Node, reader: Reader): Expression {
  const token = field(node, 'operator');
  const operator = token.type === '++' ? '++' : '--';
  const prefix = token.startIndex === node.startIndex;
  const build = (target: Expression): ExpressionOf<'update'> => ({
    kind: 'update',
    ...reader.span(node),
    operator,
    prefix,
    target,
  });
  return underPrefixes(field(node, 'argument'), reader, build);
}
