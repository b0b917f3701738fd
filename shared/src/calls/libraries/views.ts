import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { projectConfig } from '../../setup/project-config';
import { projectFact } from '../../setup/project-fact';
import { loadedBlocks } from '../../setup/symfony/configuration';
import { winningOption } from '../../setup/symfony/parameters';
import { serviceClass } from '../../setup/symfony/services';
import { textOf, type ValueNode } from '../../text/value-node';
import { type Call, type Frame, valueAtPosition } from '../frame';
import { roleOf } from '../roles';
import { fieldOf, newObject, setFields } from '../state';
import { castToArray } from '../values/arrays';
import { mapValue } from '../values/either';
import { isTruthy } from '../values/truth';
import {
  type ContextField,
  instance,
  isNullValue,
  NULL,
  type ObjectValue,
  scalar,
  UNKNOWN,
  type Value,
} from '../values/value';
import { contextValues, newContext, noteGroups, VIEW_CONTEXT } from './contexts';
import { newResponse, RESPONSE } from './responses';
import { NOT_SUCCESSFUL, statusIn } from './statuses';

export const VIEW = 'FOS\\RestBundle\\View\\View';
export const VIEW_HANDLER = instance('FOS\\RestBundle\\View\\ViewHandlerInterface');

/** Holds what code sets on the view handler, for the rest of the request. */
const HANDLER_STATE: ObjectValue = { ...VIEW_HANDLER, id: 'view handler' };
const HANDLER_SETTERS = new Map<string, ContextField>([
  ['setexclusionstrategygroups', 'groups'],
  ['setexclusionstrategyversion', 'version'],
  ['setserializenullstrategy', 'serializeNull'],
]);

export function fosRestOption(project: Project, ...names: readonly string[]): ValueNode | undefined {
  const { environment } = projectConfig(project);
  return winningOption(project, environment, loadedBlocks(project, 'fos_rest', environment), names);
}

const ownViewHandler = projectFact((project): { className?: string } => {
  const id = textOf(fosRestOption(project, 'service', 'view_handler'));
  return {
    className:
      id === undefined || id.startsWith('fos_rest.')
        ? undefined
        : classNamed(project, serviceClass(project, id))?.name,
  };
});

function construct(frame: Frame, view: ObjectValue, call: Call): ObjectValue {
  const status = valueAtPosition(call, 1, 'statusCode') ?? NULL;
  return setFields(frame, view, {
    ':data': valueAtPosition(call, 0, 'data') ?? NULL,
    ':code': statusIn(frame, status),
    ':context': newContext(frame, VIEW_CONTEXT),
  });
}

export function newView(frame: Frame, call: Call, className = VIEW): ObjectValue {
  return construct(frame, newObject(frame, className), call);
}

export function redirectView(frame: Frame, call: Call): ObjectValue {
  return newView(frame, { ...call, isOpen: false, arguments: [] });
}

export function viewCall(frame: Frame, view: ObjectValue, call: Call): Value {
  const first = call.arguments[0]?.value ?? NULL;
  switch (call.name) {
    case '__construct':
      return construct(frame, view, call);
    case 'create':
      return newView(frame, call, view.className);
    case 'createredirect':
    case 'createrouteredirect':
      return redirectView(frame, call);
    case 'setdata':
      return setFields(frame, view, { ':data': first });
    case 'setstatuscode':
      return isNullValue(first) ? view : setFields(frame, view, { ':code': statusIn(frame, first) });
    case 'setcontext':
    case 'setserializationcontext':
      return setFields(frame, view, { ':context': first });
    case 'getdata':
      return fieldOf(frame, view, ':data');
    case 'getstatuscode':
      return fieldOf(frame, view, ':code');
    case 'getcontext':
    case 'getserializationcontext':
      return mapValue(fieldOf(frame, view, ':context'), (context) =>
        context.kind === 'unknown' ? instance(VIEW_CONTEXT) : context,
      );
    case 'getresponse':
      return instance(RESPONSE);
    default:
      return call.name.startsWith('set') ? view : UNKNOWN;
  }
}

/** The response that FOSRest's own handler makes of a view. */
function handled(frame: Frame, view: Value): Value {
  const { project } = frame.reading;
  return mapValue(view, (single) => {
    const field = (name: string): Value =>
      single.kind === 'object' ? fieldOf(frame, single, name) : UNKNOWN;
    const content = mapValue(field(':context'), (each) => {
      const own = contextValues(frame, each);
      const orHandlers = (name: ContextField): Value =>
        mapValue(own[name], (value) =>
          isNullValue(value) || (name === 'groups' && isTruthy(value) === 'no')
            ? (frame.state.fields.get(`view handler.${name}`) ?? value)
            : value,
        );
      const context = {
        ...own,
        groups: orHandlers('groups'),
        version: orHandlers('version'),
        serializeNull: orHandlers('serializeNull'),
      };
      return {
        kind: 'serialized',
        data: field(':data'),
        type: NULL,
        context: { ...context, defaults: 'view' },
      };
    });
    const data = field(':data');
    const isForm = data.kind === 'object' && roleOf(project, data) === 'form';
    return newResponse(
      frame,
      content,
      isForm ? NOT_SUCCESSFUL : mapValue(field(':code'), (code) => (isNullValue(code) ? scalar(200n) : code)),
    );
  });
}

/** Hands a view to the application's view handler, which may be one of its own around FOSRest's. */
export function handleView(frame: Frame, view: Value, call: Call): Value {
  const { className } = ownViewHandler(frame.reading.project);
  if (className === undefined || frame.self?.className === className) return handled(frame, view);
  return frame.reading.send(
    frame,
    { ...instance(className), exact: true },
    { ...call, name: 'handle', isOpen: false, arguments: [{ value: view }] },
  );
}

export function viewHandlerCall(frame: Frame, call: Call): Value | undefined {
  const first = call.arguments[0]?.value ?? UNKNOWN;
  if (call.name === 'handle') return handleView(frame, first, call);
  if (call.name === 'createresponse') return handled(frame, first);
  const field = HANDLER_SETTERS.get(call.name);
  if (!field) return undefined;
  frame.reading.initialFields.set(`view handler.${field}`, NULL);
  setFields(frame, HANDLER_STATE, {
    [field]: field === 'groups' ? mapValue(noteGroups(frame, first), castToArray) : first,
  });
  return NULL;
}
