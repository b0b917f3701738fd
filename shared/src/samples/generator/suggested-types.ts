import { derivedByClass } from '../../metadata/derived-by-class';
import { taggedTypes } from '../../metadata/inference/doc-type';
import { doctrineType } from '../../metadata/inference/doctrine-types';
import type { Expression } from '../../php/ast';
import { found, type ClassInfo, type Member, lineageOf } from '../../php/class-info';
import type { MethodSummary, PropertySummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { hintedTypes, documentedTypes } from '../../shape/declared-types';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { methodFacts } from './method-facts';

const SCALAR = /^(?:string|int|float|bool)$/;

function tagged(
  { summary, source, owner }: Member<PropertySummary | MethodSummary>,
  tag: string,
  variable?: string,
): JmsType[] {
  const tags = taggedTypes(summary.docblock?.text ?? '', tag).filter(
    ({ next }) => variable === undefined || next === `$${variable}`,
  );
  return tags.flatMap(({ type }) => documentedTypes(type, source, owner));
}

function parameterTypes(method: Member<MethodSummary>, name: string): JmsType[] {
  const parameter = method.summary.parameters.find((each) => each.name === name);
  return [...tagged(method, 'param', name), ...hintedTypes(parameter?.type, method.owner)];
}

function typesOfValue(value: Expression | undefined, method: Member<MethodSummary>): JmsType[] {
  if (value?.kind === 'variable') return parameterTypes(method, value.name);
  if (value?.kind === 'new') return [namedType(value.class.resolved)];
  return value?.kind === 'array' ? [namedType('array')] : [];
}

/** What the constructors, the most derived first, and the setter put into the property. */
function assignedTypes(info: ClassInfo, { name, summary, owner }: Member<PropertySummary>): JmsType[] {
  const constructors = lineageOf(info)
    .reverse()
    .map((each) => found(each.findMethod('__construct')));
  return [...new Set([...constructors, found(info.findMethod(`set${name}`))])].flatMap((method) => {
    if (!method) return [];
    if (summary.promoted && method.owner === owner) return parameterTypes(method, name);
    return typesOfValue(methodFacts(method).assigns.get(name), method);
  });
}

/** An adder such as `addTag(Tag $tag)` tells what `$tags` holds. */
function addedTypes(info: ClassInfo, name: string): JmsType[] {
  const singulars = [name.replace(/ies$/, 'y'), name.replace(/es$/, ''), name.replace(/s$|ren$/, '')];
  const adder = singulars.map((singular) => found(info.findMethod(`add${singular}`))).find(Boolean);
  const parameter = adder?.summary.parameters.length === 1 ? adder.summary.parameters[0] : undefined;
  const [item] = adder && parameter ? parameterTypes(adder, parameter.name) : [];
  return adder && item && !methodFacts(adder).assigns.has(name) ? [namedType('array', item)] : [];
}

/** The method that is named after the property and returns it. */
export function plainGetter(info: ClassInfo, name: string): Member<MethodSummary> | undefined {
  const methods = ['get', 'is', ''].flatMap((prefix) => found(info.findMethod(prefix + name)) ?? []);
  return methods.find((method) => methodFacts(method).returns.has(name));
}

function typesOfProperty(project: Project, info: ClassInfo, member: Member<PropertySummary>): JmsType[] {
  const { name, summary, owner } = member;
  const getter = plainGetter(info, name);
  const stored = doctrineType(project, owner, name);
  const types = [
    ...tagged(member, 'var'),
    ...assignedTypes(info, member),
    ...(stored ? [stored] : []),
    ...(getter ? [...tagged(getter, 'return'), ...hintedTypes(getter.summary.returnType, getter.owner)] : []),
    ...hintedTypes(summary.type, owner),
    ...(summary.default?.kind === 'array' ? [namedType('array')] : []),
    ...addedTypes(info, name),
  ].filter((type) => type.name !== 'null' && type.name !== 'mixed');
  // A default of `[]` outweighs a docblock that says `string`, and `string|float` is a number in a database's text.
  const isNumeric = types.some((type) => type.name === 'float');
  const isUnlikely = ({ name: type }: JmsType): number =>
    Number(
      type === 'object' ||
        (type === 'string' && isNumeric) ||
        (summary.default?.kind === 'array' && SCALAR.test(type)),
    );
  return types.sort((a, b) => isUnlikely(a) - isUnlikely(b));
}

/** A class's instance properties that hold a value, in PHP's order. */
export function storedProperties(info: ClassInfo): Member<PropertySummary>[] {
  const members = lineageOf(info).flatMap(({ builtIn, ownProperties }) => (builtIn ? [] : ownProperties));
  return members.filter(({ summary }) => !summary.static && !summary.hasHooks);
}

/** All that the code says about what each property holds in objects of the class, the most telling first. */
export const suggestedTypes = derivedByClass(
  (project, info): ReadonlyMap<string, readonly JmsType[]> =>
    new Map(storedProperties(info).map((member) => [member.name, typesOfProperty(project, info, member)])),
);
