import { isDeepStrictEqual } from 'node:util';
import { derived, derivedByKey, stableDerived } from '../../../incremental/derived';
import { valueOf } from '../../../metadata/php-values';
import { type ClassInfo, found, type Member, lineageOf } from '../../../php/class-info';
import type { MethodSummary } from '../../../php/summary';
import type { Project } from '../../../project/project';
import { locate } from '../../../text/span';
import { arrayNode, isNull, itemsOf, textOf, type ValueNode } from '../../../text/value-node';
import { joinSets, type Route, type RouteSet, unreadRoutes } from '../route';
import { routingIsAtLeast } from '../version';
import { type Localized, readOptions, type RouteOptions, setting, withoutPlace } from './options';
import { routeAnnotations } from './route-annotations';
import { blankRoute, declareRoute } from './shaping';

/** Base classes and traits from these namespaces declare no routes. */
const WITHOUT_ROUTES = /^(Symfony|Sensio|FOS\\RestBundle|Psr|Doctrine)\\/;

export type Method = Member<MethodSummary>;

/** A `Route` on a method, or on a class with `__invoke`. */
interface Action {
  readonly method: string;
  /** Those of the method's parameters. */
  readonly defaults: readonly (readonly [string, ValueNode])[];
  readonly config: ValueNode;
  /** The file that holds `config`. */
  readonly path: string;
  /** How many unnamed routes of the method come before it. */
  readonly index: number;
}

/** All that a class's routes are made from. */
interface Controller {
  readonly name: string;
  /** The `Route` on the class. */
  readonly shared: ValueNode;
  readonly actions: readonly Action[];
  readonly isIncomplete: boolean;
}

/** Own methods, then the inherited ones that they do not replace. */
export function methodsOf(info: ClassInfo): Method[] {
  const methods = new Map<string, Method>();
  for (const method of lineageOf(info)
    .reverse()
    .flatMap(({ ownMethods }) => ownMethods))
    if (!methods.has(method.name.toLowerCase())) methods.set(method.name.toLowerCase(), method);
  return [...methods.values()];
}

function actionsOf(project: Project, member: Method, configs: readonly ValueNode[], path: string): Action[] {
  if (configs.length === 0) return [];
  const { name: method, summary, source, owner } = member;
  const defaults = summary.parameters.flatMap(({ name, default: value }): Action['defaults'] =>
    value ? [[name, withoutPlace(valueOf(project, value, source, owner))]] : [],
  );
  let unnamed = 0;
  return configs.map((config) => ({
    method,
    defaults,
    config,
    path,
    index: setting(config, 'name') ? 0 : unnamed++,
  }));
}

/** FrameworkBundle's name for an unnamed route: `app_blog_show` for `App\Controller\BlogController::showAction`. */
function defaultName(className: string, { method, index }: Action): string {
  const words = `${className.replaceAll('\\', '_')}_${method}`.toLowerCase();
  const name = words.replace(/(bundle|controller)_/g, '_');
  const stem = /(Action|_action)$/.test(method) ? name.replace(/action$/, '') : name;
  return (index > 0 ? `${stem}_${index}` : stem).replaceAll('__', '_');
}

function joinPaths(prefix: Localized = '', path: Localized = ''): Localized {
  const inLocale = (text: Localized, locale: string): string =>
    typeof text === 'string' ? text : (text.get(locale) ?? '');
  const localized = [path, prefix].find((text) => typeof text !== 'string');
  if (!localized) return inLocale(prefix, '') + inLocale(path, '');
  return new Map(
    [...localized.keys()].map((locale) => [locale, inLocale(prefix, locale) + inLocale(path, locale)]),
  );
}

