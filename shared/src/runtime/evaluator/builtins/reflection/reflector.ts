import { NotEvaluated, PhpThrow } from '../../../errors';
import { method } from '../../../library/define';
import type { NativeCall } from '../../../native';
import { PhpObject } from '../../../value';
import { callerOf } from '../../calls/callee';
import type { RuntimeClass } from '../../model/runtime-class';
import { existingClass } from '../introspection';

/** A reflector keeps what it reflects in its `name` and `class` properties, as PHP's do. */
export function reflector(className: string, name: string, owner?: string): PhpObject {
  const object = new PhpObject(className);
  reflect(object, name, owner);
  return object;
}

export function reflect(self: PhpObject, name: string, owner?: string): null {
  self.properties.set('name', name);
  if (owner !== undefined) self.properties.set('class', owner);
  return null;
}

export function nameIn(self: PhpObject, property: 'name' | 'class'): string {
  const value = self.properties.get(property);
  if (typeof value !== 'string') throw new NotEvaluated(`This ${self.className} was not constructed.`);
  return value;
}

export function classToReflect(subject: PhpObject | string, call: NativeCall): RuntimeClass {
  const runtimeClass = existingClass(subject, callerOf(call).machine);
  if (!runtimeClass) throw new PhpThrow('ReflectionException', `Class "${subject}" does not exist`);
  return runtimeClass;
}

/** The class that a reflector is of, or that declares its member. */
export function reflected(self: PhpObject, call: NativeCall): RuntimeClass {
  return classToReflect(nameIn(self, self.properties.has('class') ? 'class' : 'name'), call);
}

export const getName = method('getName', {}, (self) => nameIn(self, 'name'));
