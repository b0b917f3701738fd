import type { FeaturePlugin } from '../../../features/plugin';
import { completeRoute, hoverOnRoute, routeDefinition } from './routes';
import { relationSites } from './sites';

export const hateoasFeatures: FeaturePlugin = {
  sites: relationSites,
  complete: completeRoute,
  hover: hoverOnRoute,
  definition: routeDefinition,
};
