import { type ClassReference, isName } from '../../php/ast';
import { type ClassInfo, found } from '../../php/class-info';
import { isRelativeClass } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { eachSubtype, implementationOf, isOwnCode, namesSerializer, reachesSerializer } from '../classes';
import type { Call, Frame, Method } from '../frame';
import { libraryCall, libraryObject, untypedCall } from '../libraries/index';
import { isFollowed, isLibraryClass, roleOf } from '../roles';
import { newObject } from '../state';
import { magicMethodValue } from '../values/class-tags';
import { refined, returnValue } from '../values/declared';
import { mapValue, withoutNull } from '../values/either';
import {
  instance,
  isKnown,
  leavesOf,
  NOTHING,
  NULL,
  type ObjectValue,
  singlesOf,
  UNKNOWN,
  type Value,
} from '../values/value';
import { assign } from './assignment';
import { unreadCall } from './escape';
import { referencedClass } from './names';
import { withIdentity } from './properties';

/** The methods of these are built in as far as they matter, and the others lead far away. */
const FRAMEWORK = /^(Symfony|Doctrine|FOS\\RestBundle|JMS\\Serializer|Psr|Twig|Knp|Pagerfanta)\\/;
/** In characters: a method that only returns a name or a constant. */
const SHORT_BODY = 160;

function passesFollowed({ reading }: Frame, call: Call): boolean {
  return call.arguments.some(({ value }) =>
    leavesOf(value).some((leaf) => isFollowed(reading.project, leaf)),
  );
}

function onlyGivesSerializer(project: Project, call: Call, declared: Value): boolean {
  const result = withoutNull(declared);
  return call.arguments.length === 0 && result.kind === 'object' && roleOf(project, result) === 'serializer';
}

