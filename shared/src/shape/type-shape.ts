/** What a type stands for on a wire, in the order in which JMS decides it: primitives, listeners, handlers, classes. */
import { found } from '../php/class-info';
import { shortName } from '../php/names';
import { ARRAY_COLLECTION } from '../runtime/library/classes/array-collection';
import { outputSettings, registrations } from '../setup';
import type { HandlerRegistration } from '../setup/settings';
import type { Location } from '../text/span';
import { type JmsType, namedType } from '../type-expression/jms-type';
import { printType } from '../type-expression/printer';
import { lookUpType } from '../types/lookup';
import { builtInShape, collectionShape } from './built-in-shapes';
import { readHandler, readListener } from './code/hook-code';
import { ANYTHING, exactly, isNull, isUnknown, ofType, type Value } from './code/values';
import { classesNamedIn, isArrayType, scalarKind } from './holdings';
import { handlerOf, listenersOf } from './hooks';
import type { Shape, UnknownShape } from './model';
import { ABSENT, NULL, scalar, throws, union, unknown } from './shapes';
import { encodedShape, type Origin } from './value-shape';
import type { Wire } from './wire';

const DOCTRINE_COLLECTION = /^Doctrine\\Common\\Collections\\(?:Readable)?Collection$/;

export function originOf(wire: Wire, className: string, cause: UnknownShape): Origin {
  const origin: Origin = {
    className,
    unknown: cause,
    shapeOf: (type, value) => shapeFrom(wire, origin, type, value),
  };
  return origin;
}

function handlerShape(
  wire: Wire,
  handler: HandlerRegistration,
  type: JmsType,
  value: Value,
  otherwise: () => Shape,
): Shape {
  const { project, direction, format, handling = [] } = wire;
  const isClass = project.classes.find(type.name).status === 'found';
  const { reading, name, result } = readHandler(project, handler, type, isClass ? ofType(type.name) : value);
  const mayHold = classesNamedIn(project, type.params);
  const cause = { ...unknown(`${name} decides it`, reading.code), mayHold };
  // A handler of XML writes into the document, unless it leaves that to the visitor.
  const isOpaque =
    format === 'xml' && (reading.escaped.has('visitor') || result.some(({ kind }) => kind !== 'visited'));
  if (direction === 'deserialize' || isOpaque || handling.includes(type.name)) return cause;
  const origin = originOf(
    { ...wire, handling: [...handling, type.name] },
    handler.className ?? type.name,
    cause,
  );
  const throwsA = (exception: string): boolean =>
    [...reading.thrown].some((each) => shortName(each) === exception);
  const mayReject =
    throwsA('NotAcceptableException') ||
    (isUnknown(result) && (reading.escaped.has('navigator') || reading.escaped.has('context')));
  return union([
    encodedShape(origin, result),
    ...(mayReject ? [ABSENT] : []),
    ...(throwsA('SkipHandlerException') ? [otherwise()] : []),
  ]);
}

/** Undefined where no handler serves the type. */
function handledShape(wire: Wire, origin: Origin, type: JmsType, value: Value): Shape | undefined {
  const handler = handlerOf(wire, type.name);
  const byProject =
    handler && handlerShape(wire, handler, type, value, () => mappedShape(wire, type.name, 'object'));
  for (const plugin of wire.plugins) {
    const shape = plugin.typeShape?.(wire, type, byProject);
    if (shape) return shape;
  }
  const shape = byProject ?? builtInShape(wire, origin, type, value);
  if (shape || !registrations(wire.project).knownTypes.has(type.name)) return shape;
  return union([unknown(`the handler of ${type.name} cannot be read`), NULL]);
}

function mappedShape({ project }: Wire, name: string, kind: 'class' | 'object'): Shape {
  const info = found(project.classes.find(name));
  if (info) return { kind, className: info.name };
  const lookup = lookUpType(project, name);
  return lookup.kind === 'unknown'
    ? union([unknown(`the type ${name} is not known (${lookup.reason})`), NULL])
    : throws('ReflectionException', `Class "${name}" does not exist`);
}

/** `own` is the shape of a value whose type the listeners leave alone. */
function afterListeners(wire: Wire, origin: Origin, type: JmsType, value: Value, own: Shape): Shape {
  const isClass = wire.project.classes.find(type.name).status === 'found';
  return listenersOf(wire, 'pre', type.name).reduce((shape, listener) => {
    const { reading, name, newType } = readListener(
      wire.project,
      listener,
      isClass ? exactly(type.name) : value,
    );
    const shapes = newType.map((option) => {
      if (isNull(option)) return shape;
      if (option.kind !== 'text') return union([unknown(`${name} may change it`, reading.code), NULL]);
      return (
        handledShape(wire, origin, namedType(option.text), value) ?? mappedShape(wire, option.text, 'object')
      );
    });
    return union(listener.isCertain ? shapes : [shape, ...shapes]);
  }, own);
}

/** The shape of a value that JMS takes for one of exactly this class. */
export function exactShape(wire: Wire, className: string): Shape {
  const origin = originOf(wire, className, unknown(`${className} may hold anything`));
  const [type, value] = [namedType(className), exactly(className)];
  const isEnum = found(wire.project.classes.find(className))?.summary.kind === 'enum';
  // A listener of JMS hands enums to the handler of `enum`.
  const isRedirected = isEnum && wire.direction === 'serialize' && outputSettings(wire.project).enumListener;
  const asEnum = isRedirected && handledShape(wire, origin, namedType('enum', type), value);
  if (asEnum) return asEnum;
  return afterListeners(
    wire,
    origin,
    type,
    value,
    handledShape(wire, origin, type, value) ?? mappedShape(wire, className, 'object'),
  );
}

function shapeFrom(wire: Wire, origin: Origin, type: JmsType, value: Value): Shape {
  const { name, params } = type;
  const kind = scalarKind(name);
  if (kind)
    return scalar(
      kind,
      kind === 'float' && params.length > 0 ? printType(namedType(kind, ...params)) : undefined,
    );
  if (name === 'NULL') return union([NULL, ABSENT]);
  if (isArrayType(name)) return collectionShape(origin, type);
  const isWriting = wire.direction === 'serialize';
  if (isWriting && found(wire.project.classes.find(name))?.summary.kind === 'enum')
    return exactShape(wire, name);
  const handled = handledShape(wire, origin, type, value);
  if (handled) return name === 'union' ? handled : afterListeners(wire, origin, type, value, handled);
  if (isWriting && DOCTRINE_COLLECTION.test(name))
    return shapeFrom(wire, origin, { name: ARRAY_COLLECTION, params }, value);
  const mapped = mappedShape(wire, name, 'class');
  return mapped.kind === 'class' ? mapped : afterListeners(wire, origin, type, value, mapped);
}

/** The shape of a type that stands alone, such as the root's. */
export function typeShape(wire: Wire, type: JmsType, location?: Location): Shape {
  const cause = unknown(`the type ${printType(type)} does not say what it holds`, [], location);
  return shapeFrom(wire, originOf(wire, type.name, cause), type, ANYTHING);
}
