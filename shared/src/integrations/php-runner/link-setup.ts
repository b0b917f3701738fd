import { customizationOf, DEFAULT_GENERATOR, SERIALIZERS, SYMFONY_GENERATOR } from '../hateoas/customization';
import { usesHateoas, usesHateoasBundle } from '../hateoas/library';
import { requestContext } from '../routing/generation/request-context';
import { findRoute } from '../routing/lookup';
import type { RoutePattern } from '../routing/route';
import { routesOf } from '../routing/routes';
import { unknownPart } from '../../metadata/declared-values';
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import type { Note } from '../../serializer/preview-types';
import { keyOf, type ValueNode } from '../../text/value-node';
import type { LinkSetup } from './runner-setup';

function plain(node: ValueNode): unknown {
  if (node.kind === 'string') return node.string.text;
  if (node.kind === 'scalar') return typeof node.value === 'bigint' ? Number(node.value) : node.value;
  if (node.kind === 'unknown') return null;
  return Object.fromEntries(node.entries.map((entry, index) => [keyOf(entry) ?? index, plain(entry.value)]));
}

/** Undefined for a route that is not known in full. Only a controller's value never matters. */
function definitionOf(route: RoutePattern | undefined, utf8: boolean): object | undefined {
  if (!route || route.whyUnknown) return undefined;
  const { path, host, schemes, defaults, requirements, canonicalName } = route;
  if ([...defaults, ...requirements].some(([name, value]) => name !== '_controller' && unknownPart(value)))
    return undefined;
  const table = (values: RoutePattern['defaults']): object =>
    Object.fromEntries(Array.from(values, ([name, value]) => [name, plain(value)]));
  return {
    path,
    host,
    schemes,
    defaults: { ...table(defaults), _canonical_route: canonicalName },
    requirements: table(requirements),
    options: { utf8: route.utf8 ?? utf8 },
  };
}

/** The detected routes and Hateoas's settings, as data for the runner. */
export function linkSetup(project: Project): LinkSetup {
  if (!usesHateoas(project)) return {};
  const { generators, serializers } = customizationOf(project);
  const [table, context] = [routesOf(project), requestContext(project)];
  const routes = [...table.routes.keys()].flatMap((name): [string, object][] => {
    const definition = definitionOf(found(findRoute(table, name)), context.utf8);
    return definition ? [[name, definition]] : [];
  });
  return {
    hateoas: true,
    routes: Object.fromEntries(routes),
    hasUnreadRoutes: table.unknowns.length > 0 || routes.length < table.routes.size,
    requestContext: context,
    customGenerators: [...generators].flatMap(([name, { className }]) =>
      name === undefined || (name === DEFAULT_GENERATOR && className === SYMFONY_GENERATOR) ? [] : [name],
    ),
    xmlHal: serializers.get('xml')?.className === SERIALIZERS.xmlHal,
    filesFirst: usesHateoasBundle(project),
  };
}

/** What the application plugs into Hateoas, and the runner does not. */
export function linkNotes(project: Project): Note[] {
  if (!usesHateoas(project)) return [];
  const { serializers, extensions, providers } = customizationOf(project);
  const builtIn: readonly (string | undefined)[] = Object.values(SERIALIZERS);
  const notes = [...serializers.values(), ...extensions, ...providers]
    .filter(({ className }) => !builtIn.includes(className))
    .map(({ className = 'An object', location }): Note => ({
      kind: 'not-evaluated',
      message: `${className} is not run: the application adds it to Hateoas, and is not booted.`,
      location,
    }));
  const { whyUnknown } = requestContext(project);
  return whyUnknown
    ? [...notes, { kind: 'info', message: `Absolute URLs use a default host: ${whyUnknown}.` }]
    : notes;
}
