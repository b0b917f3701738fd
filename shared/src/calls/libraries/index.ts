import { classNamed } from '../../project/classes/class-named';
import { type Call, type Frame, valueAtPosition } from '../frame';
import { roleOf, roleOfClass } from '../roles';
import { instance, type ObjectValue, PLAIN, plain, UNKNOWN, type Value } from '../values/value';
import { contextCall, JMS_CONTEXT, newContext, noteGroups } from './contexts';
import { collectionCall, pagedItem } from './collections';
import { managerCall, queryCall, repositoryCall } from './doctrine';
import { constructedResponse, responseCall } from './responses';
import { builderCall, isSerializerCall, serializerCall } from './serializer';
import { controllerCall, formCall, formFactoryCall, serviceValue, userValue, viewEventCall } from './symfony';
import { newView, viewCall, viewHandlerCall } from './views';

const CONTROLLER_BASE = /^(Symfony|FOS\\RestBundle)\\.*Controller(Trait)?$/;

function isController({ reading }: Frame, { className }: ObjectValue): boolean {
  const info = classNamed(reading.project, className);
  for (let each = info; each; each = each.parent) {
    const { parent, traits } = each.summary;
    if ([parent, ...traits].some((name) => name && CONTROLLER_BASE.test(name.resolved))) return true;
  }
  // The base controller of a package that is not installed.
  return info?.unreadable.some((name) => name.endsWith('Controller')) ?? false;
}

/** A cache and a transaction return what their callback does. */
function callbackResult(frame: Frame, { className }: ObjectValue, call: Call): Value | undefined {
  const callback = call.arguments.find(({ value }) => value.kind === 'closure')?.value;
  const returnsIt = className.includes('\\Cache\\')
    ? call.name === 'get'
    : /^(wrapintransaction|transactional)$/.test(call.name);
  return returnsIt && callback?.kind === 'closure' ? callback.call(frame, []) : undefined;
}

/** `new` of a library class or a subclass. */
export function libraryObject(frame: Frame, className: string, call: Call): ObjectValue | undefined {
  switch (roleOfClass(frame.reading.project, className)) {
    case 'context':
    case 'view-context':
      return newContext(frame, className);
    case 'view':
      return newView(frame, call, className);
    case 'response':
      return constructedResponse(frame, className, call);
    case 'collection':
    case 'paginator': {
      // Items that are added later are not followed, so an empty start says nothing.
      const source = valueAtPosition(call, 0);
      const isEmpty = !source || (source.kind === 'array' && source.entries.length === 0 && !source.rest);
      return { ...instance(className, isEmpty ? undefined : pagedItem(frame, source)), exact: true };
    }
    default:
      return undefined;
  }
}

/** A method of a library class, or one that a class inherits from it. Undefined where it is not built in. */
export function libraryCall(frame: Frame, object: ObjectValue, call: Call): Value | undefined {
  switch (roleOf(frame.reading.project, object)) {
    case 'serializer':
    case 'view-serializer':
      return serializerCall(frame, call, object);
    case 'builder':
      return builderCall(frame, object, call);
    case 'context':
    case 'view-context':
      return contextCall(frame, object, call);
    case 'context-factory':
      return newContext(frame, JMS_CONTEXT, true);
    case 'view':
      return viewCall(frame, object, call);
    case 'view-handler':
      return viewHandlerCall(frame, call);
    case 'response':
      return responseCall(frame, object, call);
    case 'request':
      // Attributes may hold objects, and are read through the same methods as the query.
      return /attributes|files|session/i.test(frame.file.text.slice(call.location.start, call.location.end))
        ? UNKNOWN
        : call.name === 'getint'
          ? plain('int')
          : PLAIN;
    case 'container':
      return call.name === 'get' ? serviceValue(frame, call) : PLAIN;
    case 'form':
      return formCall(object, call);
    case 'form-factory':
      return formFactoryCall(call);
    case 'view-event':
      return viewEventCall(frame, object, call);
    case 'security':
      return call.name === 'getuser' ? userValue(frame) : call.name === 'gettoken' ? object : PLAIN;
    case 'manager':
      return managerCall(frame, object, call) ?? callbackResult(frame, object, call);
    case 'repository':
      return repositoryCall(frame, object, call);
    case 'query':
      return queryCall(frame, object, call);
    case 'collection':
    case 'paginator':
      return collectionCall(frame, object, call);
    case 'pager':
      return instance(
        'Knp\\Component\\Pager\\Pagination\\PaginationInterface',
        pagedItem(frame, valueAtPosition(call, 0) ?? UNKNOWN),
      );
    case undefined:
      if (object.className.startsWith('DateTime') && /^(format|gettimestamp)$/.test(call.name)) return PLAIN;
      if (/^get(status)?code$/.test(call.name) && frame.isInCatch) return plain('int');
      return isController(frame, object) ? controllerCall(frame, call) : callbackResult(frame, object, call);
  }
}

/** A call on a value of unknown type, where its name and arguments tell what it is. */
export function untypedCall(frame: Frame, call: Call): Value | undefined {
  const first = valueAtPosition(call, 0) ?? UNKNOWN;
  if (isSerializerCall(frame, call)) return serializerCall(frame, call);
  if (call.name === 'handle' && first.kind === 'object' && roleOf(frame.reading.project, first) === 'view')
    return viewHandlerCall(frame, call);
  if (call.name === 'getrepository' && first.kind === 'text') return managerCall(frame, instance(''), call);
  if (call.name === 'get' && first.kind === 'text' && /^(jms_serializer|fos_rest)\b/.test(first.string.text))
    return serviceValue(frame, call);
  if (/serializationcontext$/.test(call.name)) return instance(JMS_CONTEXT);
  if (
    /^(setgroups|addgroups?)$/.test(call.name) &&
    /->getContext\(\)/.test(frame.file.text.slice(call.location.start, call.location.end))
  )
    noteGroups(frame, first);
  return undefined;
}
