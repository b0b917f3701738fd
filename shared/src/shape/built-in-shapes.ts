/** What JMS's own handlers write and read. */
import { found } from '../php/class-info';
import { COLLECTION_TYPES } from '../runtime/library/classes/jms-handlers';
import { metadataSettings, outputSettings } from '../setup';
import { BUNDLE } from '../setup/versions';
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

const VIOLATION = 'Symfony\\Component\\Validator\\ConstraintViolation';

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
  const family = COLLECTION_TYPES.includes(type.name) ? 'collection' : builtInType(type.name)?.family;
  switch (family) {
    case 'collection':
      return collectionShape(origin, type);
    case 'date':
      return dateShape(wire, type);
    case 'interval':
      return scalar('string', 'duration');
    case 'union':
      return unionShape(wire, origin, type, value);
    case 'enum':
      return metadataSettings(project).enumSupport ? nativeEnumShape(wire, type, value) : undefined;
    case 'uid':
      return outputSettings(project).uidHandler ? uidShape(wire, type) : undefined;
    case 'object':
      return direction === 'serialize' ? { kind: 'map', item: union([origin.unknown, NULL]) } : undefined;
    default:
      if (!type.name.startsWith(VIOLATION) || project.composer.has(BUNDLE) !== 'yes') return undefined;
      if (type.name === VIOLATION) return violationShape(origin);
      return type.name === `${VIOLATION}List` ? { kind: 'array', item: violationShape(origin) } : undefined;
  }
}
