import { tryEvaluating } from '../errors';
import { OpaqueValue } from '../opaque';
import type { PhpObject } from '../value';
import type { Machine } from './frame';
import { instantiate } from './model/objects';
import type { RuntimeClass, Slot } from './model/runtime-class';

/** An object that the container would build. What the container would inject is opaque. */
export function buildService(service: RuntimeClass, machine: Machine): PhpObject {
  const object = instantiate(service, machine);
  const constructed = runConstructor(service, object, machine);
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
function runConstructor(service: RuntimeClass, object: PhpObject, machine: Machine): boolean {
  const constructor = service.findMethod('__construct');
  if (constructor?.kind !== 'php') return true;
  const parameters = constructor.member.summary.parameters.filter(({ variadic }) => !variadic);
  const needsArguments = parameters.some((parameter) => !parameter.default);
  const args = needsArguments ? parameters.map(({ name }) => injected(service, name)) : [];
  return tryEvaluating(() => machine.callMethod(object, '__construct', args)) !== undefined;
}
