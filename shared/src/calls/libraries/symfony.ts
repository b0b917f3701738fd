import { classNamed } from '../../project/classes/class-named';
import { projectConfig } from '../../setup/project-config';
import { projectFact } from '../../setup/project-fact';
import { loadedBlocks } from '../../setup/symfony/configuration';
import { itemsOf, textOf, valueAt } from '../../text/value-node';
import { roleOf } from '../roles';
import { mapValue } from '../values/either';
import { fieldOf, setFields } from '../state';
import { serviceClass } from '../../setup/symfony/services';
import { type Call, type Frame, valueAtPosition } from '../frame';
import {
  instance,
  NULL,
  type ObjectValue,
  PLAIN,
  plain,
  scalar,
  textIn,
  UNKNOWN,
  type Value,
} from '../values/value';
import { newResponse, RESPONSE } from './responses';
import { NOT_SUCCESSFUL } from './statuses';
import { handleView, newView, redirectView, VIEW_HANDLER } from './views';

const CONTAINER = instance('Psr\\Container\\ContainerInterface');
const DOCTRINE = instance('Doctrine\\Persistence\\ManagerRegistry');
const FORM = 'Symfony\\Component\\Form\\FormInterface';

const SERVICES: readonly (readonly [RegExp, Value])[] = [
  [/^jms_serializer(\.serializer)?$/, instance('JMS\\Serializer\\Serializer')],
  [
    /^jms_serializer\.\w*serialization_context_factory$/,
    instance('JMS\\Serializer\\ContextFactory\\SerializationContextFactoryInterface'),
  ],
  [/^fos_rest\.view_handler$/, VIEW_HANDLER],
  [/^fos_rest\.serializer$/, instance('FOS\\RestBundle\\Serializer\\Serializer')],
  [/^doctrine(\.orm\.\w*entity_manager|_mongodb)?$/, DOCTRINE],
  [/^form\.factory$/, instance('Symfony\\Component\\Form\\FormFactory')],
  [/^knp_paginator$/, instance('Knp\\Component\\Pager\\Paginator')],
];

/** `$container->get($id)` */
export function serviceValue({ reading: { project } }: Frame, call: Call): Value {
  const id = textIn(valueAtPosition(call, 0));
  const known = SERVICES.find(([pattern]) => pattern.test(id ?? ''))?.[1];
  if (known || id === undefined) return known ?? UNKNOWN;
  const className = id.includes('\\') ? id : serviceClass(project, id);
  return className.includes('\\') ? instance(classNamed(project, className)?.name ?? className) : UNKNOWN;
}

/** A property of Symfony's base controllers. */
export function inheritedProperty(name: string): Value | undefined {
  return name === 'container' ? CONTAINER : undefined;
}

/** The class of the users, where every provider under `security` loads the same entity. */
const userClass = projectFact((project): { className?: string } => {
  const providers = loadedBlocks(project, 'security', projectConfig(project).environment)
    .flatMap(({ node }) => itemsOf(valueAt(node, 'providers')))
    .filter((provider) => !valueAt(provider, 'chain'));
  const [name, ...others] = new Set(
    providers.map((provider) => textOf(valueAt(provider, 'entity', 'class'))),
  );
  return { className: name === undefined || others.length > 0 ? undefined : classNamed(project, name)?.name };
});

export function userValue({ reading }: Frame): Value {
  const { className } = userClass(reading.project);
  return className === undefined ? UNKNOWN : instance(className);
}

/** The event with which a listener turns an action's result into a response. */
export function viewEventCall(frame: Frame, event: ObjectValue, call: Call): Value {
  const first = valueAtPosition(call, 0) ?? UNKNOWN;
  if (call.name === 'getcontrollerresult') return fieldOf(frame, event, ':result');
  if (call.name === 'setcontrollerresult') return setFields(frame, event, { ':result': first });
  if (call.name === 'setresponse') return setFields(frame, event, { ':response': first });
  return call.name === 'getrequest' ? instance('Symfony\\Component\\HttpFoundation\\Request') : UNKNOWN;
}

/** A form holds the data that it was created with. */
export function formFactoryCall(call: Call): Value | undefined {
  if (!['create', 'createform', 'createnamed'].includes(call.name)) return undefined;
  const data = valueAtPosition(call, call.name === 'createnamed' ? 2 : 1, 'data');
  return instance(FORM, data?.kind === 'object' ? data : undefined);
}

export function formCall(form: ObjectValue, { name }: Call): Value {
  if (name === 'getdata') return form.of ?? UNKNOWN;
  if (name === 'geterrors') return instance(FORM);
  return ['submit', 'handlerequest'].includes(name) ? form : name.startsWith('is') ? plain('bool') : UNKNOWN;
}

/** The response of another action. What listeners make of any other result is not followed. */
function forwarded(frame: Frame, call: Call): Value {
  const { project } = frame.reading;
  const [className = '', name = '__invoke'] = textIn(valueAtPosition(call, 0))?.split('::') ?? [];
  const target = classNamed(project, className);
  const attributes = valueAtPosition(call, 1);
  const named =
    attributes?.kind === 'array'
      ? attributes.entries.flatMap(({ key, value }) => (key ? [{ name: key, value }] : []))
      : [];
  const result =
    target &&
    frame.reading.send(
      frame,
      { ...instance(target.name), exact: true },
      { ...call, name: name.toLowerCase(), arguments: named, isOpen: true },
    );
  return mapValue(result ?? UNKNOWN, (each) =>
    roleOf(project, each) === 'response' ? each : instance(RESPONSE),
  );
}

/** What a controller inherits from Symfony and FOSRest. */
export function controllerCall(frame: Frame, call: Call): Value | undefined {
  switch (call.name) {
    case 'view':
      return newView(frame, call);
    case 'redirectview':
    case 'routeredirectview':
      return redirectView(frame, call);
    case 'handleview':
      return handleView(frame, valueAtPosition(call, 0, 'view') ?? UNKNOWN, call);
    case 'getviewhandler':
      return VIEW_HANDLER;
    case 'json':
      return newResponse(frame, valueAtPosition(call, 0, 'data') ?? NULL, valueAtPosition(call, 1, 'status'));
    case 'render':
    case 'renderform':
    case 'stream':
    case 'file':
      return newResponse(frame, PLAIN, scalar(200n));
    case 'redirect':
    case 'redirecttoroute':
      return newResponse(frame, NULL, NOT_SUCCESSFUL);
    case 'forward':
      return forwarded(frame, call);
    case 'get':
      return serviceValue(frame, call);
    case 'getdoctrine':
      return DOCTRINE;
    case 'getuser':
      return userValue(frame);
    case 'isgranted':
      return plain('bool');
    case 'generateurl':
    case 'renderview':
    case 'getparameter':
      return PLAIN;
    default:
      return call.name === 'createform' ? formFactoryCall(call) : undefined;
  }
}
