import type { Node } from 'web-tree-sitter';
import type { CatchClause, Expression, Statement, SwitchCase } from '../ast';
import { readFunction } from './read-function';
import {
  child,
  children,
  className,
  field,
  optionalExpression,
  type Reader,
  Unsupported,
  variableName,
} from './reader';

type Read = (node: Node, reader: Reader) => Statement | Statement[];

/** Their children are statements, so an error among them spoils only its own place. */
export const BLOCK_NODES: ReadonlySet<string> = new Set(['program', 'compound_statement', 'colon_block']);

/** Declarations that the file's summary holds, and what does nothing. */
export const SKIPPED_NODES: ReadonlySet<string> = new Set([
  'php_tag',
  'php_end_tag',
  'empty_statement',
  'named_label_statement',
  'namespace_use_declaration',
  'declare_statement',
  'const_declaration',
  'class_declaration',
  'interface_declaration',
  'trait_declaration',
  'enum_declaration',
]);

export const statementReaders: ReadonlyMap<string, Read> = new Map<string, Read>([
  [
    'expression_statement',
    (node, reader) => ({
      kind: 'expression',
      ...reader.span(node),
      expression: reader.expression(child(node)),
    }),
  ],
  [
    'return_statement',
    (node, reader) => ({
      kind: 'return',
      ...reader.span(node),
      value: optionalExpression(children(node)[0], reader),
    }),
  ],
  ['if_statement', readIf],
  ['else_if_clause', readIf],
  ['else_clause', body],
  ['while_statement', conditionalLoop('while')],
  ['do_statement', conditionalLoop('do-while')],
  ['for_statement', readFor],
  ['foreach_statement', readForeach],
  ['switch_statement', readSwitch],
  ['break_statement', jump('break')],
  ['continue_statement', jump('continue')],
  ['try_statement', readTry],
  ['unset_statement', withOperands('unset')],
  ['echo_statement', withOperands('echo')],
  ['function_static_declaration', readStatic],
  [
    'function_definition',
    (node, reader) => ({
      kind: 'function',
      ...reader.span(node),
      name: field(node, 'name').text,
      function: readFunction(node, reader),
    }),
  ],
  ['namespace_definition', (node, reader) => reader.statements(node.childForFieldName('body'))],
]);

function body(node: Node, reader: Reader): Statement[] {
  return node.childrenForFieldName('body').flatMap((part) => (part.isNamed ? reader.statements(part) : []));
}

function sequence(node: Node | null, reader: Reader): Expression[] {
  const expressions: Expression[] = [];
  let rest = node;
  for (; rest?.type === 'sequence_expression'; rest = child(rest, 1))
    expressions.push(reader.expression(child(rest)));
  return rest ? [...expressions, reader.expression(rest)] : expressions;
}

function readIf(node: Node, reader: Reader): Statement {
  let next = node.type === 'if_statement' ? node.childForFieldName('alternative') : node.nextNamedSibling;
  while (next?.type === 'comment') next = next.nextNamedSibling;
  const condition = reader.expression(field(node, 'condition'));
  const [then, otherwise] = [body(node, reader), reader.statements(next)];
  const { start, end } = reader.span(node);
  return { kind: 'if', start, end: Math.max(end, otherwise.at(-1)?.end ?? end), condition, then, otherwise };
}

function conditionalLoop(kind: 'while' | 'do-while'): Read {
  return (node, reader) => ({
    kind,
    ...reader.span(node),
    condition: reader.expression(field(node, 'condition')),
    body: body(node, reader),
  });
}

function readFor(node: Node, reader: Reader): Statement {
  return {
    kind: 'for',
    ...reader.span(node),
    initial: sequence(node.childForFieldName('initialize'), reader),
    conditions: sequence(node.childForFieldName('condition'), reader),
    steps: sequence(node.childForFieldName('update'), reader),
    body: body(node, reader),
  };
}

function readForeach(node: Node, reader: Reader): Statement {
  const target = child(node, 1);
  const hasKey = target.type === 'pair';
  const value = hasKey ? child(target, 1) : target;
  const byReference = value.type === 'by_ref';
  return {
    kind: 'foreach',
    ...reader.span(node),
    subject: reader.expression(child(node)),
    key: hasKey ? reader.expression(child(target)) : undefined,
    value: reader.expression(byReference ? child(value) : value),
    byReference,
    body: body(node, reader),
  };
}

function readSwitch(node: Node, reader: Reader): Statement {
  const cases = children(field(node, 'body')).map((clause): SwitchCase => {
    const test = optionalExpression(clause.childForFieldName('value'), reader);
    return {
      test,
      body: children(clause)
        .slice(test ? 1 : 0)
        .flatMap((part) => reader.statements(part)),
    };
  });
  return {
    kind: 'switch',
    ...reader.span(node),
    subject: reader.expression(field(node, 'condition')),
    cases,
  };
}

function jump(kind: 'break' | 'continue'): Read {
  return (node, reader) => {
    const levels = Number(children(node)[0]?.text ?? 1);
    if (!(levels >= 1)) throw new Unsupported(`The operand of "${kind}" must be a positive integer.`);
    return { kind, ...reader.span(node), levels };
  };
}

function readTry(node: Node, reader: Reader): Statement {
  const clauses = (type: string): Node[] => children(node).filter((clause) => clause.type === type);
  return {
    kind: 'try',
    ...reader.span(node),
    body: body(node, reader),
    catches: clauses('catch_clause').map((clause) => readCatch(clause, reader)),
    finally: clauses('finally_clause').flatMap((clause) => body(clause, reader)),
  };
}

function readCatch(node: Node, reader: Reader): CatchClause {
  const variable = node.childForFieldName('name');
  return {
    classes: children(field(node, 'type')).map((type) => className(type, reader)),
    variable: variable ? variableName(variable) : undefined,
    body: body(node, reader),
  };
}

function withOperands(kind: 'unset' | 'echo'): Read {
  return (node, reader) => ({
    kind,
    ...reader.span(node),
    operands: children(node).flatMap((operand) => sequence(operand, reader)),
  });
}

function readStatic(node: Node, reader: Reader): Statement[] {
  return children(node).map((variable) => ({
    kind: 'static',
    ...reader.span(variable),
    name: variableName(field(variable, 'name')),
    initial: optionalExpression(variable.childForFieldName('value'), reader),
  }));
}
