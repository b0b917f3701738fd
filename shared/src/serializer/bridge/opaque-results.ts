import { NotEvaluated } from '../../runtime/errors';
import { OpaqueValue } from '../../runtime/opaque';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { PLACEHOLDER } from '../notes';
import { describeProperty, placeOf } from '../properties';
import type { Run } from '../run';

const DEEPEST_ARRAY = 512;

/** Puts a placeholder wherever project code passed on a value that is not known, such as a service's. */
export function withoutOpaque(run: Run, value: PhpValue, depth = 0): PhpValue {
  if (value instanceof OpaqueValue) {
    const { property } = run.trail;
    const subject = `Part of ${property ? describeProperty(property) : 'the value'}`;
    const cause = new NotEvaluated(value.reason);
    if (run.direction === 'deserialize') return run.env.notes.unfilled(subject, cause, placeOf(property));
    run.env.notes.notEvaluated(subject, cause, placeOf(property));
    return PLACEHOLDER;
  }
  if (!(value instanceof PhpArray)) return value;
  if (depth > DEEPEST_ARRAY) throw new NotEvaluated('the result is nested too deeply');
  run.env.interpreter.spend(value.size);
  let result = value;
  for (const [key, item] of value) {
    const replaced = withoutOpaque(run, item, depth + 1);
    if (Object.is(replaced, item)) continue;
    if (result === value) result = value.copy();
    result.set(key, replaced);
  }
  return result;
}
