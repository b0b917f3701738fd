/** Answers a request for the schema of one type. */
import type { Project } from '../project/project';
import { PhpThrow } from '../runtime/errors';
import { InvalidRequest } from '../samples/invalid-request';
import { withOpenablePlaces } from '../serializer/preview';
import type { Note, PreviewRequest, PreviewResult } from '../serializer/preview-types';
import { contextOptions, validRequest } from '../serializer/request';
import { checkFields, oneOf } from '../serializer/request-fields';
import { settingNotes, unrunCodeNotes, versionNotes } from '../serializer/setup-notes';
import { outputSettings } from '../setup';
import { typeShape } from '../shape/type-shape';
import type { ShapePlugin, Wire } from '../shape/wire';
import { printType } from '../type-expression/printer';
import { readType } from '../type-expression/read-type';
import { type Definitions, NEVER, referencesIn, type Schema } from './schema';
import { certainError, type Root, schemaSet } from './schema-set';
import { jsonSchemaDocument } from './writers/json-schema';
import { openApiDocument } from './writers/openapi';
import { typeScriptModule } from './writers/typescript';

export const SCHEMA_FORMATS = ['json-schema', 'openapi', 'typescript'] as const;

export type SchemaFormat = (typeof SCHEMA_FORMATS)[number];

export interface SchemaRequest extends PreviewRequest {
  readonly schemaFormat?: SchemaFormat;
}

export type SchemaResult = Pick<PreviewResult, 'output' | 'error' | 'notes'>;

/** A name for a root that is no definition, such as `OrderList`. */
function aliasesOf(root: Schema, definitions: Definitions): Map<string, Schema> {
  if (root.kind === 'reference' && !root.alsoRequired) return new Map();
  const taken = new Set(Array.from(definitions.values(), ({ name }) => name));
  const [first, ...others] = referencesIn(root);
  const held = first && others.length === 0 ? (definitions.get(first.id)?.name ?? '') : '';
  const isMap = root.kind === 'object' && root.members.length === 0;
  let name = held + (held && root.kind === 'list' ? 'List' : held && isMap ? 'Map' : 'Root');
  while (taken.has(name)) name += 'Root';
  return new Map([[name, root]]);
}

function write(title: string, root: Schema, byName: Definitions, request: SchemaRequest): string {
  // What was asked for comes first.
  const asked = new Set(referencesIn(root).map(({ id }) => id));
  const definitions = new Map([...byName].sort(([a], [b]) => Number(asked.has(b)) - Number(asked.has(a))));
  switch (request.schemaFormat) {
    case 'openapi':
      return openApiDocument(
        { title, version: request.version ?? '1.0.0', aliases: aliasesOf(root, definitions) },
        definitions,
      );
    case 'typescript':
      return typeScriptModule(aliasesOf(root, definitions), definitions);
    default:
      return jsonSchemaDocument(title, root, definitions);
  }
}

/** What a schema is asked for. */
interface Subject extends Root {
  readonly title: string;
}

/** `named` is the request's own type, if it has one. */
type SubjectOf = (
  wire: Wire,
  request: PreviewRequest,
  named: Omit<Subject, 'context'> | undefined,
) => Subject;

/** What a schema in this direction cannot show of the project's set-up. */
export function generalNotes({ project, direction }: Wire): Note[] {
  return [...settingNotes(project), ...versionNotes(project, 'json'), ...unrunCodeNotes(project, direction)];
}

function answer(wire: Wire, { title, shape, context }: Subject, request: SchemaRequest): SchemaResult {
  const { roots, definitions, notes } = schemaSet(wire, [{ shape, context }], context);
  const [root = NEVER] = roots;
  const error = certainError(root, definitions);
  const general = generalNotes(wire);
  return error
    ? { error, notes: general }
    : { output: write(title, root, definitions, request), notes: [...general, ...notes] };
}

/** Throws `InvalidRequest` where the request itself is at fault. */
export function withWire(
  project: Project,
  given: SchemaRequest,
  plugins: readonly ShapePlugin[],
  answerOn: (wire: Wire, request: PreviewRequest) => SchemaResult,
): SchemaResult {
  checkFields(given, { schemaFormat: oneOf(...SCHEMA_FORMATS) });
  const request = validRequest(given);
  const { direction = 'serialize', format = 'json' } = request;
  if (format !== 'json') throw new InvalidRequest(`A schema describes JSON, not "${format}".`);
  try {
    return withOpenablePlaces(answerOn({ project, direction, format, plugins }, request));
  } catch (thrown) {
    if (!(thrown instanceof PhpThrow)) throw thrown;
    return { error: { exception: thrown.className, message: thrown.message }, notes: [] };
  }
}

export function schemaOfRoot(
  project: Project,
  given: SchemaRequest,
  plugins: readonly ShapePlugin[],
  subjectOf: SubjectOf,
): SchemaResult {
  return withWire(project, given, plugins, (wire, request) => {
    const { type, error } = request.type === undefined ? {} : readType(request.type);
    if (error) return { error, notes: [] };
    const subject = subjectOf(
      wire,
      request,
      type && { title: printType(type), shape: typeShape(wire, type) },
    );
    return answer(wire, subject, { ...request, schemaFormat: given.schemaFormat });
  });
}

export function typeSchema(
  project: Project,
  given: SchemaRequest,
  plugins: readonly ShapePlugin[],
): SchemaResult {
  return schemaOfRoot(project, given, plugins, ({ direction }, request, named) => {
    if (!named)
      throw new InvalidRequest(
        'A JSON Schema needs a "type" or an "endpoint". Only OpenAPI and TypeScript describe all endpoints.',
      );
    const settings = outputSettings(project);
    const defaults =
      direction === 'serialize' ? settings.serializationContext : settings.deserializationContext;
    return { ...named, context: contextOptions(request, defaults) };
  });
}
