import type { DocType } from '../../metadata/inference/doc-type';
import type { Parameter, TypeHint } from '../../php/ast';
import { type ClassInfo, found, lineageOf, type Member } from '../../php/class-info';
import type { Declared, PropertySummary } from '../../php/summary';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { argumentAt, type Call, type Method } from '../frame';
import { itemOf } from './arrays';
import { mappedValue } from './associations';
import { documentedValue, keywordValue, type TypeScope } from './documented';
import { anyOf, filterValue, mapValue, withoutNull } from './either';
import { instance, isKnown, type ObjectValue, singlesOf, UNKNOWN, type Value } from './value';
import { tagged, templatesOf, classTemplates } from './class-tags';

/** What is seen of a value, completed by what its declaration says. */
export function refined(seen: Value, declared: Value): Value {
  if (declared === UNKNOWN) return seen;
  return mapValue(seen, (single) => {
    if (single.kind === 'unknown') return declared;
    if (single.kind === 'object') {
      const twin = singlesOf(declared).find((each) => each.kind === 'object' && each.of);
      return !single.of && twin?.kind === 'object' ? { ...single, of: twin.of } : single;
    }
    if (single.kind !== 'array' || isKnown(single)) return single;
    const arrays = filterValue(declared, (each) => each.kind === 'array' && isKnown(each));
    return singlesOf(arrays).length > 0 && single.entries.length === 0 ? arrays : single;
  });
}

export function hintValue({ project, bound }: TypeScope, hint: TypeHint | undefined): Value {
  if (!hint || hint.hasIntersection) return UNKNOWN;
  const named = (name: string): Value => instance(classNamed(project, name)?.name ?? name);
  return anyOf(hint.names.map((name) => bound.get(name) ?? keywordValue(name) ?? named(name)));
}

/** A docblock may narrow a declared class, and say what an array holds. It cannot contradict the declaration. */
function combined(scope: TypeScope, hint: TypeHint | undefined, type: DocType | undefined): Value {
  const declared = hintValue(scope, hint);
  const documented = type ? documentedValue(scope, type) : UNKNOWN;
  const [wide, narrow] = [withoutNull(declared), withoutNull(documented)];
  if (wide.kind === 'object' && narrow.kind === 'array')
    return refined(declared, instance(wide.className, itemOf(narrow)));
  const narrows =
    wide.kind === 'object' &&
    narrow.kind === 'object' &&
    classNamed(scope.project, narrow.className)?.isA(wide.className) === 'yes';
  return narrows
    ? mapValue(declared, (single) => (single === wide ? narrow : single))
    : refined(declared, documented);
}

function scopeOf(
  project: Project,
  { source, owner, summary }: Member<Declared>,
  self: ObjectValue,
): TypeScope & { bound: Map<string, Value> } {
  const bound = classTemplates(project, source, self);
  for (const name of templatesOf(summary)) bound.set(name, UNKNOWN);
  bound.set('self', instance(owner.name)).set('static', instance(self.className, self.of)).set('$this', self);
  return { project, names: source.scope, bound };
}

function documentedParameter(method: Method, { name }: { readonly name: string }): DocType | undefined {
  return tagged(method.summary, 'param').find(({ next }) => next === `$${name}`)?.type;
}

export function parameterValue(
  project: Project,
  method: Method,
  self: ObjectValue,
  parameter: Parameter,
): Value {
  return combined(scopeOf(project, method, self), parameter.type, documentedParameter(method, parameter));
}

export function propertyValue(project: Project, property: Member<PropertySummary>, self: ObjectValue): Value {
  const constructor = property.summary.promoted ? found(property.owner.findMethod('__construct')) : undefined;
  const type =
    tagged(property.summary, 'var')[0]?.type ?? (constructor && documentedParameter(constructor, property));
  return refined(
    combined(scopeOf(project, property, self), property.summary.type, type),
    mappedValue(project, property),
  );
}

/** The method itself if it documents its result, or else the one that it overrides or implements. */
function documenting(project: Project, method: Method): Method {
  if (tagged(method.summary, 'return').length > 0) return method;
  const above = lineageOf(method.owner).flatMap((info): (ClassInfo | undefined)[] => [
    info,
    ...info.summary.interfaces.map(({ resolved }) => classNamed(project, resolved)),
  ]);
  const overridden = above.flatMap((info) =>
    info && !info.builtIn ? (found(info.findMethod(method.name)) ?? []) : [],
  );
  return overridden.findLast(({ summary }) => tagged(summary, 'return').length > 0) ?? method;
}

export function instanceNamedBy(project: Project, name: Value): Value {
  return mapValue(name, (single) => {
    const info = single.kind === 'text' ? classNamed(project, single.string.text) : undefined;
    return info ? instance(info.name) : UNKNOWN;
  });
}

/** What a method is declared and documented to return, with its templates bound by the call. */
export function returnValue(project: Project, method: Method, self: ObjectValue, call: Call): Value {
  const documented = documenting(project, method);
  const scope = scopeOf(project, documented, self);
  const templates = templatesOf(documented.summary);
  for (const [position, parameter] of templates.length > 0 ? documented.summary.parameters.entries() : []) {
    const value = argumentAt(call, position, parameter.name)?.value;
    const text = documentedParameter(documented, parameter)?.text ?? '';
    const name = templates.find((each) => text.split(/\W+/).includes(each));
    if (!value || name === undefined) continue;
    if (text === name) scope.bound.set(name, value);
    else if (text === `class-string<${name}>`) scope.bound.set(name, instanceNamedBy(project, value));
    else if (text === `${name}[]` || /^(array|list|iterable)<[^<]*$/.test(text))
      scope.bound.set(name, itemOf(value));
  }
  return combined(scope, method.summary.returnType, tagged(documented.summary, 'return')[0]?.type);
}
