import { classMetadata } from '../../metadata/class-metadata';
import { doctrineType } from '../../metadata/inference/doctrine-types';
import type { PropertyMetadata } from '../../metadata/model';
import { found, type ClassInfo, type Member } from '../../php/class-info';
import type { PropertySummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { builtInType } from '../../types/catalogue';
import { handlerTypes } from '../../types/lookup';
import { hintedTypes, isOptional, lineageOf, suggestedTypes } from '../php-types';
import { propertiesUsedByCode } from './used-properties';

/** A place that needs a value, and all that is known about it. */
export interface Slot {
  /** The types to try, the most telling first. */
  readonly types: readonly JmsType[];
  /** What PHP lets the place hold; empty when it holds anything. */
  readonly declared: readonly JmsType[];
  /** What the serializer will make of the value. */
  readonly mapped?: JmsType;
  readonly isOptional: boolean;
  /** False where the output does not depend on it, so that it gets nothing larger than a single value. */
  readonly isNeeded: boolean;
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
  return { types, declared: [], mapped, isOptional: true, isNeeded: true };
}

function familyOf({ name }: JmsType): string {
  return builtInType(name)?.family ?? 'object';
}

function propertySlot(
  project: Project,
  info: ClassInfo,
  member: Member<PropertySummary>,
  metadata: PropertyMetadata | undefined,
): Slot {
  const declared = hintedTypes(member.summary.type, member.owner);
  const stored = doctrineType(project, member.owner, member.name);
  const own = [...suggestedTypes(member), ...(stored ? [stored] : []), ...declared].filter(
    ({ name }) => name !== 'null' && name !== 'mixed',
  );
  const mapped = metadata?.type;
  const isUsedByCode = propertiesUsedByCode(project, info).has(member.name);
  // With a getter, the mapped type describes what that returns, which may be something else.
  const ownComesFirst = isUsedByCode && mapped && own[0] && familyOf(own[0]) !== familyOf(mapped);
  const { types } = typedSlot(project, mapped, own);
  const xml = metadata?.xml;
  return {
    types: ownComesFirst
      ? [...own, ...types]
      : types.length === 0 && member.summary.default?.kind === 'array'
        ? [namedType('array')]
        : types,
    declared,
    mapped,
    isOptional: isOptional(member),
    isNeeded: metadata !== undefined || isUsedByCode,
    needsKeys:
      xml &&
      (xml.attributeMap ||
        xml.keyValuePairs ||
        xml.keyAttribute !== undefined ||
        (metadata.inline && !mapped?.params.length)),
  };
}

/** A slot for each instance property, by name and in PHP's order. */
export function propertySlots(project: Project, info: ClassInfo): Map<string, Slot> {
  const mapped = new Map(
    classMetadata(project, info)
      .properties.filter(({ source }) => source.kind === 'property')
      .map((each) => [each.name, each]),
  );
  const members = lineageOf(info).flatMap(({ builtIn, ownProperties }) => (builtIn ? [] : ownProperties));
  const stored = members.filter(({ summary }) => !summary.static && !summary.hasHooks);
  return new Map(
    stored.map((member) => [member.name, propertySlot(project, info, member, mapped.get(member.name))]),
  );
}

/** Whether PHP lets the slot hold a value of a primitive type, or an object of a class. */
export function admits({ declared }: Slot, value: string | ClassInfo): boolean {
  const accepts = ({ name }: JmsType): boolean => {
    if (name === 'mixed') return true;
    if (typeof value === 'string') return name === value || (name === 'iterable' && value === 'array');
    return name === 'object' || value.isA(name === 'iterable' ? 'Traversable' : name) === 'yes';
  };
  return declared.length === 0 || declared.some(accepts);
}
