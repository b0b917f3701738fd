import type { ShapePlugin } from '../shape/wire';
import { consistenceShapes } from './consistence/shapes';
import { hateoasShapes } from './hateoas/shapes';
import { mappingTableShapes } from './mapping-table/shapes';

export const shapePlugins: readonly ShapePlugin[] = [consistenceShapes, mappingTableShapes, hateoasShapes];
