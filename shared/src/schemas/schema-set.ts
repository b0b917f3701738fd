import type { Note, PreviewError } from '../serializer/preview-types';
import type { Shape } from '../shape/model';
import type { Wire } from '../shape/wire';
import { Ancestry } from './ancestry';
import { define } from './definitions';
import { rootPlace, type SchemaContext } from './place';
import { Resolver } from './resolver';
import type { Definitions, Schema } from './schema';

export interface Root {
  /** That of a type, or a `record` for a literal array around several. */
  readonly shape: Shape;
  readonly context: SchemaContext;
}

/** The schemas of several roots, in their order, and the definitions that they share. */
export interface SchemaSet {
  readonly roots: readonly Schema[];
  readonly definitions: Definitions;
  readonly notes: readonly Note[];
}

const NO_CONTEXT: SchemaContext = { serializeNull: false, maxDepthChecks: false };

/** Definitions are named after how their context differs from the `usual` one. */
export function schemaSet(wire: Wire, roots: readonly Root[], usual = NO_CONTEXT): SchemaSet {
  const ancestry = new Ancestry(wire.project);
  const resolve = (): [Resolver, Schema[]] => {
    const resolver = new Resolver(wire, ancestry, rootPlace(usual));
    const schemas = roots.map(({ shape, context }) => resolver.value(shape, rootPlace(context)).schema);
    resolver.drafts.buildAll();
    return [resolver, schemas];
  };
  // Which keys a cycle can drop is known only once all objects have been met.
  if (wire.direction === 'serialize') resolve();
  const [{ drafts, notes }, schemas] = resolve();
  return { ...define(schemas, drafts), notes: notes.all };
}

/** What JMS throws for every value of a schema that has something in it. */
export function certainError(root: Schema, definitions: Definitions): PreviewError | undefined {
  const needed = new Set([root.kind === 'list' ? root.item : root]);
  for (const schema of needed) {
    if (schema.kind === 'never' && schema.error) return schema.error;
    const target = schema.kind === 'reference' ? definitions.get(schema.id) : undefined;
    if (target) needed.add(target.schema);
    if (schema.kind === 'object')
      for (const { value, isRequired } of schema.members) if (isRequired) needed.add(value);
  }
  return undefined;
}
