import { found, type ClassInfo } from '../../php/class-info';
import { namespaceOf, qualify, withoutLeadingBackslash } from '../../php/names';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import type { Discriminator } from '../model';
import { doctrineEntity, type DoctrineEntity } from './doctrine-entity';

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

/** The type that the bundle takes from a property's Doctrine ORM mapping. */
export function doctrineType(project: Project, info: ClassInfo, property: string): JmsType | undefined {
  const field = entityOf(project, info)?.fields.get(property);
  if (!field) return undefined;
  const declared = found(info.findProperty(property))?.summary.type?.names[0];
  if (field.kind === 'column') {
    // Doctrine infers a column's type from a typed property, and JMS then does the same.
    return field.type === undefined && declared ? undefined : typesByColumn.get(field.type ?? 'string');
  }
  const target = field.target === undefined ? declared : entityName(info, field.target);
  if (!target) return undefined;
  const lookup = project.classes.find(target);
  if (lookup.status !== 'unknown' && !entityOf(project, found(lookup))) return undefined;
  return field.kind === 'one' ? namedType(target) : namedType('ArrayCollection', namedType(target));
}

/** The discriminator that the bundle takes from the root of a Doctrine inheritance. */
export function doctrineDiscriminator(project: Project, info: ClassInfo): Discriminator | undefined {
  const entity = entityOf(project, info);
  if (!entity || entity.discriminatorMap.size === 0) return undefined;
  if ([...entity.discriminatorMap.values()].includes('')) return undefined;
  return {
    baseClass: info.name,
    field: entity.discriminatorColumn ?? 'dtype',
    map: new Map([...entity.discriminatorMap].map(([value, name]) => [value, entityName(info, name)])),
    groups: [],
    xmlAttribute: false,
    xmlCdata: true,
    location: entity.location,
  };
}
