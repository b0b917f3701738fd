/** Reads and writes a mapped property itself, past its accessors. */
import type { PropertyMetadata } from '../metadata/model';
import { PhpThrow } from '../runtime/errors';
import type { Caller } from '../runtime/evaluator/engine';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import { Property } from '../runtime/evaluator/model/properties';
import { StaticProperty } from '../runtime/evaluator/model/static-properties';
import type { PhpObject, PhpValue } from '../runtime/value';

/** Where JMS calls getters and setters from. */
export const ACCESSOR: Caller = {
  scope: 'JMS\\Serializer\\Accessor\\DefaultAccessorStrategy',
  strictTypes: true,
};

function staticProperty(
  interpreter: Interpreter,
  { source, className, name }: PropertyMetadata,
): StaticProperty | undefined {
  if (source.kind !== 'property' || !source.property.summary.static) return undefined;
  return new StaticProperty(
    interpreter.classes.require(className),
    name,
    interpreter.frameFor({ scope: className }),
  );
}

/** Undefined when it is not initialized. */
export function readField(
  interpreter: Interpreter,
  object: PhpObject,
  property: PropertyMetadata,
): PhpValue | undefined {
  const { name, className } = property;
  const shared = staticProperty(interpreter, property);
  if (shared) return shared.read();
  if (interpreter.isA(object.className, className) !== 'no')
    return interpreter.readProperty(object, name, className);
  // JMS does not check that an object is of the mapped class; it reads it as that class's code would.
  try {
    return new Property(object, name, interpreter.frameFor({ scope: className })).read();
  } catch (error) {
    if (error instanceof PhpThrow && error.message.endsWith('before initialization')) return undefined;
    throw error;
  }
}

/** JMS's own files declare `strict_types`, so nothing is coerced on the way in. */
export function writeField(
  interpreter: Interpreter,
  object: PhpObject,
  property: PropertyMetadata,
  value: PhpValue,
): void {
  const shared = staticProperty(interpreter, property);
  if (shared) shared.write(value);
  else interpreter.writeProperty(object, property.name, value, property.className, true);
}
