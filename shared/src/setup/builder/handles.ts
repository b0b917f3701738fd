import type { Expression } from '../../php/ast';
import { argumentOf } from '../code/blocks';
import type { Call } from '../code/callees';
import type { BuilderTrace, Part } from './trace';

const HATEOAS = 'Hateoas\\HateoasBuilder';
export const CREATED_PARTS = new Map<string, Part>([
  ['JMS\\Serializer\\SerializerBuilder', 'builder'],
  [HATEOAS, 'builder'],
  ['JMS\\Serializer\\Handler\\HandlerRegistry', 'handler'],
  ['JMS\\Serializer\\EventDispatcher\\EventDispatcher', 'listener'],
]);
const GIVEN_PARTS = [
  ['handler', 'handlerRegistry'],
  ['listener', 'eventDispatcher'],
] as const;

/** A builder, a registry or a dispatcher. The latter two join a builder's trace when they are given to it. */
export interface Handle {
  readonly part: Part;
  trace: BuilderTrace;
}

export type Creation = Expression & Pick<Call, 'arguments'>;

/** For a handle that gets into code which is not followed. */
export function release(handle: Handle | undefined): undefined {
  handle?.trace.openParts.add(handle.part);
}

function adopt(trace: BuilderTrace, part: Part, handle: Handle | undefined): void {
  trace.givenParts.add(part);
  if (!handle || handle.trace.openParts.size > 0) trace.openParts.add(part);
  if (!handle) return;
  trace.steps.push(...handle.trace.steps);
  for (const block of handle.trace.blocks) trace.passThrough(block);
  handle.trace = trace;
}

/** What `new` or `create()` yields. Hateoas's builder goes on with the trace of the one that it wraps. */
export function createdHandle(
  trace: BuilderTrace,
  creation: Creation,
  className: string,
  given: ReadonlyMap<Expression, Handle | undefined>,
): Handle | undefined {
  const part = CREATED_PARTS.get(className);
  if (!part) return void given.forEach(release);
  const [first] = given.values();
  if (className === HATEOAS) {
    const handle = first ?? { part, trace };
    handle.trace.isHateoas = true;
    if (!first && given.size > 0) release(handle);
    return handle;
  }
  for (const [position, [givenPart, name]] of GIVEN_PARTS.entries()) {
    const argument = argumentOf(creation, position, name);
    if (argument && argument.kind !== 'scalar') adopt(trace, givenPart, given.get(argument));
  }
  return { part, trace };
}
