import type { Call, Frame } from '../frame';
import { isFollowed } from '../roles';
import { fieldKey } from '../state';
import { anyOf } from '../values/either';
import { leavesOf, UNKNOWN, type Value } from '../values/value';

/** Code that is not read gets the value, and may change the views and contexts in it. */
export function escape(frame: Frame, value: Value): void {
  const { fields } = frame.state;
  for (const leaf of leavesOf(value)) {
    if (leaf.kind !== 'object' || leaf.id === undefined || !isFollowed(frame.reading.project, leaf)) continue;
    const prefix = fieldKey(leaf, '');
    for (const [key, held] of new Map([...frame.reading.initialFields, ...fields])) {
      // A response keeps the body that it has: others add headers and cookies.
      if (!key.startsWith(prefix) || held === UNKNOWN || /:(content|status)$/.test(key)) continue;
      // The groups most likely stay, which is worth showing beside the unknown.
      fields.set(key, key.endsWith(':groups') ? anyOf([held, UNKNOWN]) : UNKNOWN);
      escape(frame, held);
    }
  }
}

/** A call of code that is not read. */
export function unreadCall(frame: Frame, call: Call, result: Value = UNKNOWN): Value {
  for (const { value } of call.arguments) escape(frame, value);
  return result;
}
