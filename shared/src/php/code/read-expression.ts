import type { Node } from 'web-tree-sitter';
import type { ArrayItem, Expression, MatchArm } from '../ast';
import {
  readClassConstant,
  readFunctionCall,
  readMethodCall,
  readNew,
  readProperty,
  readStaticCall,
  readStaticProperty,
} from './read-access';
import { readFunction } from './read-function';
import { readConstant, readNumber, readString } from './read-literal';
import { readAssignment, readBinary, readPrefix, readUpdate } from './read-operator';
import { child, children, field, hasToken, optionalExpression, type Reader, variableName } from './reader';

type Read = (node: Node, reader: Reader) => Expression;

const READERS: readonly (readonly [readonly string[], Read])[] = [
  [['integer', 'float'], readNumber],
  [['string', 'encapsed_string', 'heredoc', 'nowdoc'], readString],
  [['name', 'qualified_name', 'relative_name', 'boolean', 'null'], readConstant],
  [['variable_name', 'dynamic_variable_name'], readVariable],
  [['parenthesized_expression'], (node, reader) => reader.expression(child(node))],
  [['array_creation_expression'], readArray],
  [['list_literal'], readList],
  [['subscript_expression'], readIndex],
  [['member_access_expression', 'nullsafe_member_access_expression'], readProperty],
  [['member_call_expression', 'nullsafe_member_call_expression'], readMethodCall],
  [['scoped_property_access_expression'], readStaticProperty],
  [['scoped_call_expression'], readStaticCall],
  [['class_constant_access_expression'], readClassConstant],
  [['function_call_expression'], readFunctionCall],
  [['object_creation_expression'], readNew],
  [['anonymous_function', 'arrow_function'], readClosure],
  [['unary_op_expression', 'cast_expression', 'error_suppression_expression'], readPrefix],
  [['binary_expression'], readBinary],
  [
    ['assignment_expression', 'augmented_assignment_expression', 'reference_assignment_expression'],
    readAssignment,
  ],
  [['update_expression'], readUpdate],
  [['conditional_expression'], readConditional],
  [['match_expression'], readMatch],
  [['yield_expression'], readYield],
  [['clone_expression'], keyword('clone')],
  [['throw_expression'], keyword('throw')],
  [
    ['include_expression', 'include_once_expression', 'require_expression', 'require_once_expression'],
    keyword('include'),
  ],
];

export const expressionReaders: ReadonlyMap<string, Read> = new Map(
  READERS.flatMap(([types, read]) => types.map((type) => [type, read])),
);

function keyword(kind: 'clone' | 'throw' | 'include' | 'yield-from'): Read {
  return (node, reader) => ({ kind, ...reader.span(node), operand: reader.expression(child(node)) });
}

function readVariable(node: Node, reader: Reader): Expression {
  return { kind: 'variable', ...reader.span(node), name: variableName(node) };
}

function readClosure(node: Node, reader: Reader): Expression {
  return { kind: 'closure', ...reader.span(node), ...readFunction(node, reader) };
}

function readArray(node: Node, reader: Reader): Expression {
  return {
    kind: 'array',
    ...reader.span(node),
    items: children(node).map((item) => readItem(children(item), item, reader)),
  };
}

/** `parts` are a value, or a key and a value. */
function readItem(parts: readonly Node[], parent: Node, reader: Reader): ArrayItem {
  const value = parts.at(-1) ?? child(parent);
  const key = optionalExpression(parts.at(-2), reader);
  const spread = value.type === 'variadic_unpacking';
  const byReference = value.type === 'by_ref';
  return {
    ...(key && { key }),
    ...(spread && { spread }),
    ...(byReference && { byReference }),
    value: reader.expression(spread || byReference ? child(value) : value),
  };
}

function readList(node: Node, reader: Reader): Expression {
  const positions: Node[][] = [[]];
  for (const part of node.children) {
    if (part.type === ',') positions.push([]);
    else if (part.isNamed && part.type !== 'comment') positions.at(-1)?.push(part);
  }
  const items = positions.map((parts) => (parts.length > 0 ? readItem(parts, node, reader) : undefined));
  return { kind: 'list', ...reader.span(node), items };
}

function readIndex(node: Node, reader: Reader): Expression {
  return {
    kind: 'index',
    ...reader.span(node),
    base: reader.expression(child(node)),
    index: optionalExpression(children(node)[1], reader),
  };
}

function readConditional(node: Node, reader: Reader): Expression {
  return {
    kind: 'conditional',
    ...reader.span(node),
    condition: reader.expression(field(node, 'condition')),
    then: optionalExpression(node.childForFieldName('body'), reader),
    otherwise: reader.expression(field(node, 'alternative')),
  };
}

function readMatch(node: Node, reader: Reader): Expression {
  const arms = children(field(node, 'body')).map((arm): MatchArm => {
    const conditions = arm.childForFieldName('conditional_expressions');
    return {
      conditions: conditions
        ? children(conditions).map((condition) => reader.expression(condition))
        : undefined,
      result: reader.expression(field(arm, 'return_expression')),
    };
  });
  return { kind: 'match', ...reader.span(node), subject: reader.expression(field(node, 'condition')), arms };
}

function readYield(node: Node, reader: Reader): Expression {
  if (hasToken(node, 'yield from') || hasToken(node, 'from')) return keyword('yield-from')(node, reader);
  const [yielded] = children(node);
  const item = yielded && readItem(children(yielded), yielded, reader);
  return { kind: 'yield', ...reader.span(node), key: item?.key, value: item?.value };
}
