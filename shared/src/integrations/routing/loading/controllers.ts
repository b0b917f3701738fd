import { derivedByClass } from '../../../metadata/derived-by-class';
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
  readonly method: Method;
  readonly config: ValueNode;
  /** The file that holds `config`. */
  readonly path: string;
  /** How many unnamed routes of the method come before it. */
  readonly index: number;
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

function actionsOf(method: Method, configs: readonly ValueNode[], path: string): Action[] {
  let unnamed = 0;
  return configs.map((config) => ({ method, config, path, index: setting(config, 'name') ? 0 : unnamed++ }));
}

/** FrameworkBundle's name for an unnamed route: `app_blog_show` for `App\Controller\BlogController::showAction`. */
function defaultName(info: ClassInfo, { method, index }: Action): string {
  const words = `${info.name.replaceAll('\\', '_')}_${method.name}`.toLowerCase();
  const name = words.replace(/(bundle|controller)_/g, '_');
  const stem = /(Action|_action)$/.test(method.name) ? name.replace(/action$/, '') : name;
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

function combined(project: Project, shared: RouteOptions, { config, method }: Action): RouteOptions {
  const own = readOptions(config);
  const path = joinPaths(shared.path, own.path);
  const paths = typeof path === 'string' ? path : [...path.values()].join();
  const defaults = new Map([...shared.defaults, ...own.defaults]);
  for (const { name, default: value } of method.summary.parameters) {
    const isOpen = !defaults.has(name) || isNull(defaults.get(name));
    if (value && isOpen && ['}', '<', ':'].some((next) => paths.includes(`{${name}${next}`)))
      defaults.set(name, withoutPlace(valueOf(project, value, method.source, method.owner)));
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

function routesOfAction(project: Project, info: ClassInfo, shared: ValueNode, action: Action): RouteSet {
  const [prefixNode, nameNode] = [setting(shared, 'name'), setting(action.config, 'name')];
  const prefix = prefixNode ? textOf(prefixNode) : '';
  const ownName = nameNode ? textOf(nameNode) : defaultName(info, action);
  if (
    prefix === undefined ||
    ownName === undefined ||
    [shared, action.config].some(({ kind }) => kind === 'unknown')
  )
    return unreadRoutes(`a route of ${info.name} cannot be read`, [prefix ?? '']);
  const name = prefix + ownName;
  const location = locate(action.path, nameNode ?? action.config);
  const environments = setting(action.config, 'env') ?? setting(shared, 'env');
  const aliases = itemsOf(setting(action.config, 'alias')).flatMap((alias) => textOf(alias) ?? []);
  if (routingIsAtLeast(project, 6, 4)) {
    aliases.push(`${info.name}::${action.method.name}`);
    if (action.method.name === '__invoke') aliases.push(info.name);
  }
  const routes: Route[] = [
    ...declareRoute(name, location, combined(project, readOptions(shared), action)),
    ...aliases.map((alias) => ({ ...blankRoute(alias, location), aliasOf: name })),
  ];
  const only = environments && itemsOf(environments).flatMap((each) => textOf(each) ?? []);
  const controller = `${info.name}::${action.method.name}`;
  return { routes: routes.map((route) => ({ ...route, controller, environments: only })), unknowns: [] };
}

/** The routes that a class's attributes and annotations declare, for every environment. */
export const controllerRoutes = derivedByClass((project, info): RouteSet => {
  const { summary } = info;
  if (summary.kind !== 'class' || summary.abstract) return joinSets([]);
  const onClass = routeAnnotations(project, summary, summary, info);
  const onMethods = methodsOf(info).flatMap((method) =>
    actionsOf(
      method,
      routeAnnotations(project, method.summary, method.source, method.owner),
      method.source.file.path,
    ),
  );
  const invoke = onMethods.length === 0 ? found(info.findMethod('__invoke')) : undefined;
  const actions = invoke ? actionsOf(invoke, onClass, summary.file.path) : onMethods;
  const shared = (invoke ? undefined : onClass[0]) ?? arrayNode(summary, []);
  const isIncomplete =
    summary.file.faults.length > 0 || info.unreadable.some((name) => !WITHOUT_ROUTES.test(name));
  return joinSets([
    ...actions.map((action) => routesOfAction(project, info, shared, action)),
    ...(isIncomplete
      ? [unreadRoutes(`a part of ${info.name} cannot be read`, [textOf(setting(shared, 'name')) ?? ''])]
      : []),
  ]);
});
