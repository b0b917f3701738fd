import type { Location } from '../../text/span';
import type { ValueNode } from '../../text/value-node';

/** What a route's URLs are made from. Values have no place, so that moving a route changes none of this. */
export interface RoutePattern {
  readonly name: string;
  /** Without inline requirements and defaults: `/posts/{id}`. */
  readonly path: string;
  readonly host: string;
  readonly schemes: readonly string[];
  readonly methods: readonly string[];
  readonly defaults: ReadonlyMap<string, ValueNode>;
  readonly requirements: ReadonlyMap<string, ValueNode>;
  readonly utf8?: boolean;
  /** Set on one language's version of a route, whose `name` is this one plus `.en`. */
  readonly canonicalName?: string;
  /** Set on an alias, which has nothing but its name. */
  readonly aliasOf?: string;
  /** Why its URLs cannot be computed, although its name is known. */
  readonly whyUnknown?: string;
}

export interface Route extends RoutePattern {
  /** Its name where that is written, otherwise what declares it. */
  readonly location: Location;
  /** `Class::method`, where an attribute or a convention ties the route to it. The default `_controller` wins. */
  readonly controller?: string;
  /** Set where an attribute limits it to some environments. */
  readonly environments?: readonly string[];
}

/** Routes that exist but cannot be read. */
export interface UnknownRoutes {
  /** How all their names start; empty when they could have any name. */
  readonly prefix: string;
  readonly reason: string;
}

/** Routes in the order in which they are loaded: a later one replaces an earlier one of its name. */
export interface RouteSet {
  readonly routes: readonly Route[];
  readonly unknowns: readonly UnknownRoutes[];
}

export const NO_ROUTES: RouteSet = { routes: [], unknowns: [] };

export function unreadRoutes(reason: string, prefixes: readonly string[] = ['']): RouteSet {
  return { routes: [], unknowns: prefixes.map((prefix) => ({ prefix, reason })) };
}

export function joinSets(sets: readonly RouteSet[]): RouteSet {
  return { routes: sets.flatMap((set) => set.routes), unknowns: sets.flatMap((set) => set.unknowns) };
}

/** The names of the placeholders, the host's first. */
export function variablesOf({ host, path }: Pick<RoutePattern, 'host' | 'path'>): string[] {
  return [...new Set(Array.from((host + path).matchAll(/\{!?(\w+)\}/g), ([, name = '']) => name))];
}
