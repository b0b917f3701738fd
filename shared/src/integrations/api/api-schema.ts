/** One OpenAPI document or TypeScript module for all endpoints. */
import { posix } from 'node:path';
import type { Project } from '../../project/project';
import { InvalidRequest } from '../../samples/invalid-request';
import { typeName } from '../../schemas/names';
import type { SchemaContext } from '../../schemas/place';
import { anyOf, type Definitions, type Member, type Schema } from '../../schemas/schema';
import { certainError, type Root, schemaSet } from '../../schemas/schema-set';
import { generalNotes, type SchemaRequest, type SchemaResult, withWire } from '../../schemas/type-schema';
import { openApiDocument } from '../../schemas/writers/openapi';
import { typeScriptModule } from '../../schemas/writers/typescript';
import type { Note } from '../../serializer/preview-types';
import { endpointNotes, endpointsOf } from '../endpoints/endpoints';
import { endpointTitle } from '../endpoints/listing';
import { notesOnEndpoint } from '../endpoints/requests';
import { endpointRoot } from '../endpoints/schemas';
import { shapePlugins } from '../shape-plugins';
import { openApiPaths } from './openapi-paths';
import { byRequest, type Operation, operationOf, sharedParameters } from './operations';

/** Named schemas beside the definitions, whose names they keep clear of. */
function aliasesFor(
  entries: readonly (readonly [string, Schema])[],
  definitions: Definitions,
): Map<string, Schema> {
  const taken = new Set(Array.from(definitions.values(), ({ name }) => name));
  const aliases = new Map<string, Schema>();
  for (const [wanted, schema] of entries) {
    let name = wanted;
    while (taken.has(name) || aliases.has(name)) name += '_';
    aliases.set(name, schema);
  }
  return aliases;
}

/** `OrderShowResponse` for the route `order_show`. */
function namedResponses(operations: readonly Operation[]): [string, Schema][] {
  return operations.flatMap(({ endpoint, response }): [string, Schema][] => {
    const words = endpoint.route
      .split(/[^\p{L}\d]+/u)
      .map((word) => word.replace(/^./, (first) => first.toUpperCase()));
    return response ? [[typeName(`${words.join('')}Response`), response]] : [];
  });
}

function required(key: string, value: Schema): Member {
  return { key, value, isRequired: true };
}

/** By `GET /orders/{id}`, the parameters of the path and the response. */
function requestTable(operations: readonly Operation[]): Schema {
  const members = byRequest(operations).map(({ method, path, answers }) => {
    const parameters = sharedParameters(answers).map(({ name, schema }) => required(name, schema));
    const bodies = answers.flatMap(({ response }) => response ?? []);
    const isEverEmpty = answers.some(
      ({ response, endpoint }) => !response || endpoint.statuses.includes(204),
    );
    return required(`${method} ${path}`, {
      kind: 'object',
      members: [
        required('parameters', { kind: 'object', members: parameters }),
        { key: 'response', value: anyOf(bodies), isRequired: !isEverEmpty },
      ],
    });
  });
  return { kind: 'object', members };
}

/** What most responses have needs no word in the names of the definitions. Groups are always named. */
function usualContext(roots: readonly Root[]): SchemaContext {
  const contexts = roots.map(({ context }) => context);
  const ofMost = <Option extends keyof SchemaContext>(option: Option): SchemaContext[Option] | undefined =>
    [...new Set(contexts.map((each) => each[option]))].find(
      (value) => contexts.filter((each) => each[option] === value).length > contexts.length / 2,
    );
  return {
    version: ofMost('version'),
    serializeNull: ofMost('serializeNull') ?? false,
    maxDepthChecks: ofMost('maxDepthChecks') ?? false,
  };
}

function notesOn(
  { endpoint, response }: Operation,
  definitions: Definitions,
  request: SchemaRequest,
): Note[] {
  const title = endpointTitle(endpoint);
  const error = response && certainError(response, definitions);
  const notes = notesOnEndpoint(endpoint, { ...request, maybeGroups: true });
  if (error)
    notes.push({ kind: 'info', message: `JMS throws: ${error.message}`, location: endpoint.location });
  return notes.map((note) =>
    note.message.includes(title) ? note : { ...note, message: `${title}: ${note.message}` },
  );
}

/** The request's context options win over those of each endpoint. */
export function apiSchema(project: Project, given: SchemaRequest): SchemaResult {
  return withWire(project, { ...given, type: undefined }, shapePlugins, (wire, request) => {
    if (wire.direction !== 'serialize')
      throw new InvalidRequest(
        'Endpoints are described by their responses. Name a type to describe its payloads.',
      );
    const endpoints = endpointsOf(project);
    const responses = endpoints.map((endpoint) => endpointRoot(wire, endpoint, request));
    const set = schemaSet(wire, responses, usualContext(responses));
    const { roots, definitions } = set;
    const operations = endpoints.map((each, index) => operationOf(project, each, each.body && roots[index]));
    const output =
      given.schemaFormat === 'typescript'
        ? typeScriptModule(
            aliasesFor([['Endpoints', requestTable(operations)], ...namedResponses(operations)], definitions),
            definitions,
          )
        : openApiDocument(
            {
              title: posix.basename(project.root),
              version: request.version ?? '1.0.0',
              aliases: aliasesFor(
                namedResponses(operations.filter(({ path }) => path === undefined)),
                definitions,
              ),
              paths: (write) => openApiPaths(operations, write),
            },
            definitions,
          );
    const missing = [
      ...(endpoints.length > 0 ? [] : ['No endpoint that serializes with JMS was found.']),
      ...endpointNotes(project),
    ];
    const notes = [
      ...missing.map((message): Note => ({ kind: 'not-evaluated', message })),
      ...generalNotes(wire),
      ...operations.flatMap((each) => notesOn(each, definitions, request)),
      ...set.notes,
    ];
    return { output, notes };
  });
}
