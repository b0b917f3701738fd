import type { Node } from 'web-tree-sitter';
import type { Expression, FunctionLiteral, Parameter, Statement, TypeHint } from '../ast';
import { TYPE_KEYWORDS } from '../keywords';
import {
  children,
  className,
  field,
  hasToken,
  optionalExpression,
  type Reader,
  Unsupported,
  variableName,
} from './reader';

/** A closure, an arrow function or a named function. */
export function readFunction(node: Node, reader: Reader): FunctionLiteral {
  const isArrow = node.type === 'arrow_function';
  const body = field(node, 'body');

  return {
    parameters: children(field(node, 'parameters')).map((parameter) => readParameter(parameter, reader)),
    returnType: readTypeHint(node.childForFieldName('return_type'), reader),
    body: isArrow ? [arrowStatement(reader.expression(body))] : reader.statements(body),
    static: hasToken(node, 'static_modifier'),
    uses: isArrow ? undefined : readUses(node),
  };
}

function arrowStatement(value: Expression): Statement {
  const span = { start: value.start, end: value.end };
  const yields = value.kind === 'yield' || value.kind === 'yield-from';
  return yields ? { kind: 'expression', ...span, expression: value } : { kind: 'return', ...span, value };
}

function readUses(node: Node): FunctionLiteral['uses'] {
  const clause = children(node).find((part) => part.type === 'anonymous_function_use_clause');
  return children(clause).map((use) => ({ name: variableName(use), byReference: use.type === 'by_ref' }));
}

function readParameter(node: Node, reader: Reader): Parameter {
  if (node.type === 'property_promotion_parameter')
    throw new Unsupported('Only a constructor can promote a parameter.');
  return {
    name: variableName(field(node, 'name')),
    type: readTypeHint(node.childForFieldName('type'), reader),
    default: optionalExpression(node.childForFieldName('default_value'), reader),
    variadic: node.type === 'variadic_parameter',
    byReference: hasToken(node, 'reference_modifier'),
    promoted: false,
  };
}

function readTypeHint(node: Node | null, reader: Reader): TypeHint | undefined {
  if (!node) return undefined;
  return { ...reader.span(node), names: typeNames(node, reader), hasIntersection: node.text.includes('&') };
}

function typeNames(node: Node, reader: Reader): string[] {
  if (TYPE_KEYWORDS.has(node.text.toLowerCase())) return [node.text.toLowerCase()];
  if (node.type === 'named_type') return [className(node, reader).resolved];
  const names = children(node).flatMap((part) => typeNames(part, reader));
  return node.type === 'optional_type' ? [...names, 'null'] : names;
}
