import { PhpThrow } from '../../errors';
import { PhpObject, type PhpValue } from '../../value';
import type { Machine } from '../frame';
import { instantiate } from '../model/objects';

/** What `throw $value` throws. */
export function toThrow(value: PhpValue, machine: Machine): PhpThrow {
  if (!(value instanceof PhpObject)) return new PhpThrow('Error', 'Can only throw objects');
  if (!machine.isInstance(value, 'Throwable'))
    return new PhpThrow('Error', 'Cannot throw objects that do not implement Throwable');
  const thrown = new PhpThrow(value.className, machine.stringify(value.properties.get('message') ?? ''));
  thrown.object = value;
  return thrown;
}

/** The object that `catch` binds, which is made only now for an error of the engine or of native code. */
export function thrownObject(thrown: PhpThrow, machine: Machine): PhpObject {
  if (!thrown.object) {
    thrown.object = instantiate(machine.classes.named(thrown.className), machine);
    thrown.object.properties.set('message', thrown.message);
  }
  return thrown.object;
}

/** An exception that a `finally` block throws carries the one that it replaces. */
export function chainPrevious(thrown: PhpThrow, replaced: PhpThrow, machine: Machine): void {
  const [object, previous] = [thrownObject(thrown, machine), thrownObject(replaced, machine)];
  if (object !== previous && object.properties.get('previous') === null)
    object.properties.set('previous', previous);
}