function combined(shared: RouteOptions, action: Action): RouteOptions {
  const own = readOptions(action.config);
  const path = joinPaths(shared.path, own.path);
  const paths = typeof path === 'string' ? path : [...path.values()].join();
  const defaults = new Map([...shared.defaults, ...own.defaults]);
  for (const [name, value] of action.defaults) {
    const isOpen = !defaults.has(name) || isNull(defaults.get(name));
    if (isOpen && ['}', '<', ':'].some((next) => paths.includes(`{${name}${next}`)))
      defaults.set(name, value);
  }
  return {
    path,
    defaults,
    requirements: new Map([...shared.requirements, ...own.requirements]),
    host: own.host ?? shared.host,
    schemes: [...(shared.schemes ?? []), ...(own.schemes ?? [])],
    methods: [...(shared.methods ?? []), ...(own.methods ?? [])],
    utf8: own.utf8 ?? shared.utf8,
    whyUnknown: own.whyUnknown ?? shared.whyUnknown,
  };
}

function routesOfAction(project: Project, { name: className, shared }: Controller, action: Action): RouteSet {
  const [prefixNode, nameNode] = [setting(shared, 'name'), setting(action.config, 'name')];
  const prefix = prefixNode ? textOf(prefixNode) : '';
  const ownName = nameNode ? textOf(nameNode) : defaultName(className, action);
  if (
    prefix === undefined ||
    ownName === undefined ||
    [shared, action.config].some(({ kind }) => kind === 'unknown')
  )
    return unreadRoutes(`a route of ${className} cannot be read`, [prefix ?? '']);
  const name = prefix + ownName;
  const location = locate(action.path, nameNode ?? action.config);
  const environments = setting(action.config, 'env') ?? setting(shared, 'env');
  const aliases = itemsOf(setting(action.config, 'alias')).flatMap((alias) => textOf(alias) ?? []);
  if (routingIsAtLeast(project, 6, 4)) {
    aliases.push(`${className}::${action.method}`);
    if (action.method === '__invoke') aliases.push(className);
  }
  const routes: Route[] = [
    ...declareRoute(name, location, combined(readOptions(shared), action)),
    ...aliases.map((alias) => ({ ...blankRoute(alias, location), aliasOf: name })),
  ];
  const only = environments && itemsOf(environments).flatMap((each) => textOf(each) ?? []);
  const controller = `${className}::${action.method}`;
  return { routes: routes.map((route) => ({ ...route, controller, environments: only })), unknowns: [] };
}

function controllerOf(project: Project, info: ClassInfo): Controller {
  const { name, summary } = info;
  const onClass = routeAnnotations(project, summary, summary, info);
  const onMethods = methodsOf(info).flatMap((method) =>
    actionsOf(
      project,
      method,
      routeAnnotations(project, method.summary, method.source, method.owner),
      method.source.file.path,
    ),
  );
  const invoke = onMethods.length === 0 ? found(info.findMethod('__invoke')) : undefined;
  return {
    name,
    actions: invoke ? actionsOf(project, invoke, onClass, summary.file.path) : onMethods,
    shared: (invoke ? undefined : onClass[0]) ?? arrayNode(summary.nameSpan, []),
    isIncomplete:
      summary.file.faults.length > 0 || info.unreadable.some((each) => !WITHOUT_ROUTES.test(each)),
  };
}

interface ProjectFile {
  readonly project: Project;
  readonly path: string;
}

const fileAt = derivedByKey((project: Project, path): ProjectFile => ({ project, path }));

/** An edit of a base class renews every controller, and mostly changes none of this: the routes then stay cached. */
const controllersIn = stableDerived(
  ({ project, path }: ProjectFile): Controller[] =>
    project.classes
      .declaredIn(path)
      .filter(({ summary }) => summary.kind === 'class' && !summary.abstract)
      .map((info) => controllerOf(project, info)),
  isDeepStrictEqual,
);

const routesIn = derived((file: ProjectFile): RouteSet =>
  joinSets(
    controllersIn(file).flatMap((controller) => {
      const { name, shared, actions, isIncomplete } = controller;
      const prefix = textOf(setting(shared, 'name')) ?? '';
      return [
        ...actions.map((action) => routesOfAction(file.project, controller, action)),
        ...(isIncomplete ? [unreadRoutes(`a part of ${name} cannot be read`, [prefix])] : []),
      ];
    }),
  ),
);

/** The routes that the attributes and annotations of a file's classes declare, for every environment. */
export function controllerRoutes(project: Project, path: string): RouteSet {
  return routesIn(fileAt(project, path));
}
