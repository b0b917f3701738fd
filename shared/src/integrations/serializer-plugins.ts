import type { SerializerPlugin } from '../serializer/plugin';
import { consistencePlugin } from './consistence/plugin';
import { mappingTablePlugin } from './mapping-table/plugin';

export const serializerPlugins: readonly SerializerPlugin[] = [consistencePlugin, mappingTablePlugin];
