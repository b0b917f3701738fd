import type { Argument, Expression, ExpressionOf } from '../../php/ast';
import { deferredExpression } from '../../php/code/parse-code';
import { subexpressions } from '../../php/code/walk';
import { shortName } from '../../php/names';
import { locate } from '../../text/span';
import type { Call, CallArgument, Frame } from '../frame';
import { functionValue } from '../libraries/functions';
import { fieldKey, newObject } from '../state';
import { asArray, elementOf, EMPTY_ARRAY, merged, withElement } from '../values/arrays';
import { mapValue } from '../values/either';
import { answerFor, flagValue, isTruthy, negated } from '../values/truth';
import { NOTHING, NULL, PLAIN, plain, textIn, UNKNOWN, type Value } from '../values/value';
import { assign, assignmentValue, staticHolder } from './assignment';
import { closureValue } from './closures';
import { branch, isInstanceOf, testedClass } from './conditions';
import { escape, unreadCall } from './escape';
import { construction, staticCall } from './invocation';
import { matchValue } from './loops';
import { classConstant, computedText, referencedClass } from './names';
import { binaryValue, castValue, concatenated } from './operators';
import { propertyOf } from './properties';

type CallNode = Expression & { readonly arguments: readonly Argument[] };

function callOf(frame: Frame, node: CallNode, name: string, isResultUnused = false): Call {
  const values: CallArgument[] = [];
  let isOpen = false;
  for (const argument of node.arguments) {
    const value = frame.reading.evaluate(frame, argument.value);
    if (!argument.spread) values.push({ name: argument.name, value, expression: argument.value });
    else if (value.kind === 'array' && !value.rest)
      values.push(...value.entries.map((entry) => ({ name: entry.key, value: entry.value })));
    else isOpen = true;
  }
  return {
    name: name.toLowerCase(),
    arguments: values,
    isOpen,
    isResultUnused,
    location: locate(frame.file.path, node),
  };
}

function arrayValue(frame: Frame, { items }: ExpressionOf<'array'>): Value {
  return items.reduce((array: Value, { key, value, spread }) => {
    const name = key && frame.reading.evaluate(frame, key);
    const item = frame.reading.evaluate(frame, value);
    return spread ? merged(array, item) : asArray(array, (each) => withElement(each, name, item));
  }, EMPTY_ARRAY);
}

function cloneOf(frame: Frame, value: Value): Value {
  return mapValue(value, (single) => {
    if (single.kind !== 'object' || single.id === undefined) return single;
    const prefix = fieldKey(single, '');
    const fields = [...frame.reading.initialFields, ...frame.state.fields].filter(([key]) =>
      key.startsWith(prefix),
    );
    return newObject(
      frame,
      single.className,
      Object.fromEntries(fields.map(([key, held]) => [key.slice(prefix.length), held])),
    );
  });
}

/** `Order::from(...)` as the pair that names the same method. */
function callableValue(frame: Frame, node: Expression): Value {
  if ((node.kind !== 'method-call' && node.kind !== 'static-call') || typeof node.name !== 'string')
    return UNKNOWN;
  const className = node.kind === 'static-call' ? referencedClass(frame, node.class) : undefined;
  const holder =
    node.kind === 'method-call'
      ? frame.reading.evaluate(frame, node.object)
      : className === undefined
        ? UNKNOWN
        : computedText(frame, className, node);
  return { kind: 'array', entries: [{ value: holder }, { value: computedText(frame, node.name, node) }] };
}

export function expressionValue(frame: Frame, node: Expression, isUnused: boolean): Value {
  const { reading } = frame;
  const evaluate = (expression: Expression): Value => reading.evaluate(frame, expression);
  const nameOf = (name: string | Expression): string =>
    typeof name === 'string' ? name : (textIn(evaluate(name)) ?? '');
  if ('firstClass' in node && node.firstClass) return callableValue(frame, node);
  switch (node.kind) {
    case 'string':
      return { kind: 'text', string: node.string, path: frame.file.path };
    case 'scalar':
      return node;
    case 'array':
      return arrayValue(frame, node);
    case 'constant':
      return node.name.written === '__CLASS__' && frame.owner
        ? computedText(frame, frame.owner.name, node)
        : PLAIN;
    case 'class-constant':
    case 'dynamic-class-constant':
      return classConstant(frame, node);
    case 'deferred':
      return evaluate(deferredExpression(frame.file, node));
    case 'variable':
      return (node.name === 'this' ? frame.self : frame.state.variables.get(node.name)) ?? UNKNOWN;
    case 'interpolation':
      return node.parts
        .map(evaluate)
        .reduce(
          (a, b) => concatenated(frame, a, b, node),
          computedText(frame, '', { start: node.start, end: node.start }),
        );
    case 'index':
      return node.index ? elementOf(evaluate(node.base), evaluate(node.index)) : NULL;
    case 'property':
      return propertyOf(frame, evaluate(node.object), nameOf(node.name));
    case 'static-property':
      return propertyOf(frame, staticHolder(frame, node), node.name);
    case 'binary':
      return binaryValue(frame, node);
    case 'unary': {
      const operand = evaluate(node.operand);
      if (node.operator === '!') return flagValue(negated(answerFor(operand, isTruthy)));
      return node.operator === '@' ? operand : PLAIN;
    }
    case 'cast':
      return castValue(node, evaluate(node.operand));
    case 'instanceof': {
      const [operand, className] = [evaluate(node.operand), testedClass(frame, node)];
      return className === undefined
        ? plain('bool')
        : flagValue(answerFor(operand, (single) => isInstanceOf(reading.project, single, className)));
    }
    case 'conditional':
      return branch(
        frame,
        node.condition,
        (value) => (node.then ? evaluate(node.then) : value),
        () => evaluate(node.otherwise),
      );
    case 'match':
      return matchValue(frame, node);
    case 'assign':
      return assignmentValue(frame, node);
    case 'assign-reference':
      for (const side of [node.target, node.value]) assign(frame, side, UNKNOWN);
      return UNKNOWN;
    case 'update':
      assign(frame, node.target, plain('int'));
      return plain('int');
    case 'closure':
      return closureValue(frame, node, node.start);
    case 'clone':
      return cloneOf(frame, evaluate(node.operand));
    case 'new':
    case 'dynamic-new':
      return construction(frame, referencedClass(frame, node.class), callOf(frame, node, '__construct'));
    case 'method-call': {
      const [receiver, name] = [evaluate(node.object), nameOf(node.name)];
      // A computed name may be that of any setter.
      if (name === '') escape(frame, receiver);
      return reading.send(frame, receiver, callOf(frame, node, name, isUnused));
    }
    case 'static-call':
      return staticCall(frame, node.class, callOf(frame, node, nameOf(node.name), isUnused));
    case 'function-call':
      return functionValue(frame, callOf(frame, node, shortName(node.name.resolved)));
    case 'value-call': {
      const [callee, call] = [evaluate(node.callee), callOf(frame, node, '__invoke')];
      return callee.kind === 'closure'
        ? callee.call(
            frame,
            call.arguments.map(({ value }) => value),
          )
        : callee.kind === 'object'
          ? reading.send(frame, callee, call)
          : unreadCall(frame, call);
    }
    case 'throw':
      if (!reading.followsData) evaluate(node.operand);
      frame.state.isReached = false;
      return NOTHING;
    case 'invalid':
      reading.isComplete = false;
      return UNKNOWN;
    default:
      subexpressions(node).forEach(evaluate);
      return UNKNOWN;
  }
}
