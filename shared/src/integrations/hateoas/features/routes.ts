import type { Completion } from '../../../features/completion/item';
import { type Suggestion, toCompletions } from '../../../features/completion/suggestion';
import { code, type Hover, paragraphs, table } from '../../../features/hover/markdown';
import { found } from '../../../php/class-info';
import type { Project } from '../../../project/project';
import { scalarText } from '../../../setup/code/node-values';
import { sourceSpan } from '../../../text/mapped-string';
import type { Location } from '../../../text/span';
import { findInAnyLocale, findRoute } from '../../routing/lookup';
import { type Route, variablesOf } from '../../routing/route';
import { routesOf } from '../../routing/routes';
import { routeCursorAt, type RouteCursor } from './route-cursor';

function routeAt(project: Project, cursor: RouteCursor): Route | undefined {
  return found(
    findInAnyLocale(routesOf(project), cursor.kind === 'route' ? cursor.string.text : cursor.routeName),
  );
}

/** `GET /huts/{id}` */
function signatureOf({ methods, host, path }: Route): string {
  return `${methods.join('|')} ${host}${path}`.trim();
}

function parameterTable(route: Route, names: readonly string[]): string | undefined {
  const cell = (values: Route['defaults'], name: string): string => {
    const value = values.get(name);
    if (value?.kind === 'scalar') return code(String(value.value));
    return value ? code(scalarText(value) ?? '…') : '';
  };
  const rows = names.map((name) => [code(name), cell(route.requirements, name), cell(route.defaults, name)]);
  return table(['Parameter', 'Requirement', 'Default'], rows);
}

function routeSuggestions(project: Project): Suggestion[] {
  const routes = routesOf(project);
  const byLabel = new Map<string, Suggestion>();
  for (const { name, canonicalName } of routes.routes.values()) {
    const label = canonicalName ?? name;
    const route = found(findRoute(routes, name));
    // Symfony's aliases by class name would double the list.
    if (route && !byLabel.has(label) && !label.includes('\\'))
      byLabel.set(label, { label, kind: 'value', detail: signatureOf(route) });
  }
  return [...byLabel.values()];
}

function parameterSuggestions(
  route: Route | undefined,
  cursor: RouteCursor & { kind: 'parameter' },
): Suggestion[] {
  const open = route ? variablesOf(route).filter((name) => !cursor.given.includes(name)) : [];
  return open.map((label) => ({
    label,
    kind: 'property',
    detail: route?.defaults.has(label) ? 'optional' : 'required',
    text: cursor.isNewKey ? `${label}: ` : label,
  }));
}

export function completeRoute(project: Project, path: string, offset: number): Completion[] {
  const cursor = routeCursorAt(project, path, offset);
  if (!cursor) return [];
  const { string } = cursor;
  const items =
    cursor.kind === 'route'
      ? routeSuggestions(project)
      : parameterSuggestions(routeAt(project, cursor), cursor);
  const span = { start: 0, end: string.text.length };
  return toCompletions(
    project.files.text(path) ?? '',
    offset,
    { site: { role: 'choice', path, string } },
    { span, items },
  );
}

export function hoverOnRoute(project: Project, path: string, offset: number): Hover | undefined {
  const cursor = routeCursorAt(project, path, offset);
  const route = cursor && routeAt(project, cursor);
  if (!route) return undefined;
  const span = sourceSpan(cursor.string);
  const signature = code(signatureOf(route));
  const variables = variablesOf(route);
  if (cursor.kind === 'route') {
    const whyUnknown = route.whyUnknown && `Not known in full: ${code(route.whyUnknown)}.`;
    return { span, markdown: paragraphs(signature, parameterTable(route, variables), whyUnknown) };
  }
  const name = cursor.string.text;
  if (variables.includes(name))
    return { span, markdown: paragraphs(signature, parameterTable(route, [name])) };
  const place = name === '_fragment' ? 'after the `#`' : 'into the query string';
  return route.whyUnknown
    ? undefined
    : { span, markdown: `${signature} has no placeholder ${code(name)}, so it goes ${place}.` };
}

/** A parameter leads to its route. */
export function routeDefinition(project: Project, path: string, offset: number): Location[] {
  const cursor = routeCursorAt(project, path, offset);
  const route = cursor && routeAt(project, cursor);
  return route ? [route.location] : [];
}
