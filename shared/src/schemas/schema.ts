/** The JSON that shapes allow once a context is applied: what the writers print. */
import type { PreviewError } from '../serializer/preview-types';

export type JsonValue = string | number | boolean | null;

export interface Member {
  readonly key: string;
  readonly value: Schema;
  readonly isRequired: boolean;
  readonly description?: string;
}

/** The keys of an object beside its members. */
export interface Rest {
  readonly value: Schema;
  readonly hasIntegerKeys?: boolean;
}

export interface ObjectSchema {
  readonly kind: 'object';
  readonly members: readonly Member[];
  readonly rest?: Rest;
  readonly isNeverEmpty?: boolean;
}

export interface Reference {
  readonly kind: 'reference';
  /** The `id` of a definition. */
  readonly id: string;
  /** Its optional keys that are always there at this place. */
  readonly alsoRequired?: readonly string[];
}

export type Schema =
  /** Anything but null. */
  | { readonly kind: 'any' }
  | { readonly kind: 'null' }
  | {
      readonly kind: 'scalar';
      readonly type: 'string' | 'integer' | 'number' | 'boolean';
      readonly format?: string;
      readonly pattern?: string;
    }
  | { readonly kind: 'enum'; readonly values: readonly JsonValue[] }
  | { readonly kind: 'list'; readonly item: Schema; readonly isNeverEmpty?: boolean }
  | ObjectSchema
  | Reference
  | { readonly kind: 'union' | 'intersection'; readonly options: readonly Schema[] }
  /** No value fits; with `error`, because JMS throws. */
  | { readonly kind: 'never'; readonly error?: PreviewError };

export interface Definition {
  readonly name: string;
  readonly className: string;
  readonly description?: string;
  readonly schema: Schema;
}

/** By id, in the order in which they are written. */
export type Definitions = ReadonlyMap<string, Definition>;

export const ANY: Schema = { kind: 'any' };
export const NULL: Schema = { kind: 'null' };
export const NEVER: Schema = { kind: 'never' };
export const ANYTHING: Schema = { kind: 'union', options: [ANY, NULL] };

export function optionsOf(schema: Schema): readonly Schema[] {
  if (schema.kind === 'never') return [];
  return schema.kind === 'union' ? schema.options : [schema];
}

export function anyOf(schemas: readonly Schema[]): Schema {
  if (schemas.length === 1 && schemas[0]) return schemas[0];
  const all = schemas.flatMap(optionsOf);
  const hasAny = all.some(({ kind }) => kind === 'any');
  const kept = all.filter(({ kind }) => kind !== 'null' && (!hasAny || kind === 'any'));
  const options =
    kept.length > 1 ? [...new Map(kept.map((each) => [JSON.stringify(each), each])).values()] : kept;
  if (all.some(({ kind }) => kind === 'null')) options.push(NULL);
  return options.length > 1 ? { kind: 'union', options } : (options[0] ?? schemas[0] ?? NEVER);
}

export function isAnything(schema: Schema): boolean {
  return schema.kind === 'union' && schema.options[0]?.kind === 'any';
}

export function referencesIn(schema: Schema): Reference[] {
  if (schema.kind === 'reference') return [schema];
  if (schema.kind === 'list') return referencesIn(schema.item);
  if (schema.kind === 'object')
    return [...schema.members, ...(schema.rest ? [schema.rest] : [])].flatMap(({ value }) =>
      referencesIn(value),
    );
  return 'options' in schema ? schema.options.flatMap(referencesIn) : [];
}

/** The same schema with other ids in its references. */
export function withIds(schema: Schema, idOf: (id: string) => string): Schema {
  const inner = (part: Schema): Schema => withIds(part, idOf);
  switch (schema.kind) {
    case 'reference':
      return { ...schema, id: idOf(schema.id) };
    case 'list':
      return { ...schema, item: inner(schema.item) };
    case 'object':
      return {
        ...schema,
        members: schema.members.map((member) => ({ ...member, value: inner(member.value) })),
        rest: schema.rest && { ...schema.rest, value: inner(schema.rest.value) },
      };
    case 'union':
      return anyOf(schema.options.map(inner));
    case 'intersection':
      return { ...schema, options: schema.options.map(inner) };
    default:
      return schema;
  }
}
