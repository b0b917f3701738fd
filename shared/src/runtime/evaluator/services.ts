import type { Parameter } from '../../php/ast';
import { tryEvaluating } from '../errors';
import { OpaqueValue } from '../opaque';
import type { PhpObject } from '../value';
import { boundMethod } from './calls/methods';
import { Frame, type Machine } from './frame';
import { instantiate } from './model/objects';
import type { RuntimeClass, Slot } from './model/runtime-class';

/** Whether the application may pass a value for an optional parameter of a constructor. */
export type MayBeGiven = (parameter: Parameter, position: number) => boolean;

/** An object that the container would build. What the container would inject is opaque. */
export function buildService(service: RuntimeClass, mayBeGiven: MayBeGiven, machine: Machine): PhpObject {
  const object = instantiate(service, machine);
  const constructed = runConstructor(service, object, mayBeGiven, machine);
  for (const slot of service.slots.values()) {
    const value = object.properties.get(slot.key);
    if (value === undefined || !constructed || (value === null && hasSetter(service, slot))) {
      object.properties.set(slot.key, injected(service, slot.name));
    }
  }
  return object;
}

function injected(service: RuntimeClass, name: string): OpaqueValue {
  return new OpaqueValue(`$${name} of ${service.name} is set up by the application.`);
}

function hasSetter(service: RuntimeClass, slot: Slot): boolean {
  return service.findMethod(`set${slot.name}`) !== undefined;
}

/** False when it could not run to its end, so that any property may differ. */
function runConstructor(
  service: RuntimeClass,
  object: PhpObject,
  mayBeGiven: MayBeGiven,
  machine: Machine,
): boolean {
  const constructor = service.findMethod('__construct');
  if (constructor?.kind !== 'php') return true;
  const parameters = constructor.member.summary.parameters.filter(({ variadic }) => !variadic);
  const needsArguments = parameters.some((parameter) => !parameter.default);
  const named = new Map(
    parameters
      .filter((parameter, position) => needsArguments || mayBeGiven(parameter, position))
      .map(({ name }) => [name, injected(service, name)]),
  );
  const callee = boundMethod(constructor, { calledClass: service, object }, machine);
  return tryEvaluating(() => callee.call({ positional: [], named }, new Frame(machine, {}))) !== undefined;
}
