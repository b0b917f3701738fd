import {
  type Argument,
  type ClassReference,
  type Expression,
  type FunctionLiteral,
  isName,
  type MemberName,
  type Statement,
} from '../ast';

type Visitor = (expression: Expression) => void;

/** Visits every expression in source order, each before its parts. Closures and functions are entered. */
export function walk(statements: readonly Statement[], visit: Visitor): void {
  for (const statement of statements) {
    for (const part of statementParts(statement)) {
      if (part && 'kind' in part) walkExpression(part, visit);
      else if (part) walk(part, visit);
    }
  }
}

function walkExpression(expression: Expression, visit: Visitor): void {
  visit(expression);
  for (const part of subexpressions(expression)) walkExpression(part, visit);
  if (expression.kind === 'closure') walk(expression.body, visit);
}

/** The expressions and the blocks directly inside a statement. */
export function statementParts(
  statement: Statement,
): readonly (Expression | readonly Statement[] | undefined)[] {
  switch (statement.kind) {
    case 'expression':
      return [statement.expression];
    case 'return':
      return [statement.value];
    case 'if':
      return [statement.condition, statement.then, statement.otherwise];
    case 'while':
      return [statement.condition, statement.body];
    case 'do-while':
      return [statement.body, statement.condition];
    case 'for':
      return [...statement.initial, ...statement.conditions, ...statement.steps, statement.body];
    case 'foreach':
      return [statement.subject, statement.key, statement.value, statement.body];
    case 'switch':
      return [statement.subject, ...statement.cases.flatMap(({ test, body }) => [test, body])];
    case 'try':
      return [statement.body, ...statement.catches.map(({ body }) => body), statement.finally];
    case 'unset':
    case 'echo':
      return statement.operands;
    case 'static':
      return [statement.initial];
    case 'function':
      return [...defaults(statement.function), statement.function.body];
    case 'break':
    case 'continue':
    case 'invalid':
      return [];
  }
}

/** The expressions directly inside another, without the body of a closure. */
export function subexpressions(expression: Expression): Expression[] {
  return partsOf(expression).filter(isExpression);
}

/** The variables that an expression itself reads from its scope: its own name, or a closure's `use` list. */
export function variablesNamedBy(expression: Expression): string[] {
  if (expression.kind === 'variable') return [expression.name];
  return expression.kind === 'closure' ? (expression.uses ?? []).map(({ name }) => name) : [];
}

type Part = ClassReference | MemberName | undefined;

function isExpression(part: Part): part is Expression {
  return typeof part === 'object' && !isName(part);
}

function partsOf(node: Expression): readonly Part[] {
  switch (node.kind) {
    case 'array':
    case 'list':
      return node.items.flatMap((item) => [item?.key, item?.value]);
    case 'interpolation':
      return node.parts;
    case 'binary':
      return [node.left, node.right];
    case 'unary':
    case 'cast':
    case 'clone':
    case 'throw':
    case 'include':
    case 'yield-from':
      return [node.operand];
    case 'instanceof':
      return [node.operand, node.class];
    case 'index':
      return [node.base, node.index];
    case 'property':
      return [node.object, node.name];
    case 'static-property':
    case 'dynamic-class-constant':
      return [node.class, node.name];
    case 'new':
    case 'dynamic-new':
      return [node.class, ...values(node.arguments)];
    case 'function-call':
      return values(node.arguments);
    case 'value-call':
      return [node.callee, ...values(node.arguments)];
    case 'method-call':
      return [node.object, node.name, ...values(node.arguments)];
    case 'static-call':
      return [node.class, node.name, ...values(node.arguments)];
    case 'closure':
      return defaults(node);
    case 'assign':
    case 'assign-reference':
      return [node.target, node.value];
    case 'update':
      return [node.target];
    case 'conditional':
      return [node.condition, node.then, node.otherwise];
    case 'match':
      return [node.subject, ...node.arms.flatMap((arm) => [...(arm.conditions ?? []), arm.result])];
    case 'yield':
      return [node.key, node.value];
    case 'string':
    case 'scalar':
    case 'constant':
    case 'class-constant':
    case 'variable':
    case 'deferred':
    case 'invalid':
      return [];
  }
}

function values(args: readonly Argument[]): Expression[] {
  return args.map((argument) => argument.value);
}

function defaults(literal: FunctionLiteral): (Expression | undefined)[] {
  return literal.parameters.map((parameter) => parameter.default);
}
