import type { PropertyMetadata } from '../../metadata/model';
import type { PhpObject, PhpValue } from '../../runtime/value';
import { evaluateFor } from '../conditions';
import { isJmsError } from '../exceptions';
import { onObject } from '../hooks';
import { ACCESSOR, readField } from '../property-access';
import type { Serialization } from '../run';

/** What a property, getter or expression yields; undefined when it is not initialized. */
export function propertyValue(
  run: Serialization,
  object: PhpObject,
  property: PropertyMetadata,
): PhpValue | undefined {
  const { interpreter } = run.env;
  const { source, getter } = property;
  if (source.kind === 'static') return source.value;
  return onObject(run.env, object, () => {
    try {
      if (source.kind === 'expression') return evaluateFor(run, source.expression, property, object);
      if (getter !== undefined) return interpreter.callMethod(object, getter, [], ACCESSOR);
      return readField(interpreter, object, property);
    } catch (error) {
      if (isJmsError(interpreter, error, 'UninitializedPropertyException')) return undefined;
      throw error;
    }
  });
}
