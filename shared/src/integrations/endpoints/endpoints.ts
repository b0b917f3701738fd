import { derived } from '../../incremental/derived';
import type { Project } from '../../project/project';
import { outputSettings } from '../../setup/effective-settings';
import type { EndpointStatement } from '../../setup/endpoint-statements';
import { configPath, projectConfig } from '../../setup/project-config';
import { usesJms } from '../../setup/uses-jms';
import { locate } from '../../text/span';
import type { Route } from '../routing/route';
import { routesOf } from '../routing/routes';
import { actionFacts, actionNamed, controllerOf } from './actions';
import { classesOf, completed, hasUnknown, isPaged, typeOf } from './bodies';
import { type Endpoint, NO_CONTEXT, type Response, RESPONSE_FIELDS, UNKNOWN_RESPONSE } from './model';
import { isNameOf, methodAndPath, withStatement } from './statements';
import { syliusResponse } from './sylius';

type Address = Pick<Endpoint, 'route' | 'methods' | 'path' | 'action' | 'location' | 'documentation'>;

function endpointAt(address: Address, read: Response, statement: EndpointStatement | undefined): Endpoint {
  const response = statement ? withStatement(read, statement) : read;
  // Where it is not even known that JMS writes the response, its documentation says nothing about JMS.
  const documented = response.unknown.includes('classes') ? undefined : address.documentation?.body;
  const body = response.body && documented ? completed(response.body, documented) : response.body;
  const classes = classesOf(body);
  const isOpen = (field: string): boolean =>
    (field === 'classes' && hasUnknown(body)) ||
    (field === 'type' && isPaged(body)) ||
    (field === 'type' &&
      body?.kind !== 'record' &&
      (hasUnknown(body) || (typeOf(body) === undefined && classes.length > 0)));
  return {
    ...address,
    ...response,
    body,
    classes,
    type: typeOf(body) ?? null,
    classesFrom:
      statement?.type !== undefined
        ? 'statement'
        : classes.length > classesOf(response.body).length
          ? 'documentation'
          : 'code',
    unknown: RESPONSE_FIELDS.filter((field) => response.unknown.includes(field) || isOpen(field)),
  };
}

function namesOf({ name, methods, path }: Route): Pick<Endpoint, 'route' | 'methods' | 'path'> {
  return { route: name, methods, path };
}

function endpointOf(project: Project, route: Route): Endpoint[] {
  const controller = controllerOf(route);
  const named = controller === undefined ? undefined : actionNamed(project, controller);
  const action = named ? `${named.className}::${named.method}` : (controller ?? null);
  const facts = named && actionFacts(project, named, route);
  const response =
    named || controller === undefined ? facts?.response : syliusResponse(project, route, controller);
  const statement = projectConfig(project).endpoints.findLast(({ name }) => isNameOf(name, namesOf(route)));
  if (!response && !statement) return [];
  const address = {
    ...namesOf(route),
    action,
    location: facts?.location ?? route.location,
    documentation: facts?.documentation,
  };
  return [endpointAt(address, response ?? UNKNOWN_RESPONSE, statement)];
}

function routesIn(project: Project): Route[] {
  return usesJms(project)
    ? [...routesOf(project).routes.values()].filter(({ aliasOf }) => aliasOf === undefined)
    : [];
}

/** The statements that no route answers to. They start from the serializer's default context. */
function listedEndpoints(project: Project, routes: readonly Route[]): Endpoint[] {
  return projectConfig(project)
    .endpoints.filter(
      ({ name, type }) => type !== undefined && !routes.some((route) => isNameOf(name, namesOf(route))),
    )
    .map((statement) => {
      const { method, path = null } = methodAndPath(statement.name) ?? {};
      const location = locate(configPath(project), statement.span);
      const defaults = outputSettings(project).serializationContext;
      const response = withStatement(
        { ...NO_CONTEXT, statuses: [], unknown: [] },
        {
          ...defaults,
          groups: defaults.groups?.length ? defaults.groups : undefined,
          name: statement.name,
          span: statement.span,
        },
      );
      return endpointAt(
        { route: statement.name, methods: method ? [method] : [], path, action: null, location },
        response,
        statement,
      );
    });
}

/** Every endpoint of a project, in the order of its routes. */
export const endpointsOf = derived((project: Project): readonly Endpoint[] => {
  const routes = routesIn(project);
  return [...routes.flatMap((route) => endpointOf(project, route)), ...listedEndpoints(project, routes)];
});

/** The endpoints whose action is written in a file, or inherited by its class. No other action is read. */
export function endpointsIn(project: Project, path: string): Endpoint[] {
  const isHere = (controller: string | undefined): boolean =>
    controller !== undefined && (actionNamed(project, controller)?.paths.includes(path) ?? false);
  return routesIn(project)
    .filter((route) => isHere(controllerOf(route)))
    .flatMap((route) => endpointOf(project, route));
}

/** By a route's name, or a method and a path. No other action is read. */
export function endpointNamed(project: Project, name: string): Endpoint | undefined {
  const routes = routesIn(project);
  const named = routes.filter((route) => isNameOf(name, namesOf(route)));
  return (
    named.flatMap((route) => endpointOf(project, route))[0] ??
    listedEndpoints(project, routes).find((each) => isNameOf(name, each))
  );
}

/** Why the project may have further endpoints, a sentence each. */
export function endpointNotes(project: Project): string[] {
  if (!usesJms(project)) return [];
  // The routes of the profiler and the like start with an underscore.
  const reasons = routesOf(project).unknowns.filter(({ prefix }) => !prefix.startsWith('_'));
  return [...new Set(reasons.map(({ reason }) => `Some routes are unknown: ${reason}.`))];
}
