import { derivedByKey } from '../../../incremental/derived';
import { found } from '../../../php/class-info';
import { displayPath, isPhpPath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import { scalarText } from '../../../setup/code/node-values';
import { applicationFiles } from '../../../setup/test-code';
import { locate } from '../../../text/span';
import { flagOf, itemsOf, textOf, unknownNode, valueAt, type ValueNode } from '../../../text/value-node';
import { joinSets, NO_ROUTES, type Route, type RouteSet, unreadRoutes } from '../route';
import { controllerRoutes } from './controllers';
import type { Definition } from './definition';
import { knownNamePrefixes } from './known-imports';
import { readOptions, setting } from './options';
import { phpDefinitions } from './php-definitions';
import { resourceFiles } from './resources';
import { AT_TOP, restLoaderFlag, restRoutes } from './rest-controllers';
import { RestImports } from './rest-imports';
import { asImported, blankRoute, declareRoute } from './shaping';
import { syliusApiRoutes } from './sylius-resources';
import { xmlDefinitions } from './xml-definitions';
import { yamlDefinitions } from './yaml-definitions';

const FILE_TYPES = ['yaml', 'xml', 'php', 'glob', 'directory'];
const CONTROLLER_TYPES = ['annotation', 'attribute'];
/** Symfony 7.4's name for every class with a `Route` attribute. */
const ALL_CONTROLLERS = 'routing.controllers';
/** The loader may know further conventions, so its routes do not count as all. */
const USES_REST = 'uses the loader "rest"';
const MAX_DEPTH = 30;
/** Entries read plus routes handed on by imports, which can multiply each other. */
const MAX_WORK = 200_000;

const definitionsIn = derivedByKey((project: Project, path): readonly Definition[] => {
  if (isPhpPath(path)) return phpDefinitions(project, path);
  const xml = path.endsWith('.xml') ? project.files.xml(path) : undefined;
  const yaml = /\.ya?ml$/.test(path) ? project.files.yaml(path) : undefined;
  const read = [...xmlDefinitions(xml?.root), ...yamlDefinitions(yaml?.root)];
  if ((xml ?? yaml)?.faults.length === 0) return read;
  const nameSpan = { start: 0, end: 0 };
  return [...read, { name: '', nameSpan, config: unknownNode(nameSpan, 'The file cannot be read.') }];
});

/** Loads routing files, and what they import, for one environment. */
export class RouteLoader {
  private readonly entered: string[] = [];
  private readonly restImports: RestImports;
  private workLeft = MAX_WORK;

  constructor(
    private readonly project: Project,
    private readonly environment: string,
  ) {
    this.restImports = new RestImports(project);
  }

  file(path: string): RouteSet {
    if (this.entered.includes(path) || this.entered.length > MAX_DEPTH)
      return this.unread(path, 'is imported in a circle, or too deeply');
    this.entered.push(path);
    const routes = this.definitions(path, definitionsIn(this.project, path));
    this.entered.pop();
    return routes;
  }

  definitions(path: string, definitions: readonly Definition[]): RouteSet {
    this.workLeft -= definitions.length;
    if (this.workLeft < 0) return this.unread(path, 'is beyond the limit on routes');
    const loaded = definitions.filter(
      ({ environment = this.environment }) => environment === this.environment,
    );
    return joinSets(loaded.map((definition) => this.definition(path, definition)));
  }

  controllers(paths: readonly string[]): RouteSet {
    const { routes, unknowns } = joinSets(
      paths.filter(isPhpPath).map((path) => controllerRoutes(this.project, path)),
    );
    return {
      routes: routes.filter(({ environments }) => environments?.includes(this.environment) ?? true),
      unknowns,
    };
  }

  /** What `resource` and `type` name in the file at `from`. */
  resource(from: string, config: ValueNode): RouteSet {
    const written = setting(config, 'resource');
    const resource = textOf(valueAt(written, 'path') ?? written);
    const type = setting(config, 'type');
    const typeName = textOf(type);
    if (resource === undefined || (type && !typeName)) return this.unread(from, 'computes an import');
    if (resource === ALL_CONTROLLERS) return this.controllers(applicationFiles(this.project, 'Route'));
    const unread = (why: string): RouteSet => this.unread(from, why, knownNamePrefixes(resource, typeName));
    if (typeName === 'rest') return joinSets([this.rest(from, resource), unread(USES_REST)]);
    const generated =
      typeName === 'sylius.resource_api' && written
        ? syliusApiRoutes(resource, locate(from, written))
        : undefined;
    if (generated) return { routes: generated, unknowns: [] };
    if (typeName && ![...FILE_TYPES, ...CONTROLLER_TYPES].includes(typeName))
      return unread(`uses the loader "${typeName}"`);
    const excluded = itemsOf(setting(config, 'exclude')).flatMap((pattern) => textOf(pattern) ?? []);
    const paths = resourceFiles(this.project, from, resource, excluded);
    const controller = !paths && /^[\w\\]+$/.test(resource) && found(this.project.classes.find(resource));
    if (controller) return this.controllers([controller.summary.file.path]);
    if (!paths) return unread(`imports "${resource}", which is not installed or does not exist`);
    // Without a type, a directory goes to the loader of controllers.
    const isDirectory = !/[*?{[]|\.(php|xml|ya?ml)$/.test(resource);
    if (typeName ? CONTROLLER_TYPES.includes(typeName) : isDirectory) return this.controllers(paths);
    return joinSets(paths.map((path) => this.file(path)));
  }

  /** An import of the type `rest`: a routing file, or a directory of controllers. */
  private rest(from: string, resource: string): RouteSet {
    const { project } = this;
    if (/\.(xml|ya?ml)$/.test(resource)) {
      const { routes, unknowns } = joinSets(
        (resourceFiles(project, from, resource, []) ?? []).map((path) => this.file(path)),
      );
      const takesFormat = (route: Route): boolean =>
        !route.controller && !route.path.includes('{_format}') && restLoaderFlag(project, 'include_format');
      return {
        routes: routes.map((route) =>
          takesFormat(route) ? { ...route, path: `${route.path}.{_format}` } : route,
        ),
        unknowns,
      };
    }
    const paths = (resourceFiles(project, from, resource, []) ?? []).filter(isPhpPath);
    const classes = paths.flatMap((path) => project.classes.declaredIn(path));
    return { routes: classes.flatMap((info) => restRoutes(project, info, AT_TOP).routes), unknowns: [] };
  }

  private definition(path: string, definition: Definition): RouteSet {
    const { name, nameSpan, config, members } = definition;
    if (config.kind === 'unknown') return this.unread(path, 'cannot be read in full');
    const location = locate(path, nameSpan);
    const aliasOf = textOf(setting(config, 'alias'));
    if (aliasOf !== undefined) return { routes: [{ ...blankRoute(name, location), aliasOf }], unknowns: [] };
    const options = readOptions(config);
    if (!members && !setting(config, 'resource'))
      return options.path === undefined
        ? NO_ROUTES
        : { routes: declareRoute(name, location, options), unknowns: [] };
    const prefixNode = setting(config, 'name_prefix');
    const namePrefix = prefixNode ? scalarText(prefixNode) : '';
    if (namePrefix === undefined) return this.unread(path, 'computes a name prefix');
    const trailingSlashOnRoot = flagOf(setting(config, 'trailing_slash_on_root')) ?? true;
    const routes = this.restImports.routes(path, definition, namePrefix);
    if (routes) {
      this.workLeft -= routes.length;
      const importing = { namePrefix: '', trailingSlashOnRoot, keepsOwn: false };
      return asImported(
        { ...this.unread(path, USES_REST), routes },
        { ...options, prefix: undefined },
        importing,
      );
    }
    const imported = members ? this.definitions(path, members) : this.resource(path, config);
    this.workLeft -= imported.routes.length + imported.unknowns.length;
    if (this.workLeft < 0) return this.unread(path, 'is beyond the limit on routes');
    return asImported(imported, options, { namePrefix, trailingSlashOnRoot, keepsOwn: !!members });
  }

  private unread(path: string, why: string, prefixes?: readonly string[]): RouteSet {
    return unreadRoutes(`${displayPath(this.project.root, path)} ${why}`, prefixes);
  }
}
