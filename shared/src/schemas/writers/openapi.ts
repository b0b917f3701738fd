import type { Definitions, Schema } from '../schema';
import { type JsonObject, JsonSchemaWriter, printJson } from './json-schema';

const PREFIX = '#/components/schemas/';

/** OpenAPI reads descriptions as Markdown. */
function plainText(text: string): string {
  return text.replace(/[\\`*[\]<>~]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])|^[#+-]|(?<=^\d+)[.)]/gi, '\\$&');
}

/** By key, the texts that an object must have there. */
function tagsOf(schema: Schema | undefined): Map<string, string[]> {
  const members = schema?.kind === 'object' ? schema.members : [];
  return new Map(
    members.flatMap(({ key, value, isRequired }): [string, string[]][] =>
      isRequired && value.kind === 'enum' && value.values.every((each) => typeof each === 'string')
        ? [[key, [...value.values]]]
        : [],
    ),
  );
}

/** For code generators, where one key tells all options apart. Validators need no such help. */
function discriminatorOf(options: readonly Schema[], definitions: Definitions): JsonObject | undefined {
  const targets = options.map((option) =>
    option.kind === 'reference' ? definitions.get(option.id) : undefined,
  );
  const tags = targets.map((target) => tagsOf(target?.schema));
  for (const propertyName of tags[0]?.keys() ?? []) {
    const entries = tags.flatMap((each, index) =>
      (each.get(propertyName) ?? []).map((value) => [value, PREFIX + targets[index]?.name]),
    );
    const mapping: JsonObject = Object.fromEntries(entries);
    if (tags.every((each) => each.has(propertyName)) && Object.keys(mapping).length === entries.length)
      return { discriminator: { propertyName, mapping } };
  }
  return undefined;
}

export interface OpenApiParts {
  readonly title: string;
  readonly version: string;
  /** Further named schemas, beside the definitions. */
  readonly aliases?: ReadonlyMap<string, Schema>;
  /** Makes the `paths`, with a function that writes their schemas. */
  readonly paths?: (write: (schema: Schema) => JsonObject) => JsonObject;
}

export function openApiDocument(
  { title, version, aliases, paths }: OpenApiParts,
  definitions: Definitions,
): string {
  const writer = new JsonSchemaWriter(definitions, {
    prefix: PREFIX,
    description: plainText,
    unionKeywords: (options) => discriminatorOf(options, definitions),
  });
  const write = (schema: Schema): JsonObject => writer.write(schema);
  const named: JsonObject = Object.fromEntries(
    Array.from(aliases ?? [], ([name, schema]) => [name, write(schema)]),
  );
  return printJson({
    openapi: '3.1.0',
    info: { title, version },
    paths: paths?.(write) ?? {},
    components: { schemas: { ...named, ...writer.all() } },
  });
}
