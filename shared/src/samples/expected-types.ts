import { classMetadata } from '../metadata/class-metadata';
import type { ClassInfo, Member } from '../php/class-info';
import type { PropertySummary } from '../php/summary';
import type { Project } from '../project/project';
import { hintedTypes } from '../shape/declared-types';
import { itemTypeOf } from '../shape/holdings';
import { isConcrete } from '../project/classes/subtypes';
import type { JmsType } from '../type-expression/jms-type';
import { classNameOf, classOf, valueKindOfClass } from './value-classes';

/** What the mapping and the code declare for a value, the most telling first. */
export type Expected = readonly JmsType[];

const PRIMITIVES =
  /^(?:array|list|iterable|string|int|integer|float|double|bool|boolean|true|false|null|mixed|object|callable|union)$/;

/** Where `@class` is left out. Braces without an `@value` are not a collection, but an array. */
export function impliedClass(project: Project, expected: Expected, hasValue: boolean): string | undefined {
  const types = expected.filter(({ name }) => !PRIMITIVES.test(name));
  const classes = types.flatMap((type) => classOf(project, type) ?? []);
  // One that a type names itself wins over the usual class for an interface. An abstract one serves for the error.
  const named = classes.find((info) => isConcrete(info) && types.some(({ name }) => name === info.name));
  const info = named ?? classes.find(isConcrete) ?? classes[0];
  if (info) return info.builtIn && valueKindOfClass(info) === 'items' && !hasValue ? undefined : info.name;
  return types
    .map(classNameOf)
    .find((name) => name.includes('\\') && project.classes.find(name).status === 'unknown');
}

export function expectedFor(
  project: Project,
  info: ClassInfo,
  { name, summary, owner }: Member<PropertySummary>,
): Expected {
  const declared = hintedTypes(summary.type, owner);
  const mapped = classMetadata(project, info).properties.find((property) => property.name === name)?.type;
  if (!mapped) return declared;
  const holdsObjects =
    declared.length === 0 ||
    declared.some((type) => !PRIMITIVES.test(type.name) || /^(?:mixed|object|iterable)$/.test(type.name));
  return [...declared, holdsObjects ? mapped : { ...mapped, name: 'array' }];
}

export function elementsOf(expected: Expected): Expected {
  return expected.flatMap((type) => (type.name === 'enum' ? [] : (itemTypeOf(type) ?? [])));
}
