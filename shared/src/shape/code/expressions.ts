/** What a PHP expression gives, and what it does to variables. */
import { type Expression, type ExpressionOf } from '../../php/ast';
import { subexpressions, variablesNamedBy, walk } from '../../php/code/walk';
import { readValue } from '../../setup/code/read-value';
import { locate, type Location } from '../../text/span';
import type { ValueNode } from '../../text/value-node';
import { itemAt, merged, withItem } from './arrays';
import { callResult } from './calls';
import { propertyOf } from './members';
import { binaryResult, scalarValue, unaryResult } from './operations';
import { classNamedIn, escape, type Frame, mergedVariables, overwrite } from './reading';
import { ANYTHING, arrayOf, either, EMPTY_ARRAY, ofType, type Value, withoutNull } from './values';

const SHORT_CIRCUITS = ['&&', '||', 'and', 'or', '??'];

export function placeIn({ code }: Frame, expression: Expression): Location {
  return locate(code.location.path, expression);
}

/** Written data, such as a constant's. */
export function nodeValue(node: ValueNode, location: Location): Value {
  if (node.kind === 'string') return scalarValue(node.string.text);
  if (node.kind === 'scalar') return scalarValue(node.value);
  if (node.kind !== 'array') return ANYTHING;
  return node.entries.reduce(
    (array, { key, value }) =>
      withItem(array, key && nodeValue(key, location), nodeValue(value, location), location),
    EMPTY_ARRAY,
  );
}

/** Evaluates one of several expressions; a missing one stands for a path that evaluates none. */
function oneOf(frame: Frame, expressions: readonly (Expression | undefined)[]): Value {
  const paths = expressions.map((expression) => {
    const variables = new Map(frame.variables);
    return { variables, value: expression ? evaluate({ ...frame, variables }, expression) : [] };
  });
  overwrite(frame.variables, mergedVariables(paths.map(({ variables }) => variables)));
  return either(...paths.map(({ value }) => value));
}

export function assign(frame: Frame, target: Expression, value: Value): void {
  if (target.kind === 'variable') return void frame.variables.set(target.name, value);
  escape(frame.reading, [value]);
  if (target.kind === 'index') {
    const key = target.index && evaluate(frame, target.index);
    assign(frame, target.base, withItem(evaluate(frame, target.base), key, value, placeIn(frame, target)));
  } else if (target.kind === 'list' || target.kind === 'array') {
    for (const item of target.items) if (item) assign(frame, item.value, ANYTHING);
  } else if (
    target.kind === 'property' &&
    evaluate(frame, target.object).some(({ kind }) => kind === 'key')
  ) {
    assign(frame, target.object, ANYTHING);
  }
}

function arrayValue(frame: Frame, { items }: ExpressionOf<'array'>): Value {
  return items.reduce((array, { key, value, spread }) => {
    const [name, item] = [key && evaluate(frame, key), evaluate(frame, value)];
    escape(frame.reading, [item]);
    return spread ? merged(array, item) : withItem(array, name, item, placeIn(frame, key ?? value));
  }, EMPTY_ARRAY);
}

/** Its body is not followed, so whatever it captures is out of sight. */
function closureValue({ reading, variables }: Frame, closure: ExpressionOf<'closure'>): Value {
  const names = variablesNamedBy(closure);
  if (!closure.uses) walk(closure.body, (part) => names.push(...variablesNamedBy(part)));
  for (const { name, byReference } of closure.uses ?? []) if (byReference) variables.set(name, ANYTHING);
  return escape(
    reading,
    names.map((name) => variables.get(name) ?? []),
  );
}

/** `static::` means the class of the object, which may have a constant of its own. */
function constantValue(frame: Frame, node: ExpressionOf<'class-constant'>): Value {
  const late = node.class.resolved === 'static' ? classNamedIn(frame, 'static') : undefined;
  const bound = late ? { ...node, class: { ...node.class, resolved: late.name } } : node;
  return nodeValue(readValue(frame.block, bound), placeIn(frame, node));
}

export function evaluate(frame: Frame, node: Expression): Value {
  const { reading, block, variables } = frame;
  const inner = (part: Expression): Value => evaluate(frame, part);
  reading.steps++;
  switch (node.kind) {
    case 'string':
    case 'scalar':
    case 'constant':
      return nodeValue(readValue(block, node), placeIn(frame, node));
    case 'class-constant':
      return constantValue(frame, node);
    case 'interpolation':
      return ofType('string');
    case 'variable':
      return variables.get(node.name) ?? ANYTHING;
    case 'array':
      return arrayValue(frame, node);
    case 'index':
      return node.index ? itemAt(inner(node.base), inner(node.index)) : ANYTHING;
    case 'property':
      return typeof node.name === 'string'
        ? propertyOf(reading.project, inner(node.object), node.name)
        : ANYTHING;
    case 'unary':
      return unaryResult(node.operator, inner(node.operand));
    case 'binary': {
      const left = inner(node.left);
      const isSkippable = SHORT_CIRCUITS.includes(node.operator);
      return binaryResult(
        node.operator,
        left,
        isSkippable ? oneOf(frame, [node.right, undefined]) : inner(node.right),
      );
    }
    case 'cast': {
      const operand = inner(node.operand);
      if (node.type !== 'array') return node.type === 'object' ? ofType('object') : ofType(node.type);
      return operand.every(({ kind }) => kind === 'entries' || kind === 'items')
        ? operand
        : arrayOf(ANYTHING, false);
    }
    case 'instanceof':
      inner(node.operand);
      return ofType('bool');
    case 'conditional': {
      const condition = withoutNull(inner(node.condition));
      return either(node.then ? [] : condition, oneOf(frame, [node.then, node.otherwise]));
    }
    case 'match':
      inner(node.subject);
      return oneOf(
        frame,
        node.arms.map(({ result }) => result),
      );
    case 'assign': {
      const given = inner(node.value);
      const value = node.operator ? binaryResult(node.operator, inner(node.target), given) : given;
      assign(frame, node.target, value);
      return value;
    }
    case 'clone':
      return inner(node.operand);
    case 'throw':
      for (const option of inner(node.operand)) if (option.kind === 'type') reading.thrown.add(option.name);
      return [];
    case 'closure':
      return closureValue(frame, node);
    case 'function-call':
    case 'method-call':
    case 'static-call':
    case 'new':
      return callResult(frame, node, inner);
    case 'update':
      return inner(node.target);
    case 'assign-reference':
    case 'yield':
    case 'yield-from':
    case 'include':
    case 'invalid':
      // What the method returns can no longer be told from its `return`s.
      reading.steps = Infinity;
      return ANYTHING;
    default:
      return escape(reading, subexpressions(node).map(inner));
  }
}
