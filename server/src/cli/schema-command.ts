import { SCHEMA_FORMATS, schema } from '../../../shared/src/index';
import { oneOf, parseArguments, type Command } from './command';
import { printResult } from './output';
import { openPreview, previewFlags } from './preview-options';

const HELP = `Usage: jms-lens schema [TYPE] [OPTIONS]

Prints the schema of the JSON that JMS Serializer writes or reads for a type. TYPE is a class or a type
expression, such as 'array<App\\User>'. Without one, openapi and typescript describe every endpoint.
Notes on what could not be known go to standard error.

  --root DIR           The project (default: the current folder)
  --format F           json-schema (default), openapi or typescript
  --direction D        serialize (default) or deserialize
  --endpoint NAME      In place of TYPE: a route's name or 'GET /path', with its response and context
  --maybe-groups       With --endpoint, take the groups that only some responses have as set
  --saved NAME         Take the type and the context from a preview that was saved in the project
  --groups A,B         Serialization groups; nested ones as JSON
  --api-version V      The version on the context
  --serialize-null     Null values are written
  --max-depth-checks   Heed MaxDepth

Exit status: 0 printed, 1 JMS would throw, 2 could not run.`;

const { root, saved, endpoint, groups, format } = previewFlags;

const FLAGS = {
  root,
  saved,
  endpoint,
  groups,
  format,
  direction: { type: 'string' },
  'maybe-groups': previewFlags['maybe-groups'],
  'api-version': previewFlags['api-version'],
  'serialize-null': previewFlags['serialize-null'],
  'max-depth-checks': previewFlags['max-depth-checks'],
} as const;

export const schemaCommand: Command = {
  summary: 'Print a JSON Schema, OpenAPI schemas or TypeScript types',
  help: HELP,

  async run(args) {
    const { values, positionals } = parseArguments(args, FLAGS);
    const { format: given = 'json-schema', direction: asked, ...context } = values;
    const schemaFormat = oneOf('format', given, SCHEMA_FORMATS);
    const direction =
      asked === undefined ? undefined : oneOf('direction', asked, ['serialize', 'deserialize']);
    const { project, request } = await openPreview(
      { values: context, positionals },
      schemaFormat === 'json-schema',
    );
    return printResult(
      project,
      schema(project, { ...request, direction: direction ?? request.direction, schemaFormat }),
    );
  },
};
