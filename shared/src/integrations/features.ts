import type { Plugins } from '../features/plugin';
import { consistenceFeatures } from './consistence/features';
import { hateoasFeatures } from './hateoas/features';
import { mappingTableFeatures } from './mapping-table/features';
import { serializerPlugins } from './serializer-plugins';

export const featurePlugins: Plugins = {
  features: [mappingTableFeatures, consistenceFeatures, hateoasFeatures],
  serializer: serializerPlugins,
};
