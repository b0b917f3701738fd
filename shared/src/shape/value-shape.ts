/** What JMS and `json_encode()` make of a PHP value. */
import { type JmsType, namedType } from '../type-expression/jms-type';
import { builtInType } from '../types/catalogue';
import { type Entries, mayBeNull, type Option, type Value, withoutNull } from './code/values';
import { isArrayType, scalarKind } from './holdings';
import type { Field, Shape, UnknownShape } from './model';
import { ABSENT, addedField, ANY_OBJECT, NULL, optionsOf, scalar, union } from './shapes';

/** Where a value comes from. */
export interface Origin {
  /** The class that the keys in it are put down to. */
  readonly className: string;
  /** Stands for the parts that cannot be told. */
  readonly unknown: UnknownShape;
  readonly shapeOf: (type: JmsType, value: Value) => Shape;
}

/** The classes that a value may be an object of, and those of the objects that a handler visits in its place. */
function classesHeld(value: Value, type: JmsType | undefined, shape: Shape): string[] {
  const builtIn = type && builtInType(type.name);
  if (shape.kind === 'values' || (builtIn && builtIn.family !== 'union')) return [];
  const visited = optionsOf(shape).flatMap((option) =>
    option.kind === 'class' || option.kind === 'object' ? option.className : [],
  );
  const declared = withoutNull(value).flatMap((option) => {
    // A value fits its mapped type, where that is a class.
    if (option.kind === 'unknown')
      return type && (visited.length > 0 || type.name.includes('\\')) ? type.name : ANY_OBJECT;
    return option.kind === 'type' && !scalarKind(option.name) && option.name !== 'iterable'
      ? option.name
      : [];
  });
  return [...new Set([...declared, ...visited])];
}

/** What a field has whose value JMS visits. */
export function visitedContent(
  origin: Origin,
  value: Value,
  type?: JmsType,
): Pick<Field, 'value' | 'nullable' | 'holds'> {
  const shape = visitedShape(origin, value, type);
  return { value: shape, nullable: mayBeNull(value), holds: classesHeld(value, type, shape) };
}

function fieldsOf(
  { className }: Origin,
  entries: Entries,
  describe: (value: Value) => Pick<Field, 'value'> & Partial<Field>,
): Field[] {
  return Array.from(entries, ([key, { value, optional, location }]) =>
    addedField({ key, className, location, optional, ...describe(value) }),
  );
}

function visitedOption(origin: Origin, option: Option): Shape {
  switch (option.kind) {
    case 'text':
      return scalar('string');
    case 'entries':
      return {
        kind: 'record',
        fields: fieldsOf(origin, option.entries, (value) => visitedContent(origin, value)),
      };
    case 'items': {
      const { value, nullable, holds } = visitedContent(origin, option.item);
      // An item that JMS drops leaves a hole among the keys.
      const kind = option.isList && !nullable && holds.length === 0 ? 'list' : 'array';
      return { kind, item: nullable ? union([value, NULL]) : value };
    }
    case 'visited':
      return visitedShape(origin, option.value, option.type);
    case 'type':
      if (option.name === 'iterable') return { kind: 'array', item: union([origin.unknown, NULL]) };
      return option.name === ANY_OBJECT ? origin.unknown : origin.shapeOf(namedType(option.name), [option]);
    default:
      return origin.unknown;
  }
}

/** What JMS writes for a value that is not null. Without a type, it goes by the value. */
export function visitedShape(origin: Origin, value: Value, type?: JmsType): Shape {
  const given = withoutNull(value);
  const isBareArray = type && isArrayType(type.name) && type.params.length === 0;
  const isArray = given.every(({ kind }) => kind === 'entries' || kind === 'items');
  if (isBareArray && !isArray) return visitedOption(origin, { kind: 'type', name: 'iterable' });
  if (type && !isBareArray) return origin.shapeOf(type, given);
  return union(given.map((option) => visitedOption(origin, option)));
}

/** JMS rejects a part by an exception, which takes the whole array with it. */
function encodedArray(origin: Origin, option: Extract<Option, { kind: 'entries' | 'items' }>): Shape {
  const rejections: Shape[] = [];
  const partOf = (value: Value): Shape => {
    const options = optionsOf(encodedShape(origin, value));
    if (options.includes(ABSENT)) rejections.push(ABSENT);
    return union(options.filter((each) => each !== ABSENT));
  };
  const array: Shape =
    option.kind === 'entries'
      ? { kind: 'record', fields: fieldsOf(origin, option.entries, (value) => ({ value: partOf(value) })) }
      : { kind: option.isList ? 'list' : 'array', item: partOf(option.item) };
  return union([array, ...rejections]);
}

function encodedOption(origin: Origin, option: Option): Shape {
  switch (option.kind) {
    case 'entries':
    case 'items':
      return encodedArray(origin, option);
    case 'visited': {
      const { value, nullable, holds } = visitedContent(origin, option.value, option.type);
      return union([
        value,
        ...(nullable ? [NULL] : []),
        ...(nullable || holds.includes(ANY_OBJECT) ? [ABSENT] : []),
      ]);
    }
    case 'text':
      return scalar('string');
    default: {
      const name = option.kind === 'type' ? option.name : '';
      const kind = scalarKind(name);
      if (kind) return scalar(kind);
      return name === 'null' ? NULL : union([origin.unknown, NULL]);
    }
  }
}

/** What a handler's result becomes: it goes into the output as it is. */
export function encodedShape(origin: Origin, value: Value): Shape {
  return union(value.map((option) => encodedOption(origin, option)));
}

/** The keys that a listener has added: with `visitProperty()` they are visited, with `setData()` they are not. */
export function addedFields(origin: Origin, entries: Entries): Field[] {
  return fieldsOf(origin, entries, (value) => {
    const visited = value.flatMap((option) =>
      option.kind === 'visited' && !option.type ? [option.value] : [],
    );
    return visited.length === value.length
      ? visitedContent(origin, visited.flat())
      : { value: encodedShape(origin, value) };
  });
}
