/** Reads what the project's handlers and listeners do. */
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import type { CodeBlock } from '../../setup/code/blocks';
import { writtenAt } from '../../setup/code/variables';
import type { HandlerRegistration, ListenerRegistration } from '../../setup/settings';
import type { JmsType } from '../../type-expression/jms-type';
import { methodResult } from './members';
import { ADDED_KEYS, type Code, codeOf, escape, NEW_TYPE, type Reading, type Variables } from './reading';
import { startReading } from './statements';
import { ANYTHING, EMPTY_ARRAY, type Entries, exactly, ofType, soleOption, tool, type Value } from './values';

export interface HookReading {
  readonly reading: Reading;
  /** What to call it in a sentence. */
  readonly name: string;
  readonly result: Value;
  readonly addedKeys: Entries;
  /** Whether it may add keys that cannot be told. */
  readonly mayAddMore: boolean;
  /** The names that it may give the event's type, and null for leaving it alone. */
  readonly newType: Value;
}

type Registration = HandlerRegistration | ListenerRegistration;

function calleeOf(
  project: Project,
  { className = '', method: name = '', closure }: Registration,
): { code: Code; self: Value; name?: string } | undefined {
  const written = closure && writtenAt(project, closure);
  if (written?.expression.kind === 'closure') {
    const { parameters, returnType, body: statements } = written.expression;
    const owner = written.block.source && found(project.classes.find(written.block.source.name));
    const block = (): CodeBlock => ({ ...written.block, statements });
    return closure && { code: { parameters, returnType, owner, block, location: closure }, self: ANYTHING };
  }
  const info = found(project.classes.find(className));
  const method = info && found(info.findMethod(name));
  return (
    method && {
      code: codeOf(project, method),
      self: exactly(info.name),
      name: `${info.name}::${method.name}()`,
    }
  );
}

function read(
  reading: Reading,
  role: string,
  registration: Registration,
  args: readonly Value[],
): HookReading {
  const callee = calleeOf(reading.project, registration);
  const effects: Variables = new Map([
    [ADDED_KEYS, EMPTY_ARRAY],
    [NEW_TYPE, ofType('null')],
  ]);
  const result = callee
    ? methodResult(reading, callee.code, callee.self, args, effects)
    : escape(reading, args);
  if (reading.code.length === 0) reading.code.push(registration.location);
  const keys = soleOption(effects.get(ADDED_KEYS));
  const isLost = reading.escaped.has('event');
  return {
    reading,
    name: callee?.name ? `the ${role} ${callee.name}` : `a ${role}`,
    result,
    addedKeys: keys?.kind === 'entries' ? keys.entries : new Map(),
    mayAddMore: keys?.kind !== 'entries' || isLost || reading.escaped.has('visitor'),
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
