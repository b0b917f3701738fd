/** JSON Schema 2020-12, which OpenAPI 3.1 embeds. */
import { type Definitions, isAnything, type JsonValue, type ObjectSchema, type Schema } from '../schema';

export type Json = JsonValue | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json | undefined;
}

export interface Dialect {
  /** What a `$ref` has before a definition's name. */
  readonly prefix: string;
  readonly description: (text: string) => string;
  /** Further keywords for a union of definitions. */
  readonly unionKeywords?: (options: readonly Schema[]) => JsonObject | undefined;
}

const PLAIN: Dialect = { prefix: '#/$defs/', description: (text) => text };

export class JsonSchemaWriter {
  constructor(
    private readonly definitions: Definitions,
    private readonly dialect = PLAIN,
  ) {}

  /** All definitions, by name. */
  all(): JsonObject {
    return Object.fromEntries(
      Array.from(this.definitions.values(), ({ name, description, schema }) => [
        name,
        this.described(schema, description),
      ]),
    );
  }

  write(schema: Schema): JsonObject {
    switch (schema.kind) {
      case 'any':
        return { not: { type: 'null' } };
      case 'never':
        return { not: {} };
      case 'null':
        return { type: 'null' };
      case 'scalar':
        return { type: schema.type, format: schema.format, pattern: schema.pattern };
      case 'enum':
        return { type: commonType(schema.values), enum: schema.values };
      case 'list':
        if (schema.item.kind === 'never') return { type: 'array', maxItems: 0 };
        return {
          type: 'array',
          items: this.write(schema.item),
          minItems: schema.isNeverEmpty ? 1 : undefined,
        };
      case 'object':
        return this.object(schema);
      case 'reference': {
        const { alsoRequired: required } = schema;
        const $ref = this.dialect.prefix + this.definitions.get(schema.id)?.name;
        // Strict validators want a required key to be named beside it.
        return {
          $ref,
          ...(required && {
            type: 'object',
            properties: Object.fromEntries(required.map((key) => [key, {}])),
            required,
          }),
        };
      }
      case 'union':
        return isAnything(schema) ? {} : this.union(schema.options);
      case 'intersection':
        return { allOf: schema.options.map((option) => this.write(option)) };
    }
  }

  private described(schema: Schema, description: string | undefined): JsonObject {
    return { description: description && this.dialect.description(description), ...this.write(schema) };
  }

  private object({ members, rest, isNeverEmpty }: ObjectSchema): JsonObject {
    const required = members.filter(({ isRequired }) => isRequired).map(({ key }) => key);
    const properties = members.map(({ key, value, description }) => [
      key,
      this.described(value, description),
    ]);
    const others = rest && this.write(rest.value);
    return {
      type: 'object',
      properties: members.length > 0 ? Object.fromEntries(properties) : undefined,
      required: required.length > 0 ? required : undefined,
      minProperties: isNeverEmpty ? 1 : undefined,
      patternProperties: rest?.hasIntegerKeys ? { '^-?\\d+$': others } : undefined,
      additionalProperties: (!rest?.hasIntegerKeys && others) || false,
    };
  }

  private union(options: readonly Schema[]): JsonObject {
    const written = options.map((option) => this.write(option));
    const [first, second] = options;
    if (first?.kind === 'scalar' && second?.kind === 'null')
      return { ...written[0], type: [first.type, 'null'] };
    const keywords = this.dialect.unionKeywords?.(options);
    return keywords ? { oneOf: written, ...keywords } : { anyOf: written };
  }
}

function commonType(values: readonly JsonValue[]): string | undefined {
  if (values.every((value) => typeof value === 'string')) return 'string';
  return values.every(Number.isInteger) ? 'integer' : undefined;
}

export function printJson(document: JsonObject): string {
  return `${JSON.stringify(document, undefined, 2)}\n`;
}

/** A document that stands alone. */
export function jsonSchemaDocument(title: string, root: Schema, definitions: Definitions): string {
  const writer = new JsonSchemaWriter(definitions);
  return printJson({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title,
    ...writer.write(root),
    $defs: definitions.size > 0 ? writer.all() : undefined,
  });
}
