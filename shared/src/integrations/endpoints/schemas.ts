/** An endpoint's response as the root of a schema. */
import type { Project } from '../../project/project';
import { PhpArray } from '../../runtime/value';
import type { SchemaContext } from '../../schemas/place';
import type { Root } from '../../schemas/schema-set';
import { type SchemaRequest, type SchemaResult, schemaOfRoot, typeSchema } from '../../schemas/type-schema';
import type { PreviewRequest } from '../../serializer/preview-types';
import { contextOptions } from '../../serializer/request';
import { checkFields, requestFields } from '../../serializer/request-fields';
import type { Shape } from '../../shape/model';
import { addedField, NULL, optionsOf, scalar, union, unknown } from '../../shape/shapes';
import { typeShape } from '../../shape/type-shape';
import type { ShapePlugin, Wire } from '../../shape/wire';
import { namedType } from '../../type-expression/jms-type';
import { endpointTitle } from './listing';
import type { Body, Endpoint, ResponseField } from './model';
import { endpointContext, notesOnEndpoint, requestedEndpoint } from './requests';

function bodyShape(wire: Wire, endpoint: Endpoint, body: Body): Shape {
  const { location } = endpoint;
  const inner = (part: Body): Shape => bodyShape(wire, endpoint, part);
  const computed = union([unknown('the action computes it', [], location), NULL]);
  switch (body.kind) {
    case 'unknown':
      return computed;
    case 'plain':
      return body.type ? scalar(body.type) : computed;
    case 'class':
      return typeShape(wire, namedType(body.className), location);
    case 'list':
      if (body.isPaged) return unknown('a paginator decides what is around its items', [], location);
      return { kind: body.isMap ? 'array' : 'list', item: inner(body.item) };
    case 'union':
      return union(body.options.map(inner));
    case 'record': {
      const fields = body.fields.map(({ key, value: part, optional }) => {
        const options = optionsOf(inner(part));
        const value = union(options.filter((option) => option !== NULL));
        const nullable = options.includes(NULL);
        return addedField({ key, className: endpointTitle(endpoint), location, value, optional, nullable });
      });
      return { kind: 'record', fields };
    }
  }
}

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
  const shape = endpoint.body ? bodyShape(wire, endpoint, endpoint.body) : NULL;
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
