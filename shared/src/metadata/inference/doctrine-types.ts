import { found, type ClassInfo, lineageOf } from '../../php/class-info';
import { namespaceOf, qualify, shortName, withoutLeadingBackslash } from '../../php/names';
import { namesBesideNull } from '../../php/type-hints';
import { subtypesOf } from '../../project/classes/subtypes';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import type { Discriminator } from '../model';
import { doctrineEntity, type DoctrineEntity, type DoctrineField } from './doctrine-entity';

const COLUMNS_BY_TYPE: readonly [JmsType, string][] = [
  [namedType('string'), 'string ascii_string text blob guid decimal'],
  [namedType('integer'), 'integer smallint bigint'],
  [namedType('float'), 'float'],
  [namedType('boolean'), 'boolean'],
  [namedType('DateTime'), 'datetime datetimetz time date'],
  [namedType('DateTimeImmutable'), 'datetime_immutable datetimetz_immutable time_immutable date_immutable'],
  [namedType('DateInterval'), 'dateinterval'],
  [namedType('array'), 'array json_array'],
  [namedType('array', namedType('string')), 'simple_array'],
];

const SELF_EXPLAINING = 'string int float bool array DateTime DateTimeImmutable DateInterval'.split(' ');

const typesByColumn = new Map(
  COLUMNS_BY_TYPE.flatMap(([type, columns]) => columns.split(' ').map((column) => [column, type])),
);

function entityOf(project: Project, info: ClassInfo | undefined): DoctrineEntity | undefined {
  return info && metadataSettings(project).doctrineTypes ? doctrineEntity(project, info) : undefined;
}

/** Doctrine looks for a name without a namespace beside the entity. */
function entityName(info: ClassInfo, written: string): string {
  return written.includes('\\') ? withoutLeadingBackslash(written) : qualify(namespaceOf(info.name), written);
}

/** The entities and mapped superclasses among a class and its ancestors, the root first. None unless it is one itself. */
function entitiesOf(project: Project, info: ClassInfo): DoctrineEntity[] {
  return doctrineEntity(project, info)
    ? lineageOf(info).flatMap((each) => doctrineEntity(project, each) ?? [])
    : [];
}

function fieldOf(project: Project, info: ClassInfo, property: string): DoctrineField | undefined {
  return entitiesOf(project, info)
    .findLast(({ fields }) => fields.has(property))
    ?.fields.get(property);
}

/** The enum that Doctrine makes of a column's value. */
export function doctrineEnum(project: Project, info: ClassInfo, property: string): string | undefined {
  const field = fieldOf(project, info, property);
  return field?.kind === 'column' ? field.enumType : undefined;
}

export function doctrineIdentifiers(project: Project, info: ClassInfo): string[] {
  return [...new Set(entitiesOf(project, info).flatMap(({ identifiers }) => identifiers))];
}

/** The column type that Doctrine takes from a property's PHP type; undefined where JMS infers the same from it. */
function impliedColumn(project: Project, declared: readonly string[]): string | undefined {
  const [name, other] = declared;
  if (name === undefined || other !== undefined) return 'string';
  if (SELF_EXPLAINING.includes(name)) return undefined;
  const lookup = project.classes.find(name);
  if (lookup.status === 'unknown' && name.includes('\\')) return undefined;
  return found(lookup)?.summary.backingType === 'int' ? 'integer' : 'string';
}

/** The type that the bundle takes from a property's Doctrine ORM mapping. */
export function doctrineType(project: Project, info: ClassInfo, property: string): JmsType | undefined {
  const field = entityOf(project, info) && fieldOf(project, info, property);
  if (!field) return undefined;
  const hint = namesBesideNull(found(info.findProperty(property))?.summary.type);
  if (field.kind === 'column') return typesByColumn.get(field.type ?? impliedColumn(project, hint) ?? '');
  const declared = hint[0] === 'self' ? info.name : hint[0];
  const target = field.target === undefined ? declared : entityName(info, field.target);
  if (!target) return undefined;
  const lookup = project.classes.find(target);
  const entities = lookup.status === 'found' ? entitiesOf(project, lookup.value) : [];
  // JMS gives no type where the value may be of a subclass.
  if (lookup.status !== 'unknown' && (entities.length === 0 || entities.some(({ isRoot }) => isRoot)))
    return undefined;
  return field.kind === 'one' ? namedType(target) : namedType('ArrayCollection', namedType(target));
}

/** Without a map, Doctrine lists the root and the entities below it by their short names in lower case. */
function defaultMap(project: Project, root: ClassInfo): [string, string][] {
  const heirs = subtypesOf(project, root.name)
    .filter((info) => doctrineEntity(project, info))
    .map(({ name }) => name);
  return [root.name, ...heirs.sort()].map((name) => [shortName(name).toLowerCase(), name]);
}

/** The discriminator that the bundle takes from the root of a Doctrine inheritance. */
export function doctrineDiscriminator(project: Project, info: ClassInfo): Discriminator | undefined {
  const entity = entityOf(project, info);
  if (!entity?.isRoot) return undefined;
  if ([...entity.discriminatorMap.values()].includes('')) return undefined;
  return {
    baseClass: info.name,
    field: entity.discriminatorColumn ?? 'dtype',
    map: new Map(
      entity.discriminatorMap.size > 0
        ? [...entity.discriminatorMap].map(([value, name]) => [value, entityName(info, name)])
        : defaultMap(project, info),
    ),
    groups: [],
    xmlAttribute: false,
    xmlCdata: true,
    location: entity.location,
  };
}
