import { derivedByKey } from '../../incremental/derived';
import type { Project } from '../../project/project';
import { projectConfig } from '../../setup';
import { scalarText } from '../../setup/code/node-values';
import { resolveParameters } from '../../setup/symfony/parameters';
import type { ValueNode } from '../../text/value-node';
import { usesFramework } from './framework';
import { textValue } from './loading/options';
import { loadRoutes } from './loading/roots';
import { otherRouter } from './other-routers';
import type { UnknownRoutes, Route, RoutePattern } from './route';

export interface RouteTable<Entry extends RoutePattern = Route> {
  /** By name, aliases included. */
  readonly routes: ReadonlyMap<string, Entry>;
  /** Empty when these are all the routes. */
  readonly unknowns: readonly UnknownRoutes[];
}

function withParameters(project: Project, environment: string, route: Route): Route {
  const resolve = (node: ValueNode): ValueNode =>
    resolveParameters(project, environment, route.location.path, node);
  const table = (values: Route['defaults']): Route['defaults'] =>
    new Map([...values].map(([key, value]) => [key, value.kind === 'array' ? value : resolve(value)]));
  let { whyUnknown } = route;
  const text = (written: string): string => {
    const value = scalarText(resolve(textValue(written)));
    if (value === undefined) whyUnknown ??= `"${written}" depends on a parameter that has no value here`;
    return value ?? written;
  };
  const path = text(route.path).replace(/^\/+/, '/');
  const [host, schemes] = [text(route.host), route.schemes.flatMap((scheme) => text(scheme).split('|'))];
  return {
    ...route,
    path,
    host,
    schemes,
    defaults: table(route.defaults),
    requirements: table(route.requirements),
    whyUnknown,
  };
}

export const routesIn = derivedByKey((project: Project, environment): RouteTable => {
  const { routes, unknowns } = loadRoutes(project, environment);
  const resolved = usesFramework(project)
    ? routes.map((route) => withParameters(project, environment, route))
    : routes;
  const reason = otherRouter(project).reason;
  return {
    routes: new Map(resolved.map((route) => [route.name, route])),
    unknowns: reason === undefined ? unknowns : [...unknowns, { prefix: '', reason }],
  };
});

/** The routes of the environment that the project is read for. */
export function routesOf(project: Project): RouteTable {
  return routesIn(project, projectConfig(project).environment);
}
