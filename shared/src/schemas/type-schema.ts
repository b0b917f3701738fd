/** Answers a request for the schema of one type. */
import type { Project } from '../project/project';
import { PhpThrow } from '../runtime/errors';
import { InvalidRequest } from '../samples/invalid-request';
import { withOpenablePlaces } from '../serializer/preview';
import type { PreviewRequest, PreviewResult } from '../serializer/preview-types';
import { contextOptions, validRequest } from '../serializer/request';
import { checkFields, oneOf } from '../serializer/request-shapes';
import { settingNotes, unrunCodeNotes, versionNotes } from '../serializer/setup-notes';
import { outputSettings } from '../setup';
import { typeShape } from '../shape/type-shape';
import type { ShapePlugin, Wire } from '../shape/wire';
import type { JmsType } from '../type-expression/jms-type';
import { printType } from '../type-expression/printer';
import { readType } from '../type-expression/read-type';
import { type Definitions, NEVER, referencesIn, type Schema } from './schema';
import { certainError, schemaSet } from './schema-set';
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

function write(type: JmsType, root: Schema, definitions: Definitions, request: SchemaRequest): string {
  const title = printType(type);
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

function answer(wire: Wire, type: JmsType, request: SchemaRequest): SchemaResult {
  const { project, direction } = wire;
  const settings = outputSettings(project);
  const context = contextOptions(
    request,
    direction === 'serialize' ? settings.serializationContext : settings.deserializationContext,
  );
  const { roots, definitions, notes } = schemaSet(wire, [{ shape: typeShape(wire, type), context }], context);
  const [root = NEVER] = roots;
  const error = certainError(root, definitions);
  const general = [
    ...settingNotes(project),
    ...versionNotes(project, 'json'),
    ...unrunCodeNotes(project, direction),
  ];
  return error
    ? { error, notes: general }
    : { output: write(type, root, definitions, request), notes: [...general, ...notes] };
}

/** Throws `InvalidRequest` where the request itself is at fault. */
export function typeSchema(
  project: Project,
  given: SchemaRequest,
  plugins: readonly ShapePlugin[],
): SchemaResult {
  checkFields(given, { schemaFormat: oneOf(...SCHEMA_FORMATS) });
  const request = { ...validRequest(given), schemaFormat: given.schemaFormat };
  const { direction = 'serialize', format = 'json' } = request;
  if (request.type === undefined) throw new InvalidRequest('A schema needs a "type".');
  if (format !== 'json') throw new InvalidRequest(`A schema describes JSON, not "${format}".`);
  const { type, error } = readType(request.type);
  if (error) return { error, notes: [] };
  try {
    return withOpenablePlaces(answer({ project, direction, format, plugins }, type, request));
  } catch (thrown) {
    if (!(thrown instanceof PhpThrow)) throw thrown;
    return { error: { exception: thrown.className, message: thrown.message }, notes: [] };
  }
}
