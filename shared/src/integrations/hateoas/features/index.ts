import type { FeaturePlugin } from '../../../features/plugin';
import { usesHateoas } from '../library';
import { hateoasAnnotations } from './annotations';
import { xmlClassKeys, yamlClassKeys } from './keys';
import { completeRoute, hoverOnRoute, routeDefinition } from './routes';
import { relationSites } from './sites';

export const hateoasFeatures: FeaturePlugin = {
  sites: relationSites,
  vocabulary: (project) =>
    usesHateoas(project)
      ? { annotations: hateoasAnnotations(project), yamlClassKeys, xmlClassKeys }
      : undefined,
  complete: completeRoute,
  hover: hoverOnRoute,
  definition: routeDefinition,
};
