/** Imports of the type `rest` that name one controller. Such an import may be the `parent` of later ones. */
import { type ClassInfo, found } from '../../../php/class-info';
import { isPhpPath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import { serviceClass } from '../../../setup/symfony/services';
import { textOf, type ValueNode } from '../../../text/value-node';
import type { Route } from '../route';
import type { Definition } from './definition';
import { setting } from './options';
import { resourceFiles } from './resources';
import { restRoutes } from './rest-controllers';

/** By its class, its service or its file. */
function controllerOf(project: Project, from: string, config: ValueNode): ClassInfo | undefined {
  const resource = textOf(setting(config, 'resource'));
  if (resource === undefined || textOf(setting(config, 'type')) !== 'rest') return undefined;
  if (!/[/]|\.(php|xml|ya?ml)$/.test(resource))
    return found(project.classes.find(serviceClass(project, resource)));
  const [path, ...others] = isPhpPath(resource) ? (resourceFiles(project, from, resource, []) ?? []) : [];
  return path === undefined || others.length > 0 ? undefined : project.classes.declaredIn(path)[0];
}

export class RestImports {
  /** By the name of an import, the resources that its children lie below. */
  private readonly lineages = new Map<string, readonly string[]>();

  constructor(private readonly project: Project) {}

  /** With the import's prefixes, which go behind the parents. Undefined for an import of another kind. */
  routes(from: string, { name, config }: Definition, namePrefix: string): readonly Route[] | undefined {
    const controller = controllerOf(this.project, from, config);
    if (!controller) return undefined;
    const parent = textOf(setting(config, 'parent'));
    const parents = parent === undefined ? [] : this.lineages.get(parent);
    if (!parents) return [];
    const prefix = textOf(setting(config, 'prefix')) ?? '';
    const { routes, lineage } = restRoutes(this.project, controller, { parents, prefix, namePrefix });
    if (lineage) this.lineages.set(name, lineage);
    return routes;
  }
}