/** Whether the body can tell more than the declaration. */
function isWorthReading(
  frame: Frame,
  method: Method,
  self: ObjectValue,
  call: Call,
  declared: Value,
): boolean {
  const { project, followsData } = frame.reading;
  const { body, parameters } = method.summary;
  if (!body || (!frame.reading.followsSerializer && onlyGivesSerializer(project, call, declared)))
    return false;
  if (passesFollowed(frame, call) || (self.id === frame.self?.id && self.id !== undefined)) return true;
  if (!isOwnCode(project, method.source)) return namesSerializer(project, method.owner);
  const results = leavesOf(withoutNull(declared));
  if (namesSerializer(project, method.owner) || results.some((each) => isFollowed(project, each)))
    return true;
  if (call.isResultUnused) return followsData && parameters.some(({ byReference }) => byReference);
  if (followsData && !isKnown(declared)) return true;
  const mayBeNames = results.every(
    (each) => each.kind === 'unknown' || (each.kind === 'plain' && each.type === 'string'),
  );
  const text = method.source.file.text.slice(body.start, body.end);
  if (
    mayBeNames &&
    /['"]|::/.test(text) &&
    (text.length < SHORT_BODY ||
      /group/i.test(method.name + method.owner.name) ||
      (followsData && withoutNull(declared).kind === 'array'))
  )
    return true;
  return results.some(
    (each) =>
      each.kind === 'object' &&
      followsData &&
      !each.of &&
      ['paginator', 'collection'].includes(roleOf(project, each) ?? ''),
  );
}

function isOverridden(
  { reading: { project } }: Frame,
  info: ClassInfo,
  self: ObjectValue,
  { name, summary }: Method,
): boolean {
  if (self.exact || info.summary.final || summary.visibility === 'private') return false;
  for (const each of eachSubtype(project, info.name))
    if (found(each.findMethod(name))?.summary !== summary) return true;
  return false;
}

function declaredCall(
  frame: Frame,
  info: ClassInfo,
  method: Method,
  receiver: ObjectValue,
  call: Call,
): Value {
  const declared = returnValue(frame.reading.project, method, receiver, call);
  if (
    isWorthReading(frame, method, receiver, call, declared) &&
    !isOverridden(frame, info, receiver, method)
  ) {
    const seen = frame.reading.enter(frame, method, withIdentity(frame, receiver), call);
    return refined(seen, declared);
  }
  for (const [position, { byReference }] of method.summary.parameters.entries()) {
    const passed = byReference ? call.arguments[position]?.expression : undefined;
    if (passed) assign(frame, passed, UNKNOWN);
  }
  return unreadCall(frame, call, declared);
}

/** Calls the method that `className` has, on `self`. */
function callIn(frame: Frame, className: string, self: ObjectValue, call: Call): Value {
  const { project } = frame.reading;
  const named = isLibraryClass(className) ? undefined : classNamed(project, className);
  const info = named && (self.exact ? named : implementationOf(project, named));
  const method = info && found(info.findMethod(call.name));
  if (info && method && !FRAMEWORK.test(method.source.name) && !method.owner.builtIn) {
    const value = declaredCall(
      frame,
      info,
      method,
      info === named ? self : { ...self, className: info.name },
      call,
    );
    // A repository's interface may repeat `find()` without saying what it finds.
    return isKnown(value) || method.summary.body ? value : (libraryCall(frame, self, call) ?? value);
  }
  const magic = info && magicMethodValue(project, info, call.name);
  if (magic && isKnown(magic)) return magic;
  return (
    libraryCall(frame, self, call) ??
    unreadCall(
      frame,
      call,
      method && !FRAMEWORK.test(method.source.name) ? returnValue(project, method, self, call) : UNKNOWN,
    )
  );
}

export function methodCall(frame: Frame, receiver: Value, call: Call): Value {
  const callable = singlesOf(withoutNull(receiver)).length > 0 ? withoutNull(receiver) : UNKNOWN;
  const wasReached = frame.state.isReached;
  let isReached = false;
  const value = mapValue(callable, (single) => {
    frame.state.isReached = wasReached;
    const result =
      single.kind === 'object'
        ? callIn(frame, single.className, single, call)
        : single.kind === 'scalar'
          ? NOTHING
          : (untypedCall(frame, call) ?? unreadCall(frame, call));
    isReached ||= frame.state.isReached;
    return result;
  });
  frame.state.isReached = isReached;
  return value;
}

export function staticCall(frame: Frame, reference: ClassReference, call: Call): Value {
  const isOwn = isName(reference) && isRelativeClass(reference.resolved);
  const className =
    (isOwn && reference.resolved === 'static' ? frame.self?.className : undefined) ??
    referencedClass(frame, reference);
  if (className === undefined) return unreadCall(frame, call);
  const self = isOwn && frame.self ? frame.self : instance(className);
  return callIn(frame, className, { ...self, exact: true }, call);
}

export function construction(frame: Frame, written: string | undefined, call: Call): Value {
  if (written === undefined) return unreadCall(frame, call);
  const { project } = frame.reading;
  const info = isLibraryClass(written) ? undefined : classNamed(project, written);
  const className = info?.name ?? written;
  const constructor = info && found(info.findMethod('__construct'));
  const isOwn = !!constructor && !FRAMEWORK.test(constructor.source.name) && !constructor.owner.builtIn;
  const builtIn = libraryObject(frame, className, isOwn ? { ...call, arguments: [] } : call);
  const isRead =
    info &&
    isOwnCode(project, info.summary) &&
    (passesFollowed(frame, call) || reachesSerializer(project, info));
  if (!builtIn && !isRead) return unreadCall(frame, call, { ...instance(className), exact: true });
  const object = builtIn ?? newObject(frame, className);
  if (isOwn) frame.reading.enter(frame, constructor, object, call);
  else if (!builtIn) unreadCall(frame, call, NULL);
  // Whoever gets an event may change what it carries.
  return className.endsWith('Event') ? unreadCall(frame, call, object) : object;
}
