import type { ArrayItem, Expression, ExpressionOf } from '../../../php/ast';
import { deferredExpression } from '../../../php/code/parse-code';
import { toBinary } from '../../bytes';
import { debugType, isScalarOrNull } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import { exportFloat } from '../../floats';
import { toArrayKey } from '../../library/array-key';
import { known } from '../../opaque';
import { PhpArray, type PhpValue } from '../../value';
import { calleeOf } from '../calls/callables';
import { cloneObject } from '../calls/methods';
import type { Frame } from '../frame';

import { cast } from '../values/casts';
import { append } from '../values/offsets';
import { applyBinary, applyUnary, concatenate, holds, isTruthy } from '../values/operators';
import { unsupportedReference } from '../values/reference';
import { evaluateAccess, isSet } from './access';
import { evaluateCall, evaluateClosure, evaluateNew, unpacked } from './calls';
import { classNameOf, evaluateClassConstant, evaluateConstant } from './names';
import { bind, evaluateAssignment, evaluateUpdate, referenceTo } from './places';
import { toThrow } from './throwing';

export function evaluateNode(node: Expression, frame: Frame): PhpValue {
  const { machine } = frame;
  switch (node.kind) {
    case 'scalar':
      return node.value;
    case 'string':
      return node.string.text;
    case 'interpolation':
      return node.parts.reduce(
        (text, part) => concatenate(text, machine.stringify(frame.value(part)), machine),
        '',
      );
    case 'array':
      return evaluateArray(node.items, frame);
    case 'constant':
      return evaluateConstant(node, frame);
    case 'class-constant':
    case 'dynamic-class-constant':
      return evaluateClassConstant(node, frame);
    case 'variable':
    case 'index':
    case 'property':
    case 'static-property':
    case 'method-call':
      return evaluateAccess(node, frame);
    case 'function-call':
      return evaluateConstruct(node, frame) ?? evaluateCall(node, frame);
    case 'value-call':
    case 'static-call':
      return evaluateCall(node, frame);
    case 'new':
    case 'dynamic-new':
      return evaluateNew(node, frame);
    case 'closure':
      return evaluateClosure(node, frame);
    case 'assign':
      return evaluateAssignment(node, frame);
    case 'assign-reference':
      return evaluateBinding(node, frame);
    case 'update':
      return evaluateUpdate(node, frame);
    case 'binary':
      return evaluateBinary(node, frame);
    case 'unary':
      if (node.operator === '@') return machine.silently(() => frame.value(node.operand));
      return applyUnary(node.operator, frame.value(node.operand), machine);
    case 'cast':
      return cast(node.type, frame.value(node.operand), machine);
    case 'conditional':
      return evaluateConditional(node, frame);
    case 'match':
      return evaluateMatch(node, frame);
    case 'instanceof':
      return machine.isInstance(frame.value(node.operand), classNameOf(node.class, frame));
    case 'clone':
      return cloneObject(frame.value(node.operand), frame);
    case 'throw':
      throw toThrow(frame.value(node.operand), machine);
    case 'deferred':
      return evaluateDeferred(node, frame);
    case 'include':
      throw new NotEvaluated('This code includes another file.');
    case 'yield':
    case 'yield-from':
      throw new NotEvaluated('A "yield" is supported only as a statement of its own.');
    case 'list':
      throw new NotEvaluated('A list can only be assigned to.');
    case 'invalid':
      throw new NotEvaluated(node.reason);
  }
}

function evaluateDeferred(node: ExpressionOf<'deferred'>, frame: Frame): PhpValue {
  const { file } = frame.context;
  if (!file) throw new NotEvaluated('This expression belongs to no file.');
  return frame.value(deferredExpression(file, node));
}

