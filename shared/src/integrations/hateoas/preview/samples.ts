import { found, type ClassInfo } from '../../../php/class-info';
import type { Project } from '../../../project/project';
import { generateSample } from '../../../samples/generate-sample';
import { isJmsType, type JmsType } from '../../../type-expression/jms-type';
import { variablesOf } from '../../routing/route';
import { routesOf } from '../../routing/routes';
import { expressionIn, expressionSlots } from '../expressions';
import { relationsOf } from '../relations';

const NAMESPACE = 'Hateoas\\Representation\\';

export function relationExpressions(project: Project, info: ClassInfo): string[] {
  const slots = relationsOf(project, info).relations.flatMap(expressionSlots);
  return slots.flatMap(({ value }) => expressionIn(value)?.text ?? []);
}

/** A route that needs no parameters, and if possible one that lists something. */
function listRoute(project: Project): string {
  const names = [...routesOf(project).routes.values()]
    .filter((route) => !route.aliasOf && variablesOf(route).every((name) => route.defaults.has(name)))
    .map(({ name }) => name);
  return names.find((name) => /list|index|cget|all|s$/.test(name)) ?? names[0] ?? 'list';
}

/** A type's parameter, which JMS ignores on a class, says what the collection holds. */
function resources(project: Project, { params: [item] }: JmsType): string {
  if (!isJmsType(item)) return '[{"id": 1}, {"id": 2}]';
  return generateSample(
    project,
    { name: 'array', params: [item] },
    { expressions: (info) => relationExpressions(project, info) },
  ).text;
}

/** Samples of the representations, which hold a route and values without a type. */
export function representationSample(project: Project, type: JmsType): string | undefined {
  const info = found(project.classes.find(type.name));
  const is = (name: string): boolean => info?.isA(`${NAMESPACE}${name}Representation`) === 'yes';
  if (!info || info.summary.abstract) return undefined;
  const object = (className: string, fields: string): string =>
    `{"@class": ${JSON.stringify(className)}, ${fields}}`;
  if (is('VndError'))
    return object(
      info.name,
      '"message": "Validation failed", "logref": 42, "help": "https://example.com/help", "describes": null, "about": null',
    );
  if (is('Collection')) return object(info.name, `"resources": ${resources(project, type)}`);
  if (!is('RouteAware')) return undefined;

  const inline = object(`${NAMESPACE}CollectionRepresentation`, `"resources": ${resources(project, type)}`);
  const fields = [
    `"inline": ${inline}, "route": ${JSON.stringify(listRoute(project))}, "parameters": [], "absolute": false`,
  ];
  if (is('AbstractSegmented')) fields.push('"limit": 2, "total": 6, "limitParameterName": "limit"');
  if (is('Paginated')) fields.push('"page": 2, "pages": 3, "pageParameterName": "page"');
  if (is('Offset')) fields.push('"offset": 2, "offsetParameterName": "offset"');
  return object(info.name, fields.join(', '));
}
