import type { PreviewOptions, SchemaFormat } from '../../../shared/src/index';
import { shortName } from './short-name';

/** What a page shows. With `schemaFormat`, that is the schema of the outputs and not one of them. */
export interface ViewOptions extends PreviewOptions {
  readonly schemaFormat?: SchemaFormat;
}

export type PreviewKind = 'serialization' | 'deserialization' | 'exchange' | 'schema';

export const initialOptions: Record<PreviewKind, Partial<ViewOptions>> = {
  serialization: {},
  deserialization: { direction: 'deserialize' },
  exchange: { method: 'POST' },
  schema: { schemaFormat: 'json-schema' },
};

export const SCHEMA_NAMES: Record<SchemaFormat, string> = {
  'json-schema': 'JSON Schema',
  openapi: 'OpenAPI',
  typescript: 'TypeScript',
};

export function kindOf({ method, direction, schemaFormat }: ViewOptions): PreviewKind {
  if (schemaFormat) return 'schema';
  if (method) return 'exchange';
  return direction === 'deserialize' ? 'deserialization' : 'serialization';
}

/** What all kinds of page about one thing have in common: a type, an endpoint, or with neither all endpoints. */
export type Topic = Pick<ViewOptions, 'type' | 'endpoint'>;

export function topicName({ type, endpoint }: Topic): string {
  return endpoint ?? (type || 'all endpoints');
}

export function topicTitle(topic: Topic): string {
  return topic.endpoint ?? shortName(topicName(topic));
}
