import type { Project } from '../../project/project';
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import type { Host } from '../../runtime/native';
import { known } from '../../runtime/opaque';
import type { PhpArray } from '../../runtime/value';
import { contextParameters, requestContext } from './generation/request-context';
import { ROUTING_EXCEPTIONS, UrlBuilder } from './generation/url-builder';
import { findRoute } from './lookup';
import { variablesOf } from './route';
import { routesOf } from './routes';

/** What Symfony's `generate()` returns. Throws `PhpThrow` as it does, or `NotEvaluated`. */
export function generateUrl(
  project: Project,
  name: string,
  parameters: PhpArray,
  absolute: boolean,
  host: Host,
): string {
  const context = requestContext(project);
  const locale = host.stringify(known(parameters.get('_locale') ?? null)) || context.locale;
  const lookup = findRoute(routesOf(project), name, locale);
  if (lookup.status === 'unknown')
    throw new NotEvaluated(`the route "${name}" is not known: ${lookup.reason}`);
  if (lookup.status === 'missing')
    throw new PhpThrow(
      `${ROUTING_EXCEPTIONS}RouteNotFoundException`,
      `Unable to generate a URL for the named route "${name}" as such route does not exist.`,
    );
  const route = lookup.value;
  if (route.whyUnknown)
    throw new NotEvaluated(`the route "${name}" is not known in full: ${route.whyUnknown}`, route.location);
  const fromCode = contextParameters(project);
  const open = variablesOf(route).find(
    (variable) =>
      !parameters.has(variable) &&
      (fromCode.includes(variable) || (fromCode.includes('*') && !route.defaults.has(variable))),
  );
  if (open)
    throw new NotEvaluated(`the project's code may set the route parameter "${open}" for each request`);
  return new UrlBuilder({ name, route, parameters, absolute }, context, host).build();
}
