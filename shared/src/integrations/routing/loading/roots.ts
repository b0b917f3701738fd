import { posix } from 'node:path';
import { childPath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import { methodBlock } from '../../../setup/code/blocks';
import { applicationFiles } from '../../../setup/test-code';
import { recordNode, textOf } from '../../../text/value-node';
import { frameworkOption } from '../framework';
import { joinSets, type RouteSet, unreadRoutes } from '../route';
import { loadsOnlyConventionalFiles } from './conventional-imports';
import { RouteLoader } from './loader';
import { configuredDefinitions } from './php-definitions';

const ROUTING_FILE = /\.(php|xml|ya?ml)$/;

function existing(project: Project, stem: string): string[] {
  return ['yaml', 'yml', 'xml', 'php']
    .map((extension) => childPath(project.root, `${stem}.${extension}`))
    .filter((path) => project.files.kindOf(path) === 'file');
}

/** Flex's layout in the kernel's order, or the older `app/config`. */
function conventionalFiles(project: Project, environment: string): string[] {
  const inside = (name: string): string[] => {
    const directory = childPath(project.root, name);
    const paths = project.files.filesUnder(directory);
    return paths.filter((path) => posix.dirname(path) === directory && ROUTING_FILE.test(path)).sort();
  };
  const flex = [
    ...inside(`config/routes/${environment}`),
    ...inside('config/routes'),
    ...existing(project, 'config/routes'),
  ];
  return flex.length > 0 ? flex : existing(project, 'app/config/routing');
}

/** What kernels add to the conventional files in `configureRoutes()`. */
function kernelRoutes(
  project: Project,
  loader: RouteLoader,
  environment: string,
  loaded: readonly string[],
): RouteSet[] {
  const kernels = applicationFiles(project, 'MicroKernelTrait').flatMap((path) =>
    project.classes.declaredIn(path),
  );
  return kernels.flatMap(({ summary }) => {
    const { path, text } = summary.file;
    const own = text.includes('Route(') ? [loader.controllers([path])] : [];
    const method = summary.methods.find(({ name }) => name === 'configureRoutes');
    const [configurator] = method?.parameters ?? [];
    if (!method || !configurator) return own;
    const block = methodBlock(project, summary, method);
    const kernel = { block, configurator: configurator.name, environment, loaded };
    const statements = block.statements.filter((statement) => !loadsOnlyConventionalFiles(kernel, statement));
    const added = loader.definitions(
      path,
      configuredDefinitions({ ...block, statements }, configurator.name),
    );
    // The older RouteCollectionBuilder has methods of the same names, with other parameters.
    const isBuilder = configurator.type?.names.some((name) => name.endsWith('RouteCollectionBuilder'));
    const isEmpty = added.routes.length + added.unknowns.length === 0;
    if (isEmpty) return own;
    return [...own, isBuilder ? unreadRoutes(`${summary.name} builds routes`) : added];
  });
}

/** Everything that the application's router loads in an environment. */
export function loadRoutes(project: Project, environment: string): RouteSet {
  const loader = new RouteLoader(project, environment);
  const resource = frameworkOption(project, environment, 'router', 'resource');
  if (resource && !/^kernel::?loadRoutes$/.test(textOf(resource) ?? '')) {
    const type = frameworkOption(project, environment, 'router', 'type');
    return loader.resource(
      childPath(project.root, 'composer.json'),
      recordNode(resource, { resource, type }),
    );
  }
  const conventional = conventionalFiles(project, environment);
  const sets = [
    ...conventional.map((path) => loader.file(path)),
    ...kernelRoutes(project, loader, environment, conventional),
  ];
  return sets.length > 0 ? joinSets(sets) : unreadRoutes('the project has no routing configuration');
}
