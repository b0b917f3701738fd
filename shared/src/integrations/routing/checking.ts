/** What can be said about a use of a route without running anything. */
import type { Lookup } from '../../php/class-info';
import type { Project } from '../../project/project';
import { tryEvaluating } from '../../runtime/errors';
import { Interpreter } from '../../runtime/evaluator/interpreter';
import { scalarText } from '../../setup/code/node-values';
import { projectFact } from '../../setup/project-fact';
import { USUAL_ENVIRONMENTS } from '../../setup/symfony/configuration';
import { usesFramework } from './framework';
import { meetsRequirement, piecesOf, requirementOf } from './generation/pattern';
import { contextParameters, requestContext } from './generation/request-context';
import { findInAnyLocale } from './lookup';
import { otherRouter } from './other-routers';
import { type RoutePattern, variablesOf } from './route';
import { routesIn, routesOf, type RouteTable } from './routes';

/** Without places, the table stays the same while somebody types in a controller, and so do the checks. */
function withoutPlaces({ routes, unknowns }: RouteTable): RouteTable<RoutePattern> {
  return {
    unknowns,
    routes: new Map([...routes].map(([name, route]) => [name, { ...route, location: undefined }])),
  };
}

const ownPatterns = projectFact((project) => withoutPlaces(routesOf(project)));
const otherPatterns = projectFact((project) =>
  USUAL_ENVIRONMENTS.map((each) => withoutPlaces(routesIn(project, each))),
);

/** Missing only where no usual environment can have it. */
export function lookUpRoute(project: Project, name: string): Lookup<RoutePattern> {
  const own = findInAnyLocale(ownPatterns(project), name);
  if (own.status !== 'missing') return own;
  const others = otherPatterns(project).map((table) => findInAnyLocale(table, name));
  return others.find(({ status }) => status !== 'missing') ?? own;
}

export function routeNames(project: Project): string[] {
  return [
    ...new Set([...ownPatterns(project).routes.values()].map((route) => route.canonicalName ?? route.name)),
  ];
}

/** The placeholders that a caller has to fill. None where that is not certain. */
export function mandatoryParameters(project: Project, route: RoutePattern): string[] {
  const fromCode = contextParameters(project);
  if (route.whyUnknown || otherRouter(project).reason || fromCode.includes('*')) return [];
  const supplied = [...route.defaults.keys(), ...fromCode, ...(usesFramework(project) ? ['_locale'] : [])];
  return variablesOf(route).filter((name) => !supplied.includes(name));
}

/** The requirement of a placeholder in the path, if a value certainly breaks it. */
export function brokenRequirement(
  project: Project,
  route: RoutePattern,
  name: string,
  value: string,
): string | undefined {
  // A default value may be left out of the URL, unchecked.
  if (route.whyUnknown || name === '_locale' || value === scalarText(route.defaults.get(name)))
    return undefined;
  const utf8 = route.utf8 ?? requestContext(project).utf8;
  return tryEvaluating(() => {
    const placeholders = piecesOf(route.path, '/', utf8).filter((piece) => typeof piece !== 'string');
    const placeholder = placeholders.find((each) => each.name === name);
    const requirement = placeholder && requirementOf(route, placeholder);
    if (requirement === undefined) return undefined;
    return meetsRequirement(value, requirement, utf8, new Interpreter(project.classes))
      ? undefined
      : requirement;
  });
}
