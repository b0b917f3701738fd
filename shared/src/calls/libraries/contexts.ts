import { type Call, type Frame, valueAtPosition } from '../frame';
import { roleOf } from '../roles';
import { fieldOf, newObject, setFields } from '../state';
import { castToArray, EMPTY_ARRAY, merged, withEntry, withRest, asArray } from '../values/arrays';
import { mapValue } from '../values/either';
import {
  type ContextValues,
  isNullValue,
  leavesOf,
  NULL,
  type ObjectValue,
  PLAIN,
  scalar,
  type Single,
  singlesOf,
  textIn,
  UNKNOWN,
  type Value,
} from '../values/value';

// The fields of library objects start with a colon, so that no property of a subclass has their name.

export const JMS_CONTEXT = 'JMS\\Serializer\\SerializationContext';
export const VIEW_CONTEXT = 'FOS\\RestBundle\\Context\\Context';

const ATTRIBUTES = new Map([
  ['groups', ':groups'],
  ['version', ':version'],
  ['max_depth_checks', ':maxDepthChecks'],
]);

export function newContext(frame: Frame, className: string, isFromFactory = false): ObjectValue {
  const unset = [':groups', ':version', ':serializeNull', ':maxDepthChecks', ':strategy', ':used'].map(
    (name): [string, Value] => [name, NULL],
  );
  return newObject(frame, className, { ...Object.fromEntries(unset), ':factory': scalar(isFromFactory) });
}

/** The context as it is now. Null stands for the one that the serializer makes itself. */
export function contextValues(frame: Frame, context: Single): ContextValues {
  const field = (name: string): Value =>
    context.kind === 'object' ? fieldOf(frame, context, name) : isNullValue(context) ? NULL : UNKNOWN;
  const factory = field(':factory');
  const isOwn = factory.kind === 'scalar' && factory.value === false;
  return {
    groups: field(':groups'),
    version: field(':version'),
    serializeNull: field(':serializeNull'),
    maxDepthChecks: field(':maxDepthChecks'),
    defaults: isOwn && roleOf(frame.reading.project, context) === 'context' ? 'none' : 'factory',
    hasStrategy: singlesOf(field(':strategy')).some((each) => !isNullValue(each)),
  };
}

export function noteGroups({ reading }: Frame, groups: Value): Value {
  reading.groups.push(...leavesOf(groups).filter((leaf) => leaf.kind === 'text'));
  return groups;
}

function changesBy(frame: Frame, context: ObjectValue, call: Call): Record<string, Value> | undefined {
  const first = call.arguments[0]?.value ?? (call.isOpen ? UNKNOWN : NULL);
  const groups = (): Value => fieldOf(frame, context, ':groups');
  switch (call.name) {
    case 'setgroups':
      return {
        ':groups': mapValue(noteGroups(frame, first), (single) =>
          isNullValue(single) ? single : castToArray(single),
        ),
      };
    case 'addgroups':
      return {
        ':groups': mapValue(noteGroups(frame, first), (added) =>
          added === EMPTY_ARRAY ? groups() : merged(groups(), added),
        ),
      };
    case 'addgroup': {
      const value = noteGroups(frame, first);
      const repeats = frame.loops.some((loop) => loop.repeats);
      return {
        ':groups': asArray(groups(), (array) =>
          repeats ? withRest(array, value, 'list') : withEntry(array, { value }),
        ),
      };
    }
    case 'setversion':
      return { ':version': first };
    case 'setserializenull':
      return { ':serializeNull': first };
    case 'enablemaxdepthchecks':
    case 'enablemaxdepth':
    case 'setmaxdepth':
      return { ':maxDepthChecks': scalar(true) };
    case 'disablemaxdepth':
      return { ':maxDepthChecks': NULL };
    case 'addexclusionstrategy': {
      const own =
        first.kind === 'object'
          ? /^JMS\\.*\\(Groups|Version)ExclusionStrategy$/.exec(first.className)?.[1]
          : undefined;
      return own ? { [`:${own.toLowerCase()}`]: UNKNOWN } : { ':strategy': scalar(true) };
    }
    case 'setattribute': {
      const field = ATTRIBUTES.get(textIn(first) ?? '');
      const value = valueAtPosition(call, 1) ?? UNKNOWN;
      if (field === ':groups') noteGroups(frame, value);
      // FOSRest's own settings may replace an attribute afterwards.
      return field ? { [field]: roleOf(frame.reading.project, context) === 'context' ? value : UNKNOWN } : {};
    }
    default:
      return call.name.startsWith('set') ? {} : undefined;
  }
}

/** The methods of JMS's contexts and of FOSRest's. */
export function contextCall(frame: Frame, context: ObjectValue, call: Call): Value {
  if (call.name === 'create') return newContext(frame, context.className);
  const changes = changesBy(frame, context, call);
  if (changes) return setFields(frame, context, changes);
  if (call.name === 'getgroups') return fieldOf(frame, context, ':groups');
  const attribute =
    call.name === 'getattribute' ? ATTRIBUTES.get(textIn(valueAtPosition(call, 0)) ?? '') : undefined;
  if (attribute) return fieldOf(frame, context, attribute);
  if (call.name === 'getversion') return fieldOf(frame, context, ':version');
  return /^(has|is|should)/.test(call.name) ? PLAIN : UNKNOWN;
}
