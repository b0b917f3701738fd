import type { ChangePlugins, Response, ResponseContext } from '../../changes/model';
import { wireOf } from '../../changes/model';
import { derived } from '../../incremental/derived';
import type { Project } from '../../project/project';
import type { Location } from '../../text/span';
import { bodyShape } from '../endpoints/body-shape';
import { endpointNotes, endpointsIn, endpointsOf } from '../endpoints/endpoints';
import { endpointTitle } from '../endpoints/listing';
import type { Endpoint } from '../endpoints/model';
import { groupsOf } from '../endpoints/requests';
import { customizationOf } from '../hateoas/customization';
import { usesHateoas } from '../hateoas/library';
import { routesOf } from '../routing/routes';
import { shapePlugins } from '../shape-plugins';

function contextOf(endpoint: Endpoint, withMaybeGroups: boolean): ResponseContext {
  const { version, serializeNull, maxDepthChecks } = endpoint;
  return {
    groups: groupsOf(endpoint, withMaybeGroups),
    version: version ?? undefined,
    serializeNull,
    maxDepthChecks,
  };
}

const responses = derived((project: Project): readonly Response[] =>
  endpointsOf(project).map((endpoint) => ({
    route: endpoint.route,
    title: endpointTitle(endpoint),
    location: endpoint.location,
    shape: bodyShape(wireOf(project, changePlugins), endpoint),
    context: contextOf(endpoint, false),
    widestContext: contextOf(endpoint, true),
    hasStrategy: endpoint.hasStrategy,
    isContextKnown: !endpoint.unknown.some(
      (field) => field === 'version' || (field === 'groups' && endpoint.groupSets.length === 0),
    ),
  })),
);

function extensions(project: Project): Location[] {
  if (!usesHateoas(project)) return [];
  const { extensions: added, serializers } = customizationOf(project);
  return [...added, ...serializers.values()].map(({ location }) => location);
}

export const changePlugins: ChangePlugins = {
  shapes: shapePlugins,
  responses,
  hasRoute: (project, route) => routesOf(project).routes.has(route),
  routeNotes: endpointNotes,
  hasActions: (project, path) => endpointsIn(project, path).length > 0,
  extensions,
};
