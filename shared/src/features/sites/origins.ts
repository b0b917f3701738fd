import type { Expression } from '../../php/ast';
import { methodBody } from '../../php/code/parse-code';
import { walk } from '../../php/code/walk';
import type { ClassSummary, MethodSummary } from '../../php/summary';

/** An expression, and the method whose variables it sees. */
export interface InMethod {
  readonly value: Expression;
  readonly method: MethodSummary;
}

const KEEPS_ITEMS = /^array_(?:merge|unique|values)$/i;

export function expressionsOf(owner: ClassSummary, method: MethodSummary): Expression[] {
  const expressions: Expression[] = [];
  walk(methodBody(owner, method), (expression) => expressions.push(expression));
  return expressions;
}

function isVariable(expression: Expression, name: string): boolean {
  return expression.kind === 'variable' && expression.name === name;
}

/** What the class's own calls of a method pass for a parameter. */
function argumentsFor(owner: ClassSummary, callee: MethodSummary, name: string): InMethod[] {
  const position = callee.parameters.findIndex((parameter) => parameter.name === name);
  if (position < 0) return [];
  return owner.methods.flatMap((method) =>
    expressionsOf(owner, method).flatMap((call) => {
      if (call.kind !== 'method-call' || call.name !== callee.name || !isVariable(call.object, 'this'))
        return [];
      const argument = call.arguments.find((each, index) =>
        each.name ? each.name === name : index === position,
      );
      const value = argument?.value ?? callee.parameters[position]?.default;
      return value ? { value, method } : [];
    }),
  );
}

function assignedTo(owner: ClassSummary, method: MethodSummary, name: string): Expression[] {
  return expressionsOf(owner, method).flatMap((each) => {
    if (each.kind !== 'assign') return [];
    return isVariable(each.target.kind === 'index' ? each.target.base : each.target, name) ? each.value : [];
  });
}

function defaultOf(owner: ClassSummary, name: unknown): Expression | undefined {
  return owner.properties.find((property) => property.name === name)?.default;
}

/** The expressions whose values or items may become those of `value`, inside one method. */
function feeding(owner: ClassSummary, { value, method }: InMethod): (Expression | undefined)[] {
  switch (value.kind) {
    case 'array':
      return value.items.map((item) => item.value);
    case 'conditional':
      return [value.then ?? value.condition, value.otherwise];
    case 'match':
      return value.arms.map((arm) => arm.result);
    case 'function-call':
      return KEEPS_ITEMS.test(value.name.resolved) ? value.arguments.map((argument) => argument.value) : [];
    case 'variable':
      return assignedTo(owner, method, value.name);
    case 'static-property':
      return [defaultOf(owner, value.name)];
    case 'property':
      return isVariable(value.object, 'this') ? [defaultOf(owner, value.name)] : [];
    default:
      return [];
  }
}

/** The strings and class constants that may end up in some values, followed within one class and never run. */
export function originsOf(owner: ClassSummary, values: readonly InMethod[]): Expression[] {
  const reached = new Map(values.map(({ value, method }) => [value, method]));
  for (const [value, method] of reached) {
    for (const each of feeding(owner, { value, method })) if (each) reached.set(each, method);
    if (value.kind !== 'variable') continue;
    for (const argument of argumentsFor(owner, method, value.name))
      reached.set(argument.value, argument.method);
  }
  return [...reached.keys()].filter(({ kind }) => kind === 'string' || kind === 'class-constant');
}
