/** An endpoint's response as the root of a schema. */
import type { Project } from '../../project/project';
import { PhpArray } from '../../runtime/value';
import type { SchemaContext } from '../../schemas/place';
import type { Root } from '../../schemas/schema-set';
import { type SchemaRequest, type SchemaResult, schemaOfRoot, typeSchema } from '../../schemas/type-schema';
import type { PreviewRequest } from '../../serializer/preview-types';
import { contextOptions } from '../../serializer/request';
import { checkFields, requestFields } from '../../serializer/request-fields';
import { NULL } from '../../shape/shapes';
import type { ShapePlugin, Wire } from '../../shape/wire';
import { bodyShape } from './body-shape';
import { endpointTitle } from './listing';
import type { Endpoint, ResponseField } from './model';
import { endpointContext, notesOnEndpoint, requestedEndpoint } from './requests';

/** What the code does not settle, and the request neither, is taken so that every response fits. */
function schemaContext(endpoint: Endpoint, request: PreviewRequest): SchemaContext {
  const own = endpointContext(endpoint, request.maybeGroups);
  const isOpen = (field: ResponseField, given: unknown): boolean =>
    given === undefined && endpoint.unknown.includes(field);
  const open = {
    groups: isOpen('groups', request.groups) || isOpen('maybeGroups', request.groups),
    version: isOpen('version', request.version),
    nulls: isOpen('serializeNull', request.serializeNull),
    depth: isOpen('maxDepthChecks', request.maxDepthChecks),
  };
  const options = contextOptions({ ...own, ...request }, {});
  const maybeGroups = request.groups || request.maybeGroups ? [] : endpoint.maybeGroups;
  const hasNoneForSure = maybeGroups.length > 0 && !endpoint.groups?.length;
  const certain = hasNoneForSure ? (endpoint.groups ? new PhpArray() : undefined) : options.groups;
  return {
    groups: open.groups ? undefined : certain,
    maybeGroups,
    version: open.version ? undefined : options.version,
    serializeNull: open.nulls || options.serializeNull,
    maxDepthChecks: !open.depth && options.maxDepthChecks,
    mayLoseKeys: endpoint.hasStrategy || Object.values(open).includes(true),
  };
}

/** The fields of `request` win over the endpoint's. It must have none that is undefined. */
export function endpointRoot(wire: Wire, endpoint: Endpoint, request: PreviewRequest = {}): Root {
  const shape = endpoint.body ? bodyShape(wire, endpoint, 'unknown') : NULL;
  return { shape, context: schemaContext(endpoint, request) };
}

/** The schema of a request's endpoint, or else of its type. */
export function requestedSchema(
  project: Project,
  given: SchemaRequest,
  plugins: readonly ShapePlugin[],
): SchemaResult {
  checkFields(given, requestFields);
  if (!given.endpoint) return typeSchema(project, given, plugins);
  const endpoint = requestedEndpoint(project, given.endpoint);
  const asked = { ...given, type: given.type || undefined };
  const { notes, ...result } = schemaOfRoot(project, asked, plugins, (wire, request, named) => {
    const { shape, context } = endpointRoot(wire, endpoint, request);
    return { title: endpointTitle(endpoint), shape: named?.shape ?? shape, context };
  });
  // The keys of groups that only some responses have are in the schema, as optional ones.
  return { ...result, notes: [...notesOnEndpoint(endpoint, { ...asked, maybeGroups: true }), ...notes] };
}
