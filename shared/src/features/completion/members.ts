import { classMetadata } from '../../metadata/class-metadata';
import { mappingsIn } from '../../metadata/mappings';
import { requiredArguments } from '../../php/ast';
import { type ClassInfo, type Member, lineageOf } from '../../php/class-info';
import type { MethodSummary, PropertySummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { sourceSpan } from '../../text/mapped-string';
import { touches } from '../../text/span';
import { printMethod, printProperty } from '../php-text';
import type { Role, Site } from '../sites/site';
import { distinct, type Suggestion } from './suggestion';

export function propertySuggestion(summary: PropertySummary): Suggestion {
  return { label: summary.name, kind: 'property', detail: printProperty(summary) };
}

export function methodSuggestion({ name, summary }: Member<MethodSummary>): Suggestion {
  return { label: name, kind: 'method', detail: printMethod(summary) };
}

export function propertiesOf(classes: readonly ClassInfo[]): PropertySummary[] {
  return classes
    .flatMap((each) => each.ownProperties.map(({ summary }) => summary))
    .filter((each) => !each.static);
}

/** Own and inherited instance methods, without the magic ones. */
export function methodsOf(owner: ClassInfo): Member<MethodSummary>[] {
  return lineageOf(owner)
    .flatMap((each) => each.ownMethods)
    .filter((method) => !method.summary.static && !method.name.startsWith('__'));
}

export function returnsValue({ returnType, name }: MethodSummary): boolean {
  return !/^set[A-Z]/.test(name) && !['void', 'never'].includes(returnType?.names[0] ?? '');
}

function fits(method: MethodSummary, role: Role): boolean {
  if (role === 'callback') return requiredArguments(method.parameters) === 0;
  if (method.visibility !== 'public') return false;
  if (role === 'setter') return method.parameters.length > 0 && requiredArguments(method.parameters) <= 1;
  return requiredArguments(method.parameters) === 0 && returnsValue(method);
}

/** The names that the site's class already has entries for in the site's file, apart from the site itself. */
function mappedNames(project: Project, { path, className, string }: Site): Set<string> {
  const { start } = sourceSpan(string);
  const members = mappingsIn(project, path).classes.flatMap((each) =>
    each.className === className ? each.members : [],
  );
  return new Set(
    members.filter((member) => !touches(member.nameLocation, start)).map((member) => member.name),
  );
}

/** A mapping file reaches only the properties that the class itself declares. */
export function unmappedProperties(project: Project, site: Site, owner: ClassInfo): Suggestion[] {
  const mapped = mappedNames(project, site);
  return propertiesOf([owner])
    .filter((property) => !mapped.has(property.name))
    .map(propertySuggestion);
}

/** What a custom order may list: virtual properties too. */
export function orderableProperties(project: Project, owner: ClassInfo): Suggestion[] {
  const serialized = classMetadata(project, owner).properties.map(({ name }): Suggestion => ({
    label: name,
    kind: 'property',
  }));
  return distinct([...propertiesOf(lineageOf(owner)).map(propertySuggestion), ...serialized]);
}

/** The methods that can play the site's role, those named after its property first. */
export function fittingMethods(project: Project, site: Site, owner: ClassInfo): Suggestion[] {
  const taken = site.role === 'virtual-method' ? mappedNames(project, site) : new Set();
  const isNamedAfter = ({ name }: Member<MethodSummary>): number =>
    Number(!!site.member && name.toLowerCase().includes(site.member.toLowerCase()));
  const methods = methodsOf(owner).filter(
    (method) => fits(method.summary, site.role) && !taken.has(method.name),
  );
  return distinct(methods.sort((a, b) => isNamedAfter(b) - isNamedAfter(a)).map(methodSuggestion));
}