function evaluateArray(items: readonly ArrayItem[], frame: Frame): PhpArray {
  const array = new PhpArray();
  for (const item of items) {
    if (item.byReference) throw unsupportedReference();
    const key = item.key && frame.value(item.key);
    const value = frame.value(item.value);
    if (item.spread) {
      for (const [name, element] of unpacked(value, 'Error', frame)) {
        if (typeof name === 'string') array.set(name, element);
        else append(array, element);
      }
    } else if (key === undefined) append(array, value);
    else array.set(toArrayKey(key, frame.machine), value);
  }
  return array;
}

/** `isset` and `empty`, which only look like calls. */
function evaluateConstruct(node: ExpressionOf<'function-call'>, frame: Frame): boolean | undefined {
  const name = node.name.written.toLowerCase();
  if (name === 'isset') return node.arguments.every(({ value }) => isSet(value, frame));
  if (name === 'empty')
    return node.arguments.every(({ value }) => !isTruthy(evaluateAccess(value, frame, 'empty')));
  return undefined;
}

function evaluateBinding({ target, value }: ExpressionOf<'assign-reference'>, frame: Frame): PhpValue {
  if (value.kind.endsWith('-call'))
    throw new NotEvaluated('A reference that a function returns is not supported.');
  const reference = referenceTo(value, frame);
  bind(target, reference, frame);
  return reference.read();
}

function evaluateBinary({ operator, left, right }: ExpressionOf<'binary'>, frame: Frame): PhpValue {
  switch (operator) {
    case '&&':
    case 'and':
      return holds(left, frame) && holds(right, frame);
    case '||':
    case 'or':
      return holds(left, frame) || holds(right, frame);
    case '??':
      return known(evaluateAccess(left, frame, 'coalesce')) ?? frame.value(right);
    case '|>': {
      const piped = frame.value(left);
      return calleeOf(frame.value(right), frame).call({ positional: [piped] }, frame);
    }
  }
  if (left.kind !== 'variable' || right.kind === 'variable')
    return applyBinary(operator, frame.value(left), frame.value(right), frame.machine);
  // PHP reads a plain variable only when the operator runs, so `$i + $i++` sees the increment.
  const rightValue = frame.value(right);
  return applyBinary(operator, frame.value(left), rightValue, frame.machine);
}

function evaluateConditional(
  { condition, then, otherwise }: ExpressionOf<'conditional'>,
  frame: Frame,
): PhpValue {
  const value = frame.value(condition);
  if (!isTruthy(value)) return frame.value(otherwise);
  return then ? frame.value(then) : value;
}

function evaluateMatch({ subject, arms }: ExpressionOf<'match'>, frame: Frame): PhpValue {
  const value = frame.value(subject);
  const isSame = (condition: Expression): PhpValue =>
    applyBinary('===', value, frame.value(condition), frame.machine);
  const arm =
    arms.find(({ conditions }) => conditions?.some(isSame)) ?? arms.find(({ conditions }) => !conditions);
  if (!arm) throw new PhpThrow('UnhandledMatchError', `Unhandled match case ${describeCase(value)}`);
  return frame.value(arm.result);
}

function describeCase(value: PhpValue): string {
  if (!isScalarOrNull(value)) return `of type ${debugType(value)}`;
  if (typeof value === 'string') return quoteShortened(toBinary(value));
  if (typeof value === 'number') return exportFloat(value);
  return value === null ? 'NULL' : String(value);
}

const ESCAPES = new Map(
  Object.entries({ '\n': 'n', '\r': 'r', '\t': 't', '\f': 'f', '\v': 'v', '\\': '\\', '\x1b': 'e' }),
);

/** With PHP's default of 15 bytes for a string in an exception's message. */
function quoteShortened(bytes: string): string {
  const hex = (byte: string): string => `x${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  const escaped = bytes.slice(0, 15).replace(/[^ -[\]-~]/g, (byte) => `\\${ESCAPES.get(byte) ?? hex(byte)}`);
  return `'${escaped}${bytes.length > 15 ? '...' : ''}'`;
}
