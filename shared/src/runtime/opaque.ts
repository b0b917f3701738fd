import { NotEvaluated } from './errors';
import { PhpObject, type PhpValue } from './value';

/**
 * Stands for a value that is not known, such as a service. It can be stored and passed on; any other use
 * throws `NotEvaluated`, and so does reading its `className`, `properties` or `native`.
 */
export class OpaqueValue extends PhpObject {
  constructor(readonly reason: string) {
    super('');
    for (const field of ['className', 'properties', 'native']) {
      Object.defineProperty(this, field, { get: () => known(this), enumerable: false });
    }
  }
}

/** The value itself, unless it is opaque. */
export function known<Value extends PhpValue | undefined>(value: Value): Value {
  if (value instanceof OpaqueValue) throw new NotEvaluated(value.reason);
  return value;
}
