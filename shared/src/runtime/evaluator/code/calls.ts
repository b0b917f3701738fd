import { type Argument, type ExpressionOf, isName } from '../../../php/ast';
import { variablesNamedBy, walk } from '../../../php/code/walk';
import { qualify } from '../../../php/names';
import { debugType } from '../../coercion';
import { PhpThrow } from '../../errors';
import { PhpObject, type PhpValue } from '../../value';
import { calleeOf, functionNamed } from '../calls/callables';
import { type Arguments, type Callee, closureOf, overwritingArgument, type Passed } from '../calls/callee';
import { construct, instanceMethod, staticMethod } from '../calls/methods';
import { routineCallee } from '../calls/routine';
import type { Frame } from '../frame';
import { entriesOf, isIterable } from '../values/iteration';
import { share } from '../values/reference';
import { classOf, isRelativeName, memberName, namespaceAt } from './names';
import { peekVariable, referenceTo, undefinedVariable } from './places';

type Call = ExpressionOf<'function-call' | 'value-call' | 'static-call' | 'method-call'>;

export function evaluateCall(node: Exclude<Call, { kind: 'method-call' }>, frame: Frame): PhpValue {
  if (node.kind === 'function-call') return invoke(functionNamed(node.name.resolved, frame), node, frame);
  if (node.kind === 'value-call') return invoke(calleeOf(frame.value(node.callee), frame), node, frame);
  const forwarding = isName(node.class) && isRelativeName(node.class.resolved);
  return invoke(
    staticMethod(classOf(node.class, frame), memberName(node.name, frame), forwarding, frame),
    node,
    frame,
  );
}

export function evaluateMethodCall(
  object: PhpValue,
  node: ExpressionOf<'method-call'>,
  frame: Frame,
): PhpValue {
  const name = memberName(node.name, frame);
  if (object instanceof PhpObject) return invoke(instanceMethod(object, name, frame), node, frame);
  throw new PhpThrow('Error', `Call to a member function ${name}() on ${debugType(object)}`);
}

export function evaluateNew(node: ExpressionOf<'new' | 'dynamic-new'>, frame: Frame): PhpValue {
  return construct(
    classOf(node.class, frame),
    (callee) => evaluateArguments(node.arguments, callee, frame),
    frame,
  );
}

function invoke(callee: Callee, call: Call, frame: Frame): PhpValue {
  return call.firstClass
    ? closureOf(callee)
    : callee.call(evaluateArguments(call.arguments, callee, frame), frame);
}

function evaluateArguments(written: readonly Argument[], callee: Callee, frame: Frame): Arguments {
  const positional: Passed[] = [];
  const named = new Map<string, Passed>();
  const add = (name: PhpValue | undefined, passed: Passed): void => {
    if (typeof name === 'string') {
      if (named.has(name)) throw overwritingArgument(name);
      named.set(name, passed);
    } else if (named.size === 0) positional.push(passed);
    else throw new PhpThrow('Error', 'Cannot use positional argument after named argument during unpacking');
  };
  for (const { name, value, spread } of written) {
    if (spread) for (const [key, item] of unpacked(frame.value(value), 'TypeError', frame)) add(key, item);
    else
      add(
        name,
        callee.takesReference(name ?? positional.length) ? referenceTo(value, frame) : frame.value(value),
      );
  }
  return { positional, named };
}

/** `...$value`. */
export function unpacked(
  value: PhpValue,
  errorClass: string,
  { machine }: Frame,
): Iterable<readonly [PhpValue, PhpValue]> {
  if (isIterable(value, machine)) return entriesOf(value, machine);
  throw new PhpThrow(
    value instanceof PhpObject ? 'TypeError' : errorClass,
    'Only arrays and Traversables can be unpacked',
  );
}

export function evaluateClosure(node: ExpressionOf<'closure'>, frame: Frame): PhpValue {
  const { context } = frame;
  return closureOf(
    routineCallee({
      span: node,
      parameters: node.parameters,
      returnType: node.returnType,
      body: node.body,
      captured: captures(node, frame),
      context: {
        ...context,
        this: node.static ? undefined : context.this,
        functionName: qualify(namespaceAt(node.start, frame), '{closure}'),
        statics: new Map(),
      },
    }),
  );
}

function captures(node: ExpressionOf<'closure'>, frame: Frame): Map<string, Passed> {
  const captured = new Map<string, Passed>();
  for (const { name, byReference } of node.uses ?? []) {
    const variable = { kind: 'variable', start: node.start, end: node.end, name } as const;
    const value = byReference ? referenceTo(variable, frame) : share(peekVariable(name, frame));
    captured.set(name, value === undefined ? undefinedVariable(name, frame) : value);
  }
  if (node.uses) return captured;
  walk(node.body, (expression) => {
    frame.machine.spend(1);
    for (const name of variablesNamedBy(expression)) {
      const value = frame.variables.get(name)?.peek();
      if (value !== undefined) captured.set(name, share(value));
    }
  });
  return captured;
}
