/** What JMS's own handlers write and read. */
import { found } from '../php/class-info';
import { outputSettings } from '../setup';
import { builtInHandlerFor } from '../setup/built-in-handlers';
import { isJmsType, type JmsType } from '../type-expression/jms-type';
import { builtInType } from '../types/catalogue';
import { ANYTHING, type Value } from './code/values';
import { enumShape } from './enum-shape';
import {
  collectionKind,
  enumClassOf,
  itemTypeOf,
  readingFormats,
  scalarKind,
  unionDiscriminator,
  unionMembers,
} from './holdings';
import type { Shape } from './model';
import { addedField, NULL, scalar, union, unknown } from './shapes';
import { type Origin, visitedShape } from './value-shape';
import type { Wire } from './wire';

export function collectionShape(origin: Origin, type: JmsType): Shape {
  const [kind, item, [key]] = [collectionKind(type), itemTypeOf(type), type.params];
  return {
    kind,
    item: item ? origin.shapeOf(item, ANYTHING) : union([origin.unknown, NULL]),
    ...(kind === 'map' && isJmsType(key) && scalarKind(key.name) === 'int' && { hasIntegerKeys: true }),
  };
}

function dateShape({ project, direction }: Wire, type: JmsType): Shape {
  const settings = outputSettings(project);
  const [own] = type.params;
  const format = typeof own === 'string' ? own : settings.dateFormat;
  if (direction === 'serialize') return { kind: 'date', format };
  return {
    kind: 'date',
    format,
    read: readingFormats(type, settings).filter((each) => typeof each === 'string'),
  };
}

function uidShape({ project }: Wire, { name, params: [own] }: JmsType): Shape {
  const format = isJmsType(own) ? own.name : outputSettings(project).uidFormat;
  if (format === 'canonical') return scalar('string', name.endsWith('Ulid') ? 'ulid' : 'uuid');
  return scalar('string', format === 'rfc4122' ? 'uuid' : format);
}

function nativeEnumShape(wire: Wire, type: JmsType, value: Value): Shape {
  // Writing goes by the value, whatever class the type names.
  const held = value.flatMap((option) => (option.kind === 'type' ? option.name : []));
  const infos = [...held, enumClassOf(type) ?? ''].map((name) => found(wire.project.classes.find(name)));
  const info = infos.find((each) => each?.summary.kind === 'enum');
  return info ? enumShape(wire, type, info) : unknown(`the enum ${enumClassOf(type) ?? ''} cannot be read`);
}

function unionShape({ direction }: Wire, origin: Origin, type: JmsType, value: Value): Shape {
  const members = unionMembers(type);
  if (direction === 'serialize') return visitedShape(origin, value);
  const discriminator = unionDiscriminator(type);
  const { location } = origin.unknown;
  if (!discriminator || !location) {
    const primitives = members.filter(({ name }) => builtInType(name)?.primitive);
    return union(primitives.map((member) => origin.shapeOf(member, ANYTHING)));
  }
  return union(
    Array.from(discriminator.map, ([tagValue, className]): Shape => {
      const values: Shape = { kind: 'values', values: [{ value: tagValue, location }] };
      const tag = addedField({
        key: discriminator.field,
        className,
        location,
        value: values,
        origin: 'discriminator',
      });
      return { kind: 'object', className, tag };
    }),
  );
}

function violationShape({ unknown: { location }, className }: Origin): Shape {
  if (!location) return { kind: 'map', item: scalar('string') };
  const fields = ['property_path', 'message'].map((key) =>
    addedField({ key, className, location, value: scalar('string') }),
  );
  return { kind: 'record', fields };
}

/** Undefined where the project has no such handler switched on. */
export function builtInShape(wire: Wire, origin: Origin, type: JmsType, value: Value): Shape | undefined {
  const { project, direction } = wire;
  const handler = builtInType(type.name)?.family === 'date' ? 'DateHandler' : builtInHandlerFor(type.name);
  // JMS writes null for a union that nothing handles.
  if (!handler || !outputSettings(project).builtInHandlers.includes(handler))
    return handler === 'UnionHandler' && direction === 'serialize' ? NULL : undefined;
  switch (handler) {
    case 'ArrayCollectionHandler':
    case 'IteratorHandler':
      return collectionShape(origin, type);
    case 'DateHandler':
      return type.name === 'DateInterval' ? scalar('string', 'duration') : dateShape(wire, type);
    case 'UnionHandler':
      return unionShape(wire, origin, type, value);
    case 'EnumHandler':
      return nativeEnumShape(wire, type, value);
    case 'SymfonyUidHandler':
      return uidShape(wire, type);
    case 'StdClassHandler':
      return direction === 'serialize' ? { kind: 'map', item: union([origin.unknown, NULL]) } : undefined;
    case 'ConstraintViolationHandler':
      if (direction !== 'serialize') return undefined;
      return type.name.endsWith('List')
        ? { kind: 'array', item: violationShape(origin) }
        : violationShape(origin);
    case 'FormErrorHandler':
      return unknown('it has the errors of a form, which only the application knows');
  }
}
