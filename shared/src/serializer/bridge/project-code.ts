/** The handlers and listeners that the project registers, run by the evaluator. */
import { found } from '../../php/class-info';
import { blaming, NotEvaluated } from '../../runtime/errors';
import { known, OpaqueValue } from '../../runtime/opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import type { HandlerRegistration, ListenerRegistration } from '../../setup/settings';
import type { JmsType } from '../../type-expression/jms-type';
import { callbackError } from '../exceptions';
import type { Environment, Listener, Run, TypeHandler } from '../run';
import { typeToPhp } from '../type-arrays';
import { contextObject } from './context';
import { eventObject } from './events';
import { givenClosure, givenObject } from './given-objects';
import { withoutOpaque } from './opaque-results';
import { visitorObject } from './visitors';

type Registration = HandlerRegistration | ListenerRegistration;

/** JMS finds out only at the first call that a subscription names no public method. */
function requireCallable({ interpreter, project }: Environment, service: PhpObject, method: string): void {
  if (interpreter.isCallable(PhpArray.list([service, method]))) return;
  const info = found(project.classes.find(service.className));
  const hidden = info && found(info.findMethod(method));
  const reason = hidden
    ? `cannot access ${hidden.summary.visibility} method ${service.className}::${method}()`
    : `class ${service.className} does not have a method "${method}"`;
  throw callbackError(reason);
}

function call(env: Environment, registration: Registration, args: readonly PhpValue[]): PhpValue {
  const { method, closure, location } = registration;
  return blaming(location, () => {
    const [target, name] = closure
      ? [givenClosure(env, closure), '__invoke']
      : [givenObject(env, registration), method];
    if (!(target instanceof PhpObject) || name === undefined)
      throw new NotEvaluated('its code cannot be found');
    requireCallable(env, target, name);
    const run = (): PhpValue => env.interpreter.callMethod(target, name, args, { strictTypes: true });
    return known(env.trial.watchCode(() => env.interpreter.withOwnBudget(run), true));
  });
}

export function projectHandler(registration: HandlerRegistration): TypeHandler {
  const handle = (run: Run, data: PhpValue, type: JmsType): PhpValue => {
    // Which keys its code looks at is not followed.
    if (run.direction === 'deserialize') run.reader.consume(data);
    return withoutOpaque(
      run,
      call(run.env, registration, [visitorObject(run), data, typeToPhp(type), contextObject(run)]),
    );
  };
  return { types: [registration.type], format: registration.format, [registration.direction]: handle };
}

export function projectListener(registration: ListenerRegistration): Listener {
  return {
    ...registration,
    notify(event) {
      const { run, name, className } = event;
      const dispatcher = new OpaqueValue('it needs the event dispatcher');
      call(run.env, registration, [eventObject(event), name, className, run.format, dispatcher]);
    },
  };
}
