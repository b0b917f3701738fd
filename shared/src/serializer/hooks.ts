/** Calls the code that hooks into a walk: handlers, listeners and lifecycle callbacks. */
import type { Callback } from '../metadata/model';
import { NotEvaluated, PhpThrow } from '../runtime/errors';
import type { PhpObject, PhpValue } from '../runtime/value';
import { typesServedBy } from '../setup/built-in-handlers';
import type { Location } from '../text/span';
import type { JmsType } from '../type-expression/jms-type';
import { savepoint } from './savepoint';
import { isJmsError } from './exceptions';
import type { Environment, EventName, Listener, Run, SerializerEvent, TypeHandler } from './run';

export function handlerFor({ env, direction, format }: Run, typeName: string): TypeHandler | undefined {
  return env.handlers.findLast(
    (handler) =>
      handler[direction] && handler.types.includes(typeName) && (handler.format ?? format) === format,
  );
}

/** JMS's own handlers serve every format, unlike the project's. */
function noteAssumedHandler({ env }: Run, { format }: TypeHandler, typeName: string): void {
  const assumed = env.settings.assumedHandlers.find((handler) => typesServedBy(handler).includes(typeName));
  if (!assumed || format !== undefined) return;
  env.notes.add({
    kind: 'info',
    message: `The builder is not seen to register JMS's ${assumed}. Code that is not followed may do so, so it is used.`,
  });
}

/** The handler's result; undefined if there is none, or it throws `SkipHandlerException`. */
export function handle(run: Run, data: PhpValue, type: JmsType): PhpValue | undefined {
  const handler = handlerFor(run, type.name);
  if (handler) noteAssumedHandler(run, handler, type.name);
  try {
    return run.direction === 'serialize'
      ? handler?.serialize?.(run, data, type)
      : handler?.deserialize?.(run, data, type);
  } catch (error) {
    if (isJmsError(run.env.interpreter, error, 'SkipHandlerException')) return undefined;
    throw error;
  }
}

/** Runs an object's code. Once other code of it was left out, an exception may be a mere consequence of that. */
export function onObject<Result>(env: Environment, object: PhpValue, action: () => Result): Result {
  try {
    return env.trial.watchCode(() => env.interpreter.withOwnBudget(action));
  } catch (error) {
    if (!(error instanceof PhpThrow && env.notes.mayLackCode(object))) throw error;
    throw new NotEvaluated(
      `it fails on an object that is not fully computed (${error.message})`,
      error.location,
    );
  }
}

/** If the code cannot be run to its end, the walk goes on from where it was, with a note. */
function attempt(
  run: Run,
  subject: string,
  object: PhpValue,
  at: Location | undefined,
  code: () => void,
): void {
  const rollBack = savepoint(run);
  try {
    onObject(run.env, object, code);
  } catch (error) {
    if (error instanceof PhpThrow) error.location ??= at;
    if (!(error instanceof NotEvaluated)) throw error;
    rollBack();
    run.env.notes.notEvaluated(subject, error, at);
    run.env.notes.markIncomplete(object);
  }
}

export function runCallbacks(run: Run, callbacks: readonly Callback[], object: PhpObject): void {
  for (const { className, method, location } of callbacks) {
    attempt(run, `The callback ${className}::${method}()`, object, location, () => {
      run.env.interpreter.invokeMethod(object, className, method);
    });
  }
}

function concerns(listener: Listener, { name, className, data, run }: SerializerEvent): boolean {
  const { forClass = className, format = run.format, forInterface } = listener;
  if (forClass !== className || format !== run.format) return false;
  return (
    !forInterface ||
    (name !== 'serializer.pre_deserialize' && run.env.interpreter.isInstance(data, forInterface))
  );
}

/** Returns the event as the listeners leave it. */
export function dispatch(
  run: Run,
  name: EventName,
  data: PhpValue,
  type: JmsType,
  className = type.name,
): SerializerEvent {
  const event = { name, run, className, type, data, stopped: false };
  for (const listener of run.env.listeners) {
    if (listener.event !== name || event.stopped) continue;
    attempt(run, `A listener of ${name}`, data, listener.location, () => {
      if (concerns(listener, event)) listener.notify(event);
    });
  }
  return event;
}
