import { derived } from '../incremental/derived';
import type { Project } from '../project/project';
import { builderSetups } from './builder/builders';
import { bundleInstances } from './bundle/instances';
import { projectConfig } from './project-config';
import type { SerializerSetup } from './serializer-setup';

/** The project's serializers. Previews follow the first: the bundle's, or else the builder that sets the most. */
export const serializers = derived((project: Project): readonly SerializerSetup[] => {
  const weight = (setup: SerializerSetup): number => setup.origins.size + setup.directories.length;
  return [
    ...bundleInstances(project, projectConfig(project).environment),
    ...builderSetups(project).toSorted((a, b) => weight(b) - weight(a)),
  ];
});
