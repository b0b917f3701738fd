import type { SerializerPlugin } from '../serializer/plugin';
import { consistencePlugin } from './consistence/plugin';
import { hateoasPlugin } from './hateoas/plugin';
import { mappingTablePlugin } from './mapping-table/plugin';
import { securityPlugin } from './security/plugin';
import { validSamplePlugin } from './validator/samples/plugin';

export const serializerPlugins: readonly SerializerPlugin[] = [
  consistencePlugin,
  mappingTablePlugin,
  securityPlugin,
  hateoasPlugin,
  validSamplePlugin,
];
