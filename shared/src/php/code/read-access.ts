import type { Node } from 'web-tree-sitter';
import { type Argument, type ClassReference, type Expression, isName, type MemberName } from '../ast';
import { resolveFunctionName } from '../names';
import {
  child,
  children,
  className,
  field,
  hasToken,
  isNameNode,
  type Reader,
  Unsupported,
  variableName,
} from './reader';

export function classReference(node: Node, reader: Reader): ClassReference {
  return isNameNode(node) ? className(node, reader) : reader.expression(node);
}

export function readProperty(node: Node, reader: Reader): Expression {
  return { kind: 'property', ...reader.span(node), ...memberAccess(node, reader) };
}

export function readMethodCall(node: Node, reader: Reader): Expression {
  return {
    kind: 'method-call',
    ...reader.span(node),
    ...memberAccess(node, reader),
    ...callOf(node, reader),
  };
}

export function readStaticProperty(node: Node, reader: Reader): Expression {
  const owner = classReference(field(node, 'scope'), reader);
  return {
    kind: 'static-property',
    ...reader.span(node),
    class: owner,
    name: variableName(field(node, 'name')),
  };
}

export function readStaticCall(node: Node, reader: Reader): Expression {
  const owner = classReference(field(node, 'scope'), reader);
  return {
    kind: 'static-call',
    ...reader.span(node),
    class: owner,
    name: memberName(node, reader),
    ...callOf(node, reader),
  };
}

export function readClassConstant(node: Node, reader: Reader): Expression {
  const owner = classReference(child(node), reader);
  const member = child(node, 1);
  const name = hasToken(node, '{') ? reader.expression(children(member)[0] ?? member) : member.text;
  return isName(owner) && typeof name === 'string'
    ? { kind: 'class-constant', ...reader.span(node), class: owner, name, nameSpan: reader.span(member) }
    : { kind: 'dynamic-class-constant', ...reader.span(node), class: owner, name };
}

export function readFunctionCall(node: Node, reader: Reader): Expression {
  const callee = field(node, 'function');
  const call = { ...reader.span(node), ...callOf(node, reader) };
  if (!isNameNode(callee)) return { kind: 'value-call', ...call, callee: reader.expression(callee) };
  const resolved = resolveFunctionName(callee.text, reader.scopeOf(node));
  return { kind: 'function-call', ...call, name: { ...reader.span(callee), written: callee.text, resolved } };
}

export function readNew(node: Node, reader: Reader): Expression {
  if (child(node).type === 'anonymous_class') throw new Unsupported('Anonymous classes are not supported.');
  const created = classReference(child(node), reader);
  const common = { ...reader.span(node), arguments: readArguments(children(node)[1], reader) };
  return isName(created)
    ? { kind: 'new', class: created, ...common }
    : { kind: 'dynamic-new', class: created, ...common };
}

function memberAccess(
  node: Node,
  reader: Reader,
): { object: Expression; name: MemberName; nullsafe: boolean } {
  return {
    object: reader.expression(field(node, 'object')),
    name: memberName(node, reader),
    nullsafe: node.type.startsWith('nullsafe'),
  };
}

function memberName(node: Node, reader: Reader): MemberName {
  const name = field(node, 'name');
  return name.type === 'name' && !hasToken(node, '{') ? name.text : reader.expression(name);
}

function callOf(node: Node, reader: Reader): { arguments: Argument[]; firstClass: boolean } {
  const list = field(node, 'arguments');
  const firstClass = hasToken(list, 'variadic_placeholder');
  return { arguments: firstClass ? [] : readArguments(list, reader), firstClass };
}

function readArguments(list: Node | undefined, reader: Reader): Argument[] {
  return children(list).map((argument) => {
    const name = argument.childForFieldName('name');
    const value = child(argument, -1);
    const spread = value.type === 'variadic_unpacking';
    return {
      ...reader.span(argument),
      ...(name && { name: name.text, nameSpan: reader.span(name) }),
      ...(spread && { spread }),
      value: reader.expression(spread ? child(value) : value),
    };
  });
}
