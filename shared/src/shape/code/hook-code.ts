/** Reads what the project's handlers and listeners do. */
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import type { HandlerRegistration, ListenerRegistration } from '../../setup/settings';
import type { JmsType } from '../../type-expression/jms-type';
import { methodResult } from './members';
import { ADDED_KEYS, escape, NEW_TYPE, type Reading, type Variables } from './reading';
import { startReading } from './statements';
import { ANYTHING, EMPTY_ARRAY, type Entries, exactly, ofType, soleOption, tool, type Value } from './values';

export interface HookReading {
  readonly reading: Reading;
  /** What to call it in a sentence. */
  readonly name: string;
  readonly result: Value;
  /** Undefined where it may add keys that cannot be told. */
  readonly addedKeys: Entries | undefined;
  /** The names that it may give the event's type, and null for leaving it alone. */
  readonly newType: Value;
}

function read(
  reading: Reading,
  role: string,
  { className, method: methodName, location }: HandlerRegistration | ListenerRegistration,
  args: readonly Value[],
): HookReading {
  const info = className === undefined ? undefined : found(reading.project.classes.find(className));
  const method = methodName === undefined ? undefined : info && found(info.findMethod(methodName));
  const effects: Variables = new Map([
    [ADDED_KEYS, EMPTY_ARRAY],
    [NEW_TYPE, ofType('null')],
  ]);
  const result =
    info && method ? methodResult(reading, method, exactly(info.name), args, effects) : escape(reading, args);
  if (reading.code.length === 0) reading.code.push(location);
  const keys = soleOption(effects.get(ADDED_KEYS));
  const isLost = reading.escaped.has('event');
  return {
    reading,
    name: method ? `the ${role} ${className}::${method.name}()` : `a ${role}`,
    result,
    addedKeys:
      keys?.kind === 'entries' && !isLost && !reading.escaped.has('visitor') ? keys.entries : undefined,
    newType: (!isLost && effects.get(NEW_TYPE)) || ANYTHING,
  };
}

export function readHandler(
  project: Project,
  handler: HandlerRegistration,
  type: JmsType,
  subject: Value,
): HookReading {
  const args = [tool('visitor'), subject, tool('type'), tool('context')];
  return read(startReading(project, subject, type), 'handler', handler, args);
}

export function readListener(project: Project, listener: ListenerRegistration, subject: Value): HookReading {
  return read(startReading(project, subject), 'listener', listener, [tool('event')]);
}
