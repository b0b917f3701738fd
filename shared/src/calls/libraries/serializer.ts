import type { Direction } from '../../setup/settings';
import { argumentAt, type Call, type Frame, type ReadCall, valueAtPosition } from '../frame';
import { roleOf } from '../roles';
import { fieldOf, newObject, setFields } from '../state';
import { instanceNamedBy } from '../values/declared';
import { mapValue } from '../values/either';
import { answerFor, isTruthy } from '../values/truth';
import {
  isNullValue,
  type ObjectValue,
  scalar,
  UNKNOWN,
  NULL,
  singlesOf,
  listOf,
  type Value,
  type Single,
} from '../values/value';
import { computedText } from '../code/names';
import { placeOf } from '../code/operators';
import { contextValues, JMS_CONTEXT, newContext } from './contexts';

interface Signature {
  readonly direction: Direction;
  readonly type: number;
  readonly context: number;
  readonly format?: number;
}

/** The positions of each method's arguments. */
const METHODS = new Map<string, Signature>([
  ['deserialize', { direction: 'deserialize', type: 1, context: 3, format: 2 }],
  ['fromarray', { direction: 'deserialize', type: 1, context: 2 }],
  ['serialize', { direction: 'serialize', type: 3, context: 2, format: 1 }],
  ['toarray', { direction: 'serialize', type: 2, context: 1 }],
]);

const NAMES_JMS = /JMS\\Serializer\\(?:\{|Serializ|Deserializ|ArrayTransformer)|jms_serializer/;
const NAMES_SYMFONY = /Symfony\\Component\\Serializer\\Serializer/;

/** Marks a JMS context as used, and tells where it was used before on every way here, or in a loop. */
function use(
  frame: Frame,
  context: Value,
  { location }: Call,
): Pick<ReadCall, 'contextUsedAt' | 'mayRunOnce'> {
  // One call is read once for each class that its receiver may have.
  if (frame.reading.calls.at(-1)?.location === location) return {};
  if (context.kind !== 'object' || roleOf(frame.reading.project, context) !== 'context') return {};
  const earlier = singlesOf(fieldOf(frame, context, ':used')).map((each) =>
    each.kind === 'text' ? placeOf(each) : undefined,
  );
  setFields(frame, context, { ':used': computedText(frame, '', location) });
  const itself = earlier.find((place) => place?.path === location.path && place.start === location.start);
  return earlier.includes(undefined)
    ? { contextUsedAt: itself, mayRunOnce: frame.reading.isGuarded }
    : { contextUsedAt: itself ?? earlier[0] };
}

function deserialized(frame: Frame, type: Single): Value {
  const item = type.kind === 'text' ? /^(?:array|list)<([\w\\]+)>$/.exec(type.string.text)?.[1] : undefined;
  const named = instanceNamedBy(
    frame.reading.project,
    item === undefined ? type : computedText(frame, item, { start: 0, end: 0 }),
  );
  return item === undefined ? named : listOf(named);
}

/** A serializer that the code builds itself knows nothing of the bundle's default context. */
export function builderCall(frame: Frame, builder: ObjectValue, { name }: Call): Value {
  if (name === 'create') return newObject(frame, builder.className, { ':hasFactory': scalar(false) });
  if (name === 'setserializationcontextfactory') setFields(frame, builder, { ':hasFactory': scalar(true) });
  if (name !== 'build') return builder;
  const hasFactory = builder.id === undefined ? scalar(false) : fieldOf(frame, builder, ':hasFactory');
  return newObject(frame, 'JMS\\Serializer\\Serializer', { ':hasFactory': hasFactory });
}

function defaultContext(frame: Frame, serializer: ObjectValue): Value {
  return answerFor(fieldOf(frame, serializer, ':hasFactory'), isTruthy) === 'no'
    ? newContext(frame, JMS_CONTEXT)
    : UNKNOWN;
}

/** `serialize()`, `toArray()`, `deserialize()` and `fromArray()`. */
export function serializerCall(frame: Frame, call: Call, serializer?: ObjectValue): Value | undefined {
  const signature = METHODS.get(call.name);
  if (!signature) return undefined;
  const { direction } = signature;
  const type = mapValue(valueAtPosition(call, signature.type, 'type') ?? NULL, (each) =>
    each.kind === 'text' && frame.reading.examined.has(each.string) ? UNKNOWN : each,
  );
  const passed = valueAtPosition(call, signature.context, 'context') ?? NULL;
  const context = mapValue(passed, (each) =>
    isNullValue(each) && serializer?.id !== undefined ? defaultContext(frame, serializer) : each,
  );
  const data = valueAtPosition(call, 0, 'data') ?? NULL;
  frame.reading.calls.push({
    direction,
    location: call.location,
    data,
    type,
    format:
      (signature.format === undefined ? undefined : valueAtPosition(call, signature.format, 'format')) ??
      NULL,
    hasContext: passed.kind !== 'scalar',
    contexts: singlesOf(context).map((each) => contextValues(frame, each)),
    ...use(frame, context, call),
  });
  if (direction === 'deserialize') return mapValue(type, (each) => deserialized(frame, each));
  return mapValue(context, (each) => ({
    kind: 'serialized',
    data,
    type,
    context: contextValues(frame, each),
  }));
}

/** For a receiver of unknown type, the context tells; or else its name, in a file that names no other serializer. */
export function isSerializerCall(frame: Frame, call: Call): boolean {
  const signature = METHODS.get(call.name);
  if (!signature) return false;
  const context = argumentAt(call, signature.context, 'context')?.value ?? NULL;
  if (singlesOf(context).some((each) => roleOf(frame.reading.project, each) === 'context')) return true;
  const { text } = frame.file;
  const receiver =
    /^(.*?)\s*\??->\s*(?:(?:de)?serialize|(?:to|from)Array)\s*\(/is.exec(
      text.slice(call.location.start, call.location.end),
    )?.[1] ?? '';
  const isTelling = call.name === 'deserialize' && call.arguments.length > 2;
  const isPlainName = /^\$(?!this$)(?:this->)?\w+$/.test(receiver);
  const mayBeOne = (/serializer/i.test(receiver) && call.arguments.length > 0) || (isTelling && isPlainName);
  return mayBeOne && NAMES_JMS.test(text) && !NAMES_SYMFONY.test(text);
}
