import { PhpObject, type PhpValue } from '../../runtime/value';
import { argumentError } from '../exceptions';
import type { Run } from '../run';

/** The object that a handler's method takes after the visitor, or PHP's error for anything else. */
export function requireSubject(
  run: Run,
  data: PhpValue,
  method: string,
  name: string,
  type: string,
): PhpObject {
  if (data instanceof PhpObject && run.env.interpreter.isInstance(data, type)) return data;
  throw argumentError({ method, position: 2, name, type }, data);
}
