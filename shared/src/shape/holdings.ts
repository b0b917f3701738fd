/** What a type's name and parameters say that it holds. */
import { found } from '../php/class-info';
import type { Project } from '../project/project';
import { isJmsType, type JmsType, namedType, type TypeParameter } from '../type-expression/jms-type';
import { builtInType } from '../types/catalogue';
import type { TypeLookup } from '../types/lookup';
import type { ScalarKind } from './model';

export function scalarKind(typeName: string): ScalarKind | undefined {
  const family = builtInType(typeName)?.family;
  return family === 'string' || family === 'int' || family === 'float' || family === 'bool'
    ? family
    : undefined;
}

/** The collections that JMS walks itself, without a handler. */
export function isArrayType(typeName: string): boolean {
  const type = builtInType(typeName);
  return type?.family === 'collection' && type.primitive;
}

/** Whether JMS reads the parameters as those of `array`. What a project's handler does with them is its own affair. */
export function isCollection(lookup: TypeLookup): boolean {
  return lookup.kind === 'built-in' && lookup.type.family === 'collection';
}

/** `V` of `array<V>` and `array<K, V>`, for parsed types and for their syntax trees alike. */
export function itemParameter<Parameter>({
  params,
}: {
  readonly params: readonly Parameter[];
}): Parameter | undefined {
  return params[1] ?? params[0];
}

export function itemTypeOf(type: JmsType | undefined): JmsType | undefined {
  const item = type && itemParameter(type);
  return isJmsType(item) ? item : undefined;
}

/** An `array` without parameters keeps its keys, so JSON gets a list or an object. */
export function collectionKind({ params: [first = null, second = null] }: JmsType): 'list' | 'map' | 'array' {
  if (second !== null) return 'map';
  return first === null ? 'array' : 'list';
}

export function unionMembers({ params: [members] }: JmsType): JmsType[] {
  return Array.isArray(members) ? members.filter(isJmsType) : [];
}

/** The key and the classes by its value, where a union has a discriminator. */
export function unionDiscriminator({
  params: [, field, map],
}: JmsType): { readonly field: string; readonly map: ReadonlyMap<string, string> } | undefined {
  return typeof field === 'string' && map instanceof Map ? { field, map } : undefined;
}

/** The types that JMS may visit next, by itself, when it visits one of this type. */
export function heldTypes(
  type: JmsType,
  lookup: TypeLookup,
  direction: 'serialize' | 'deserialize',
): JmsType[] {
  const item = isCollection(lookup) ? itemTypeOf(type) : undefined;
  if (item) return [item];
  if (lookup.kind !== 'built-in' || lookup.type.family !== 'union') return [];
  const tagged = Array.from(unionDiscriminator(type)?.map.values() ?? [], (name) => namedType(name));
  // Reading builds an object only where a discriminator names its class.
  return direction === 'serialize' ? [...unionMembers(type), ...tagged] : tagged;
}

/** The class in `enum<Class>`, which may be quoted. */
export function enumClassOf({ params: [first] }: JmsType): string | undefined {
  if (isJmsType(first)) return first.name;
  return typeof first === 'string' ? first : undefined;
}

/** Whether an enum's cases go by their values and not by their names. */
export function goesByValue({ params: [, mode = null] }: JmsType, isBacked: boolean): boolean {
  return mode === 'value' || (mode === null && isBacked);
}

/** The formats that are tried on a date in a payload. */
export function readingFormats(
  { params: [forWriting, , forReading] }: JmsType,
  defaults: { readonly dateFormat: string; readonly dateDeserializationFormats: readonly string[] },
): readonly TypeParameter[] {
  if (Array.isArray(forReading)) return forReading;
  const own = forReading ?? forWriting ?? null;
  if (own !== null) return [own];
  return defaults.dateDeserializationFormats.length > 0
    ? defaults.dateDeserializationFormats
    : [defaults.dateFormat];
}

/** The classes that types and their parameters name, at any depth, whatever a handler makes of them. */
export function classesNamedIn(project: Project, types: readonly TypeParameter[]): string[] {
  return types.filter(isJmsType).flatMap(({ name, params }) => {
    const info = found(project.classes.find(name));
    return [...(info && !info.builtIn ? [info.name] : []), ...classesNamedIn(project, params)];
  });
}
