import { found } from '../../../php/class-info';
import type { PhpObject } from '../../value';
import type { RuntimeClass } from '../model/runtime-class';
import { enumMethod } from './enums';

/** An ancestor's private method counts only when an object is asked. */
export function hasMethod(owner: RuntimeClass, name: string, object?: PhpObject): boolean {
  const method = owner.findMethod(name) ?? enumMethod(owner, name);
  if (!method) owner.requireComplete(`${name}()`);
  if (method?.kind !== 'php') return method !== undefined;
  return object !== undefined || method.owner === owner || method.member.summary.visibility !== 'private';
}

export function hasProperty(owner: RuntimeClass, name: string, object?: PhpObject): boolean {
  const member = owner.info && found(owner.info.findProperty(name));
  if (member) return member.owner.name === owner.name || member.summary.visibility !== 'private';
  if (owner.slots.has(name) || object?.properties.has(name)) return true;
  owner.requireComplete(`$${name}`);
  return false;
}
