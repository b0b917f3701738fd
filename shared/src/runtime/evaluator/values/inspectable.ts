import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { known } from '../../opaque';
import { PhpArray, type PhpValue } from '../../value';

const MAX_NESTING = 600;

/** Arrays that have passed, which is for good: one that was read as a value never changes again. */
const passed = new WeakSet<PhpArray>();

/** For a value that native code is about to look into: nothing in it is opaque. */
export function inspectable(value: PhpValue, host: Host, depth = 0): PhpValue {
  if (!(value instanceof PhpArray)) return known(value);
  if (passed.has(value)) return value;
  if (depth > MAX_NESTING) throw new NotEvaluated('This array is nested too deeply.');
  host.spend(Math.floor(value.size / 16));
  for (const [, item] of value) if (typeof item === 'object') inspectable(item, host, depth + 1);
  passed.add(value);
  return value;
}
