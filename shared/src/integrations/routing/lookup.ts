import type { Lookup } from '../../php/class-info';
import type { RoutePattern } from './route';
import type { RouteTable } from './routes';

const MAX_ALIASES = 20;

/** `de_CH`, then `de`. */
function fallbacksOf(locale: string): string[] {
  return [locale, locale.split('_')[0] ?? locale];
}

/** The route that the generator takes for a name, through aliases and in a locale. */
export function findRoute<Entry extends RoutePattern>(
  table: RouteTable<Entry>,
  name: string,
  locale?: string,
): Lookup<Entry> {
  const names = [...(locale === undefined ? [] : fallbacksOf(locale)).map((each) => `${name}.${each}`), name];
  let route = names.map((each) => table.routes.get(each)).find((each) => each !== undefined);
  let wanted = name;
  for (let steps = 0; route?.aliasOf !== undefined; steps++) {
    if (steps > MAX_ALIASES) return { status: 'unknown', reason: 'its aliases form a circle' };
    wanted = route.aliasOf;
    route = table.routes.get(wanted);
  }
  if (route) return { status: 'found', value: route };
  const unknown = table.unknowns.find(({ prefix }) => wanted.startsWith(prefix));
  return unknown ? { status: 'unknown', reason: unknown.reason } : { status: 'missing' };
}

/** For a route that has one path for each locale, the first of them. */
export function findInAnyLocale<Entry extends RoutePattern>(
  table: RouteTable<Entry>,
  name: string,
): Lookup<Entry> {
  const lookup = findRoute(table, name);
  if (lookup.status === 'found') return lookup;
  const value = [...table.routes.values()].find((route) => route.canonicalName === name);
  return value ? { status: 'found', value } : lookup;
}
