import type { CastType } from '../../../php/ast';
import { contentOf, isScalarOrNull, scalarToString, toFloat, toInt } from '../../coercion';
import { NotEvaluated, PhpThrow } from '../../errors';
import { ARRAY_COLLECTION } from '../../library/classes/array-collection';
import { known } from '../../opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import { VisibleState } from '../../visible-state';
import type { Machine } from '../frame';
import { type StoredProperty, storedProperties } from '../model/objects';
import { privateKey } from '../model/runtime-class';
import { isTruthy } from './operators';

export function cast(type: CastType, value: PhpValue, machine: Machine): PhpValue {
  switch (type) {
    case 'bool':
      return isTruthy(value);
    case 'string':
      return stringify(value, machine);
    case 'int':
      return toInt(numberSource(value, type, machine));
    case 'float':
      return toFloat(numberSource(value, type, machine));
    case 'array':
      return toArray(value, machine);
    case 'object':
      return toObject(known(value), machine);
  }
}

export function stringify(value: PhpValue, machine: Machine): string {
  if (isScalarOrNull(value)) return scalarToString(value);
  if (value instanceof PhpArray) {
    machine.warn('Array to string conversion');
    return 'Array';
  }
  const runtimeClass = machine.classes.of(value);
  if (runtimeClass.findMethod('__toString'))
    return stringify(machine.callMethod(value, '__toString', []), machine);
  // None of PHP's own data classes converts, whatever else of them is left out.
  if (!runtimeClass.native || runtimeClass.name.includes('\\')) runtimeClass.requireComplete('__toString()');
  throw new PhpThrow('Error', `Object of class ${value.className} could not be converted to string`);
}

function numberSource(value: PhpValue, type: CastType, machine: Machine): PhpValue {
  if (typeof value === 'string') machine.budget.spendOnString(value.length);
  if (!(value instanceof PhpObject) || contentOf(value) !== undefined) return value;
  machine.warn(`Object of class ${value.className} could not be converted to ${type}`);
  return value;
}

export function toArray(value: PhpValue, machine: Machine): PhpArray {
  if (value instanceof PhpArray) return value;
  if (!(value instanceof PhpObject) || value.className === 'Closure')
    return PhpArray.list(value === null ? [] : [value]);
  const declared = storedProperties(value, machine).map((property): [string, PhpValue] => [
    mangledName(property),
    property.value,
  ]);
  return PhpArray.from([...declared, ...nativeEntries(value, machine)]);
}

/** What the cast shows of an object's native part. */
function nativeEntries(object: PhpObject, machine: Machine): PhpArray {
  const isA = (className: string): boolean => machine.classes.isA(object.className, className) === 'yes';
  const { native } = object;
  const visible = native instanceof VisibleState ? native.visibleProperties() : undefined;
  if (isA(ARRAY_COLLECTION))
    return PhpArray.from([[`\0${ARRAY_COLLECTION}\0elements`, visible ?? new PhpArray()]]);
  if (visible && !isA('SplDoublyLinkedList')) return visible;
  if (native || isA('Throwable'))
    throw new NotEvaluated(`Casting ${object.className} to an array is not supported.`);
  return new PhpArray();
}

function mangledName({ name, slot }: StoredProperty): string {
  if (slot?.visibility === 'private') return privateKey(slot.owner, name);
  return slot?.visibility === 'protected' ? `\0*\0${name}` : name;
}

function toObject(value: PhpValue, machine: Machine): PhpObject {
  if (value instanceof PhpObject) return value;
  const object = new PhpObject('stdClass');
  if (value instanceof PhpArray) {
    machine.spend(value.size);
    for (const [key, item] of value) object.properties.set(String(key), item);
  } else if (value !== null) object.properties.set('scalar', value);
  return object;
}
