import { derived } from '../incremental/derived';
import { shortName } from '../php/names';
import { isWithin } from '../project/paths';
import type { Project } from '../project/project';
import { productionRequirements } from './availability';
import { builderSetups, packageBuilderSetups } from './builder/builders';
import { bundleInstances } from './bundle/instances';
import { EXTENSION } from './bundle/options';
import { unreadJmsPackages } from './packages';
import { projectConfig } from './project-config';
import type { SerializerSetup } from './serializer-setup';
import { extensionBlocks, hasKernel } from './symfony/configuration';
import { applicationFiles } from './test-code';
import { BUNDLE } from './versions';

function heaviestFirst(setups: readonly SerializerSetup[]): SerializerSetup[] {
  return setups.toSorted((a, b) => b.weight - a.weight);
}

/** Whether the project's code names the class in which a package creates the builder. */
function isNamedByProject(project: Project, { place }: SerializerSetup): boolean {
  const classes = place ? project.classes.declaredIn(place.path) : [];
  return classes.some(({ name }) => applicationFiles(project, shortName(name)).length > 0);
}

export function isInPackage({ composer }: Project, { place }: SerializerSetup): boolean {
  return !!place && !!composer.vendorDirectory && isWithin(composer.vendorDirectory, place.path);
}

/**
 * The project's serializers. Previews follow the first: the bundle's, or else the builder that sets the most.
 * A project without one of its own uses that of a package.
 */
export const serializers = derived((project: Project): readonly SerializerSetup[] => {
  const { environment } = projectConfig(project);
  const instances = bundleInstances(project, environment);
  const builders = heaviestFirst(builderSetups(project));
  // A bundle that only comes along with other packages says less than the project's own builder.
  const isIncidental =
    !hasKernel(project) &&
    !productionRequirements(project).has(BUNDLE) &&
    extensionBlocks(project, EXTENSION, environment).length === 0;
  const own = isIncidental ? [...builders, ...instances] : [...instances, ...builders];
  if (own.length > 0) return own;
  const inPackages = heaviestFirst(packageBuilderSetups(project));
  const named = inPackages.filter((setup) => isNamedByProject(project, setup));
  return named.length > 0 ? named : inPackages;
});

/** Whether the main serializer is that of a package which the project's code is not seen to use. */
export function isBorrowed(project: Project): boolean {
  const [main] = serializers(project);
  return !!main && isInPackage(project, main) && !isNamedByProject(project, main);
}

/** Whether `serializers()` are all that the application has, so that a fault of each is its fault. */
export const areSerializersKnown = derived((project: Project): boolean => {
  const [main] = serializers(project);
  if (!main || isBorrowed(project)) return false;
  if (main.source === 'bundle' || isInPackage(project, main)) return true;
  return packageBuilderSetups(project).length === 0 && unreadJmsPackages(project).length === 0;
});
