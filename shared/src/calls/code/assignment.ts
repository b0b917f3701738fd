import { type Expression, type ExpressionOf, isName } from '../../php/ast';
import { found } from '../../php/class-info';
import { classNamed } from '../../project/classes/class-named';
import type { Frame } from '../frame';
import { setFields } from '../state';
import { asArray, elementOf, withElement, withoutElement, withRest } from '../values/arrays';
import { propertyValue, refined } from '../values/declared';
import { NULL, scalar, singlesOf, UNKNOWN, type Value } from '../values/value';
import { escape } from './escape';
import { applied, coalesced } from './operators';
import { propertyOf, withIdentity } from './properties';

/** The object that holds a static property: `$this` stands in for its class. */
export function staticHolder(frame: Frame, node: ExpressionOf<'static-property'>): Value {
  const isOwn = isName(node.class) && ['self', 'static'].includes(node.class.resolved);
  return (isOwn ? frame.self : undefined) ?? UNKNOWN;
}

function assignProperty(frame: Frame, holder: Value, name: string, value: Value): void {
  const { project } = frame.reading;
  for (const single of singlesOf(holder)) {
    const object = single.kind === 'object' ? withIdentity(frame, single) : undefined;
    if (object?.id === undefined) {
      escape(frame, value);
      continue;
    }
    // Settles what it held before, for the ways on which it is not assigned.
    propertyOf(frame, object, name);
    const info = classNamed(project, object.className);
    const property = info && found(info.findProperty(name));
    setFields(frame, object, {
      [name]: property ? refined(value, propertyValue(project, property, object)) : value,
    });
  }
}

export function assign(frame: Frame, target: Expression, value: Value): void {
  const evaluate = (expression: Expression): Value => frame.reading.evaluate(frame, expression);
  if (target.kind === 'variable') frame.state.variables.set(target.name, value);
  else if (target.kind === 'static-property')
    assignProperty(frame, staticHolder(frame, target), target.name, value);
  else if (target.kind === 'property' && typeof target.name === 'string')
    assignProperty(frame, evaluate(target.object), target.name, value);
  else if (target.kind === 'index') {
    const key = target.index && evaluate(target.index);
    const repeats = !key && frame.loops.some((loop) => loop.repeats);
    const isNew = target.base.kind === 'variable' && !frame.state.variables.has(target.base.name);
    const changed = asArray(isNew ? NULL : evaluate(target.base), (array) =>
      repeats ? withRest(array, value, 'list') : withElement(array, key, value),
    );
    assign(frame, target.base, changed);
  } else if (target.kind === 'list' || target.kind === 'array') {
    for (const [position, item] of target.items.entries())
      if (item)
        assign(frame, item.value, elementOf(value, item.key ? evaluate(item.key) : scalar(BigInt(position))));
  }
}

export function assignmentValue(frame: Frame, node: ExpressionOf<'assign'>): Value {
  const { target, operator } = node;
  const evaluate = (expression = node.value): Value => frame.reading.evaluate(frame, expression);
  const value =
    operator === undefined
      ? evaluate()
      : operator === '??'
        ? coalesced(frame, evaluate(target), evaluate)
        : applied(frame, operator, evaluate(target), evaluate(), node);
  assign(frame, target, value);
  return value;
}

export function unset(frame: Frame, target: Expression): void {
  if (target.kind !== 'index' || !target.index) {
    assign(frame, target, NULL);
    return;
  }
  const key = frame.reading.evaluate(frame, target.index);
  assign(
    frame,
    target.base,
    asArray(frame.reading.evaluate(frame, target.base), (array) => withoutElement(array, key)),
  );
}
