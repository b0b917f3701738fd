import { classMetadata } from '../../metadata/class-metadata';
import type { PropertyMetadata } from '../../metadata/model';
import { found, type ClassInfo, type Member } from '../../php/class-info';
import type { PropertySummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { hintedTypes } from '../../shape/declared-types';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { builtInType } from '../../types/catalogue';
import { handlerTypes } from '../../types/lookup';
import type { Usage } from './code-usage';
import { methodFacts } from './method-facts';
import { plainGetter, storedProperties, suggestedTypes } from './suggested-types';

/** A place that needs a value, and all that is known about it. */
export interface Slot {
  /** The types to try, the most telling first. */
  readonly types: readonly JmsType[];
  /** What PHP lets the place hold; empty when it holds anything. */
  readonly declared: readonly JmsType[];
  /** Where that is an intersection: an object must be of all the classes in one of these lists. */
  readonly intersections?: readonly (readonly string[])[];
  /** What the serializer will make of the value. */
  readonly mapped?: JmsType;
  readonly isNullable: boolean;
  /** Left out of a sample, it would be uninitialized. */
  readonly lacksDefault?: boolean;
  /** False where the output does not depend on it, so that it gets nothing larger than a single value. */
  readonly isNeeded: boolean;
  /** Code calls methods on it, so it must be an object. */
  readonly isDereferenced?: boolean;
  /** Code fails without an object here, so it gets one even where the sample is large enough. */
  readonly isReliedOn?: boolean;
  /** Code has failed without a value here, so it gets one even past the limits for that. */
  readonly isDemanded?: boolean;
  /** Items of an unknown type are better left out than taken for strings. */
  readonly mayHoldObjects?: boolean;
  /** What a string here is about, where code shows that better than the property's name. */
  readonly topicName?: string;
  /** An array here is written under its keys. */
  readonly needsKeys?: boolean;
}

/** What a handler of the project declares for the value that it serializes. */
function handledTypes(project: Project, type: JmsType | undefined): JmsType[] {
  const handlers = (type && handlerTypes(project).get(type.name)) ?? [];
  return handlers.flatMap(({ direction, className, method }) => {
    const info = direction === 'serialize' && className ? found(project.classes.find(className)) : undefined;
    const parameter = method ? info && found(info.findMethod(method))?.summary.parameters[1] : undefined;
    return info ? hintedTypes(parameter?.type, info) : [];
  });
}

/** For the root, or an item of a list. `others` are what docblocks say. */
export function typedSlot(
  project: Project,
  mapped: JmsType | undefined,
  others: readonly JmsType[] = [],
): Slot {
  const types = [...(mapped ? [mapped] : []), ...handledTypes(project, mapped), ...others];
  return { types, declared: [], mapped, isNullable: true, isNeeded: true };
}

function familyOf({ name }: JmsType): string {
  return builtInType(name)?.family ?? 'object';
}

/** What the mapping says about a class's stored properties, by name. */
interface MappedProperties {
  readonly metadata: ReadonlyMap<string, PropertyMetadata>;
  /** The types of the virtual properties that do no more than return a stored one. */
  readonly virtualTypes: ReadonlyMap<string, JmsType>;
}

function mappedProperties(project: Project, info: ClassInfo): MappedProperties {
  const metadata = new Map<string, PropertyMetadata>();
  const virtualTypes = new Map<string, JmsType>();
  for (const property of classMetadata(project, info).properties.toReversed()) {
    const { name, source, type, getter = '' } = property;
    if (source.kind === 'property') metadata.set(name, property);
    const method = source.kind === 'virtual' ? found(info.findMethod(getter)) : undefined;
    if (method && type) for (const returned of methodFacts(method).returns) virtualTypes.set(returned, type);
  }
  return { metadata, virtualTypes };
}

function needsKeys({ xml, inline, type }: PropertyMetadata): boolean {
  return (
    xml.attributeMap ||
    xml.keyValuePairs ||
    xml.keyAttribute !== undefined ||
    (inline && !type?.params.length)
  );
}

/** A type's summary has its names in a row, so its text tells how `(A&B)|C` groups them. */
function intersectionsOf(
  project: Project,
  { summary: { type }, source }: Member<PropertySummary>,
): string[][] | undefined {
  if (!type?.hasIntersection) return undefined;
  const names = [...type.names];
  const written = project.files.text(source.file.path)?.slice(type.start, type.end);
  return written?.split('|').map((part) => names.splice(0, part.split('&').length));
}

function propertySlot(
  project: Project,
  info: ClassInfo,
  member: Member<PropertySummary>,
  usage: Usage,
  mapping: MappedProperties,
): Slot {
  const { name, summary, owner } = member;
  const metadata = mapping.metadata.get(name);
  const mapped = metadata?.type ?? mapping.virtualTypes.get(name);
  const own = [
    ...(suggestedTypes(project, info).get(name) ?? []),
    ...(usage.iterates.has(name) || metadata?.xml.attributeMap ? [namedType('array')] : []),
  ];
  const { types } = typedSlot(project, mapped, own);
  // The mapped type describes what the getter returns, which may be something made from the property.
  const getter = metadata?.getter === undefined ? undefined : found(info.findMethod(metadata.getter));
  const isConverted = getter !== undefined && !methodFacts(getter).returns.has(name);
  const ownComesFirst = isConverted && mapped && own[0] && familyOf(own[0]) !== familyOf(mapped);
  const hints = [summary.type, plainGetter(info, name)?.summary.returnType];
  const isDereferenced = usage.dereferences.has(name);
  return {
    types: ownComesFirst ? [...own, ...types] : types,
    declared: hintedTypes(summary.type, owner),
    intersections: intersectionsOf(project, member),
    mapped,
    isNullable: hints.every((hint) => !hint || hint.names.includes('null') || hint.names.includes('mixed')),
    lacksDefault: !summary.default || summary.promoted,
    isNeeded: metadata !== undefined || usage.uses.has(name),
    isDereferenced,
    isReliedOn: isDereferenced || usage.passesOn.has(name),
    mayHoldObjects: usage.iteratesObjects.has(name),
    topicName: usage.parses.get(name),
    needsKeys: metadata && needsKeys(metadata),
  };
}

/** A slot for each instance property, by name and in PHP's order. */
export function propertySlots(project: Project, info: ClassInfo, usage: Usage): Map<string, Slot> {
  const mapping = mappedProperties(project, info);
  return new Map(
    storedProperties(info).map((member) => [
      member.name,
      propertySlot(project, info, member, usage, mapping),
    ]),
  );
}

/** Whether PHP lets the slot hold a value of a primitive type, or an object of a class. */
export function admits({ declared, intersections }: Slot, value: string | ClassInfo): boolean {
  const accepts = (name: string): boolean => {
    if (name === 'mixed') return true;
    if (typeof value === 'string') return name === value || (name === 'iterable' && value === 'array');
    return name === 'object' || value.isA(name === 'iterable' ? 'Traversable' : name) === 'yes';
  };
  if (intersections) return intersections.some((names) => names.every(accepts));
  return declared.length === 0 || declared.some(({ name }) => accepts(name));
}
