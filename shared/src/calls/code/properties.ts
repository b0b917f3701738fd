import { type ClassInfo, found, type Member } from '../../php/class-info';
import type { PropertySummary } from '../../php/summary';
import { classNamed } from '../../project/classes/class-named';
import { locate } from '../../text/span';
import { isOwnCode, withAncestorsAndTraits, reachesSerializer } from '../classes';
import { type Frame, type Method, newFrame } from '../frame';
import { inheritedProperty } from '../libraries/symfony';
import { isFollowed, roleOf } from '../roles';
import { fieldKey, knownField } from '../state';
import { parameterValue, propertyValue, refined } from '../values/declared';
import { anyOf, mapValue, withoutNull } from '../values/either';
import { isNullValue, NULL, type ObjectValue, PLAIN, singlesOf, UNKNOWN, type Value } from '../values/value';

/** The id of the object whose method a reading starts from. */
export const ENTRY_ID = 'this';
/** Methods that the container or a listener may call before an action. */
const PREPARES = /^(set|init|configure|inject|autowire|pre|before|on[A-Z]|with)/;

/** A service is one object, so its fields can be followed although nobody saw it being made. */
export function withIdentity({ reading }: Frame, object: ObjectValue): ObjectValue {
  const info = object.id === undefined ? classNamed(reading.project, object.className) : undefined;
  const isService =
    info && isOwnCode(reading.project, info.summary) && reachesSerializer(reading.project, info);
  return isService && !roleOf(reading.project, object) ? { ...object, id: info.name } : object;
}

function writersOf(info: ClassInfo, name: string): Method[] {
  const write = new RegExp(String.raw`(?:\$this->|::\$)${name}\s*(?:\[[^;=]*\]\s*)?(?:\.|\+|\?\?)?=[^=>]`);
  return withAncestorsAndTraits(info)
    .flatMap(({ ownMethods }) => ownMethods)
    .filter(
      ({ summary: { body }, source }) => body && write.test(source.file.text.slice(body.start, body.end)),
    );
}

function defaultOf(
  frame: Frame,
  { summary, source, owner }: Member<PropertySummary>,
  self: ObjectValue,
): Value {
  const scope = newFrame({ reading: frame.reading, file: source.file, owner, self });
  return summary.default ? frame.reading.evaluate(scope, summary.default) : NULL;
}

/** Reads the constructor, with what the container may pass, and keeps the fields that it leaves. */
function construct(frame: Frame, info: ClassInfo, self: ObjectValue): void {
  const { reading } = frame;
  const constructor = found(info.findMethod('__construct'));
  const marker = fieldKey(self, '__construct');
  if (!constructor || reading.initialFields.has(marker)) return;
  reading.initialFields.set(marker, NULL);
  const scope = newFrame({ reading, file: frame.file });
  const location = locate(constructor.source.file.path, constructor.summary.nameSpan);
  reading.enter(scope, constructor, self, { name: '__construct', arguments: [], isOpen: true, location });
  for (const [key, value] of scope.state.fields) reading.initialFields.set(key, value);
}

/** What a setter is declared to take. */
function injectedBy(frame: Frame, setter: Method, self: ObjectValue, name: string): Value {
  const { parameters, body } = setter.summary;
  const text = body ? setter.source.file.text.slice(body.start, body.end).replace(/\s+/g, '') : '';
  const parameter = parameters.find((each) => text.includes(`$this->${name}=$${each.name};`));
  return parameter ? parameterValue(frame.reading.project, setter, self, parameter) : UNKNOWN;
}

function initialValue(frame: Frame, info: ClassInfo, self: ObjectValue, name: string): Value {
  const { project, initialFields } = frame.reading;
  const property = found(info.findProperty(name));
  const declared = property ? propertyValue(project, property, self) : (inheritedProperty(name) ?? UNKNOWN);
  const isService = singlesOf(withoutNull(declared)).every(
    (each) => each.kind === 'object' && !isFollowed(project, each) && roleOf(project, each) !== 'repository',
  );
  if (isService || self.id === undefined) return declared;
  const isInjected =
    property?.summary.promoted === true ||
    (property?.summary.visibility === 'public' && self.id !== ENTRY_ID);
  const start = property && !isInjected ? defaultOf(frame, property, self) : declared;
  const key = fieldKey(self, name);
  if (!initialFields.has(key)) initialFields.set(key, start);
  // An object that the code made has had its constructor read.
  if (/^\d/.test(self.id)) return start;
  const writers = writersOf(info, name);
  if (writers.some((each) => each.name === '__construct')) construct(frame, info, self);
  const others = writers.filter(({ name: method, summary }) =>
    self.id === ENTRY_ID && frame.reading.followsData
      ? summary.visibility === 'public' && PREPARES.test(method)
      : method !== '__construct',
  );
  const constructed = initialFields.get(key) ?? start;
  if (others.length === 0)
    return refined(
      isNullValue(constructed) && info.unreadable.length > 0 && !property ? UNKNOWN : constructed,
      declared,
    );
  return refined(
    anyOf([withoutNull(constructed), ...others.map((setter) => injectedBy(frame, setter, self, name))]),
    declared,
  );
}

export function propertyOf(frame: Frame, holder: Value, name: string): Value {
  return mapValue(holder, (single) => {
    if (single.kind !== 'object')
      return single.kind === 'scalar' ? NULL : single.kind === 'plain' ? PLAIN : UNKNOWN;
    if (roleOf(frame.reading.project, single) === 'request') return single;
    const info = classNamed(frame.reading.project, single.className);
    if (info?.summary.kind === 'enum') return (name === 'value' ? single.of : undefined) ?? PLAIN;
    if (!info) return UNKNOWN;
    const object = withIdentity(frame, single);
    if (object.id === undefined) return initialValue(frame, info, object, name);
    const [key, settled] = [fieldKey(object, name), fieldKey(object, `${name}?`)];
    const { initialFields } = frame.reading;
    if (!initialFields.has(settled)) {
      initialFields.set(settled, NULL);
      initialFields.set(key, initialValue(frame, info, object, name));
    }
    return knownField(frame, object, name) ?? initialFields.get(key) ?? UNKNOWN;
  });
}
