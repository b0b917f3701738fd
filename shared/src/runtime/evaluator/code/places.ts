import type { Expression, ExpressionOf } from '../../../php/ast';
import { debugType } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import type { Frame } from '../frame';
import { Property } from '../model/properties';
import { StaticProperty } from '../model/static-properties';
import { step } from '../values/arithmetic';
import { Element } from '../values/element';
import { readOffset } from '../values/offsets';
import { applyBinary } from '../values/operators';
import { Cell, type Reference, share, unsupportedReference } from '../values/reference';
import { known } from '../../opaque';
import { classOf, memberName } from './names';

const SUPERGLOBAL = /^(?:GLOBALS|_(?:SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;

/** A variable's value, without a warning. An array may still change in place. */
export function peekVariable(name: string, frame: Frame): PhpValue | undefined {
  if (name === 'this') return frame.context.this;
  const value = frame.variables.get(name)?.peek();
  if (value !== undefined) return value;
  if (SUPERGLOBAL.test(name)) throw new NotEvaluated(`$${name} depends on the request.`);
  return undefined;
}

export function undefinedVariable(name: string, frame: Frame): null {
  if (name === 'this') throw new PhpThrow('Error', 'Using $this when not in object context');
  frame.machine.warn(`Undefined variable $${name}`);
  return null;
}

/** Evaluates the objects and offsets in an assignment's target. Any other expression gives a temporary. */
export function placeOf(target: Expression, frame: Frame, action = 'assign'): Reference {
  switch (target.kind) {
    case 'variable':
      if (target.name === 'this' || SUPERGLOBAL.test(target.name)) return new Cell(frame.value(target));
      return frame.variable(target.name);
    case 'index':
      return elementOf(target, frame);
    case 'static-property':
      return new StaticProperty(classOf(target.class, frame), target.name, frame);
    case 'property': {
      const object =
        target.object.kind === 'property'
          ? placeOf(target.object, frame, 'modify').read()
          : frame.value(target.object);
      const name = memberName(target.name, frame);
      if (object instanceof PhpObject) return new Property(object, name, frame);
      throw new PhpThrow('Error', `Attempt to ${action} property "${name}" on ${debugType(object)}`);
    }
    default:
      return new Cell(frame.value(target));
  }
}

function elementOf({ base, index }: ExpressionOf<'index'>, frame: Frame): Element {
  return new Element(placeOf(base, frame, 'modify'), index && frame.value(index), frame.machine);
}

/** `&$target`, which creates what does not exist yet. */
export function referenceTo(target: Expression, frame: Frame): Reference {
  if (target.kind === 'index') return elementOf(target, frame).pin();
  const place = placeOf(target, frame);
  if (place instanceof Cell && place.peek() === undefined) place.write(null);
  return place;
}

export function bind(target: Expression, reference: Reference, frame: Frame): void {
  if (target.kind !== 'variable') throw unsupportedReference();
  frame.variables.set(target.name, reference);
}

export function assign(target: Expression, value: PhpValue, frame: Frame): PhpValue {
  return target.kind === 'list' ? destructure(target, value, frame) : placeOf(target, frame).write(value);
}

function destructure(list: ExpressionOf<'list'>, source: PhpValue, frame: Frame): PhpValue {
  const hasElements = source instanceof PhpArray || source instanceof PhpObject;
  list.items.forEach((item, position) => {
    if (!item) return;
    if (item.byReference) throw unsupportedReference();
    const key = item.key ? frame.value(item.key) : BigInt(position);
    assign(item.value, hasElements ? readOffset(source, key, frame.machine) : null, frame);
  });
  return source;
}

export function evaluateAssignment(
  { target, operator, value }: ExpressionOf<'assign'>,
  frame: Frame,
): PhpValue {
  if (target.kind === 'list') return destructure(target, frame.value(value), frame);
  const place = placeOf(target, frame);
  if (operator === '??') return share(known(place.peek())) ?? place.write(frame.value(value));
  const right = frame.value(value);
  if (operator === undefined) return place.write(right);
  return place.write(applyBinary(operator, currentValue(target, place, frame), right, frame.machine));
}

export function evaluateUpdate({ target, operator, prefix }: ExpressionOf<'update'>, frame: Frame): PhpValue {
  const place = placeOf(target, frame, 'increment/decrement');
  const before = known(currentValue(target, place, frame));
  const after = place.write(step(operator, before, frame.machine));
  return prefix ? after : before;
}

function currentValue(target: Expression, place: Reference, frame: Frame): PhpValue {
  if (target.kind === 'variable') return frame.value(target);
  warnOfUndefinedBase(target, frame);
  return place.read();
}

function warnOfUndefinedBase(target: Expression, frame: Frame): void {
  if (target.kind === 'index') warnOfUndefinedBase(target.base, frame);
  else if (target.kind === 'variable' && peekVariable(target.name, frame) === undefined)
    undefinedVariable(target.name, frame);
}

export function unset(target: Expression, frame: Frame): void {
  if (target.kind === 'variable') frame.variables.delete(target.name);
  else if (target.kind === 'index') {
    warnOfUndefinedBase(target, frame);
    elementOf(target, frame).unset();
  } else if (target.kind === 'property') {
    const object = frame.value(target.object);
    if (object instanceof PhpObject) new Property(object, memberName(target.name, frame), frame).unset();
  } else throw new PhpThrow('Error', 'Attempt to unset static property');
}
