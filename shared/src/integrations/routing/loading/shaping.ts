import type { Location } from '../../../text/span';
import { textOf } from '../../../text/value-node';
import type { Route, RouteSet } from '../route';
import { type Localized, NULL_VALUE, type RouteOptions, textValue } from './options';

/** `{id<\d+>?1}`, and Symfony 7's `{id:post}`. */
const INLINE = /\{(!?)(\w+)(?::[\w.]+)?(?:<(.{0,500}?)>)?(\?[^}]*)?\}/g;

/** Sets the path or the host, and moves what is written inside its placeholders to the route's tables. */
function withPattern(route: Route, part: 'path' | 'host', written: string): Route {
  const defaults = new Map(route.defaults);
  const requirements = new Map(route.requirements);
  const plain = written.replace(
    INLINE,
    (_, important: string, name: string, requirement?: string, fallback?: string) => {
      if (name !== '_locale' || route.canonicalName === undefined) {
        if (requirement !== undefined) requirements.set(name, textValue(requirement));
        if (fallback) defaults.set(name, fallback === '?' ? NULL_VALUE : textValue(fallback.slice(1)));
      }
      return `{${important}${name}}`;
    },
  );
  const pattern = part === 'path' ? `/${plain.trim().replace(/^\/+/, '')}` : plain;
  return { ...route, defaults, requirements, [part]: pattern };
}

function inLocale(route: Route, locale: string): Route {
  const defaults = new Map(route.defaults).set('_locale', textValue(locale));
  return { ...route, defaults, name: `${route.name}.${locale}`, canonicalName: route.name };
}

/** Applies a text to a route. One for each locale splits a route that has no locale yet. */
function spread(route: Route, texts: Localized, apply: (route: Route, text: string) => Route): Route[] {
  if (typeof texts === 'string') return [apply(route, texts)];
  const locale = textOf(route.defaults.get('_locale'));
  if (locale === undefined) return [...texts].map(([each, text]) => inLocale(apply(route, text), each));
  const text = texts.get(locale);
  return [
    text === undefined
      ? { ...route, whyUnknown: `its import lacks the locale "${locale}"` }
      : apply(route, text),
  ];
}

/** The options win over what the route has, except over the locale of a localized route. */
function withOptions(route: Route, options: RouteOptions): Route {
  const added = [...options.defaults].filter(
    ([key]) => key !== '_locale' || route.canonicalName === undefined,
  );
  return {
    ...route,
    defaults: new Map([...route.defaults, ...added]),
    requirements: new Map([...route.requirements, ...options.requirements]),
    schemes: options.schemes ?? route.schemes,
    methods: options.methods ?? route.methods,
    utf8: options.utf8 ?? route.utf8,
    whyUnknown: route.whyUnknown ?? options.whyUnknown,
  };
}

function withHost(route: Route, host: Localized | undefined): Route[] {
  return host === undefined ? [route] : spread(route, host, (each, text) => withPattern(each, 'host', text));
}

export function blankRoute(name: string, location: Location): Route {
  const empty = { schemes: [], methods: [], defaults: new Map(), requirements: new Map() };
  return { name, location, path: '/', host: '', ...empty };
}

/** The route that a definition declares, or one for each of its locales. */
export function declareRoute(name: string, location: Location, options: RouteOptions): Route[] {
  return (
    spread(blankRoute(name, location), options.path ?? '', (route, path) => withPattern(route, 'path', path))
      .map((route) => withOptions(route, options))
      // Only an import splits a route by the locales of its hosts.
      .flatMap((route) =>
        options.host instanceof Map && !route.defaults.has('_locale')
          ? [route]
          : withHost(route, options.host),
      )
  );
}

function withPrefix(route: Route, prefix: string, trailingSlashOnRoot: boolean): Route {
  const bare = prefix.trim().replace(/^\/+|(?<!\/)\/+$/g, '');
  return withPattern(route, 'path', bare + (route.path === '/' && !trailingSlashOnRoot ? '' : route.path));
}

interface Importing {
  readonly namePrefix: string;
  readonly trailingSlashOnRoot: boolean;
  /** In a PHP `collection()`, the options are only what each route starts from. */
  readonly keepsOwn: boolean;
}

function ownOptions({ defaults, requirements, utf8, schemes, methods }: Route): RouteOptions {
  const ifAny = (list: readonly string[]): readonly string[] | undefined =>
    list.length > 0 ? list : undefined;
  return { defaults, requirements, utf8, schemes: ifAny(schemes), methods: ifAny(methods) };
}

/** The routes as an import with these options hands them on. */
export function asImported(
  { routes, unknowns }: RouteSet,
  options: RouteOptions,
  { namePrefix, trailingSlashOnRoot, keepsOwn }: Importing,
): RouteSet {
  const prefixed = (name: string | undefined): string | undefined => name && namePrefix + name;
  const reshape = (route: Route): Route[] =>
    spread(route, options.prefix ?? '', (each, prefix) => withPrefix(each, prefix, trailingSlashOnRoot))
      .flatMap((each) => withHost(each, options.host))
      .map((each) => withOptions(each, options))
      .map((each) => (keepsOwn ? withOptions(each, ownOptions(route)) : each));
  return {
    routes: routes
      .flatMap((route) => (route.aliasOf === undefined ? reshape(route) : [route]))
      .map((route) => ({
        ...route,
        name: namePrefix + route.name,
        canonicalName: prefixed(route.canonicalName),
        aliasOf: prefixed(route.aliasOf),
      })),
    unknowns: unknowns.map((unknown) => ({ ...unknown, prefix: namePrefix + unknown.prefix })),
  };
}
