/** The field that a mapped property becomes. */
import type { ClassMetadata, PropertyMetadata } from '../metadata/model';
import { declarationOf } from '../metadata/declaration';
import { taggedTypes } from '../metadata/inference/doc-type';
import { type ClassInfo, found, type Member } from '../php/class-info';
import type { Declared } from '../php/summary';
import { outputSettings } from '../setup';
import { entriesOf, keyOf } from '../text/value-node';
import { locate, type Location } from '../text/span';
import { refusedType } from './assignment';
import { expressionValue } from './code/expression-language';
import { callOn } from './code/members';
import type { Reading } from './code/reading';
import { startReading } from './code/statements';
import { ANYTHING, declared, exactly, mayBeNull, type Value } from './code/values';
import { documentedTypes } from './declared-types';
import { descriptionOf } from './description';
import { expressionRefusal } from './evaluator';
import { classesNamedIn } from './holdings';
import type { Field, Shape } from './model';
import { NULL, throws, union, unknown } from './shapes';
import { isConcrete } from '../project/classes/subtypes';
import { originOf } from './type-shape';
import { visitedContent } from './value-shape';
import type { Wire } from './wire';

type Content = Pick<Field, 'value' | 'nullable' | 'holds'>;

/** Where a discriminator's map has a value. */
export function tagPlace({ mappings, discriminator }: ClassMetadata, value: string): Location | undefined {
  const base = mappings.find(({ className }) => className === discriminator?.baseClass);
  const map = declarationOf(base, 'discriminatorMap');
  const entry = entriesOf(map?.value).find((each) => keyOf(each) === value);
  return map && entry ? locate(map.whole.path, entry.key ?? entry.value) : discriminator?.location;
}

function memberOf(info: ClassInfo, { source, getter = '' }: PropertyMetadata): Member<Declared> | undefined {
  return source.kind === 'property' ? source.property : found(info.findMethod(getter));
}

function documentedClasses({ project }: Wire, member: Member<Declared> | undefined): string[] {
  const text = member?.summary.docblock?.text;
  if (!text) return [];
  const tags = [...taggedTypes(text, 'var'), ...taggedTypes(text, 'return')];
  return classesNamedIn(
    project,
    tags.flatMap(({ type }) => documentedTypes(type, member.source, member.owner)),
  );
}

function readValue(reading: Reading, info: ClassInfo, { source, getter }: PropertyMetadata): Value {
  if (source.kind === 'expression') return expressionValue(reading, source.expression);
  if (getter !== undefined)
    return callOn(reading, { kind: 'type', name: info.name, isExact: true }, getter, [], new Map());
  return source.kind === 'property'
    ? declared(source.property.summary.type, source.property.owner)
    : ANYTHING;
}

/** What the setter or the property takes. */
function acceptedValue(info: ClassInfo, { source, setter }: PropertyMetadata): Value {
  const method = setter === undefined ? undefined : found(info.findMethod(setter));
  const parameter = method?.summary.parameters[0];
  if (method) return declared(parameter?.type, method.owner);
  return source.kind === 'property'
    ? declared(source.property.summary.type, source.property.owner)
    : ANYTHING;
}

function writtenContent(wire: Wire, info: ClassInfo, property: PropertyMetadata): Content {
  const { className, type, location, getter, source } = property;
  const reading = startReading(wire.project, exactly(info.name));
  const value = readValue(reading, info, property);
  const subject = source.kind === 'expression' ? 'its expression' : getter ? `${getter}()` : 'its type';
  const mayHold = documentedClasses(wire, memberOf(info, property));
  const cause = { ...unknown(`${subject} does not say what it holds`, reading.code, location), mayHold };
  return visitedContent(originOf(wire, className, cause), value, type);
}

function readContent(wire: Wire, info: ClassInfo, property: PropertyMetadata): Content {
  const { className, name, type, location } = property;
  const message = `You must define a type for ${className}::$${name}.`;
  if (!type)
    return {
      value: throws('JMS\\Serializer\\Exception\\RuntimeException', message, location),
      nullable: false,
      holds: [],
    };
  const origin = originOf(wire, className, unknown('its type does not say what it holds', [], location));
  const accepted = acceptedValue(info, property);
  const refused = refusedType(wire, type, accepted);
  const value = refused
    ? throws('TypeError', `Cannot assign ${refused} to ${className}::$${name}.`, location)
    : origin.shapeOf(type, ANYTHING);
  return { value, nullable: mayBeNull(accepted), holds: [] };
}

/** JMS calls a named getter or setter from outside, and does not look whether it is there. */
function accessorFault({ direction }: Wire, info: ClassInfo, property: PropertyMetadata): string | undefined {
  const name = direction === 'serialize' ? property.getter : property.setter;
  if (!name || !isConcrete(info)) return undefined;
  const method = info.findMethod(name);
  const visibility = found(method)?.summary.visibility;
  if (method.status === 'unknown' || visibility === 'public') return undefined;
  if (info.findMethod('__call').status !== 'missing') return undefined;
  return `Call to ${visibility ?? 'undefined'} method ${info.name}::${name}()`;
}

function contentOf(wire: Wire, metadata: ClassMetadata, property: PropertyMetadata): Content {
  const { source, unknown: unread } = property;
  if (source.kind === 'static') {
    const location = tagPlace(metadata, String(source.value));
    const value: Shape = { kind: 'values', values: [{ value: source.value, location }] };
    return { value, nullable: false, holds: [] };
  }
  if (source.kind === 'expression' && outputSettings(wire.project).evaluatesExpressions === 'no') {
    const { exception, message } = expressionRefusal(property);
    return { value: throws(exception, message, property.location), nullable: false, holds: [] };
  }
  if (unread)
    return {
      value: union([unknown(unread.reason, [unread.location ?? property.location]), NULL]),
      nullable: true,
      holds: [],
    };
  const fault = accessorFault(wire, metadata.class, property);
  if (fault) return { value: throws('Error', fault, property.location), nullable: false, holds: [] };
  return (wire.direction === 'serialize' ? writtenContent : readContent)(wire, metadata.class, property);
}

/** Without an expression evaluator, JMS ignores the conditions that it does not refuse. */
function conditionsOf({ project }: Wire, property: PropertyMetadata): Field['conditions'] {
  if (property.unknown) return undefined;
  const isIgnored = property.excludeIf && outputSettings(project).evaluatesExpressions === 'no';
  return isIgnored ? { ...property, excludeIf: undefined } : property;
}

export function fieldOf(wire: Wire, metadata: ClassMetadata, property: PropertyMetadata): Field {
  const { name, className, source, location, inline, skipWhenEmpty, xml } = property;
  const member = memberOf(metadata.class, property);
  return {
    key: property.serializedName,
    name,
    className,
    origin: source.kind === 'static' ? 'discriminator' : source.kind,
    location,
    ...contentOf(wire, metadata, property),
    optional: property.unknown !== undefined || property.keyIsAssumed === true,
    conditions: conditionsOf(wire, property),
    inline,
    skipWhenEmpty,
    xml,
    description: member && descriptionOf(member.summary),
    property,
  };
}
