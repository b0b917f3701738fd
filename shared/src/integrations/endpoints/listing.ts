import { shortName } from '../../php/names';
import { relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { lineNumberAt } from '../../text/lines';
import { endpointNotes, endpointsOf } from './endpoints';
import type { Body, Endpoint } from './model';

/** An endpoint as the command line and the language server give it. */
export interface EndpointEntry extends Omit<Endpoint, 'location' | 'documentation'> {
  /** Relative to the folder that was asked about. */
  readonly file: string;
  readonly line: number;
}

export interface EndpointList {
  readonly endpoints: readonly EndpointEntry[];
  readonly notes: readonly string[];
}

export function listEndpoints(project: Project, folder = project.root): EndpointList {
  const endpoints = endpointsOf(project).map(
    ({
      route,
      methods,
      path,
      action,
      location,
      documentation: _documentation,
      ...response
    }): EndpointEntry => ({
      route,
      methods,
      path,
      action,
      file: relativePath(folder, location.path),
      line: lineNumberAt(project.files.text(location.path) ?? '', location.start),
      ...response,
    }),
  );
  return { endpoints, notes: endpointNotes(project) };
}

function describeBody(body: Body): string {
  switch (body.kind) {
    case 'unknown':
      return '?';
    case 'plain':
      return body.type ?? 'value';
    case 'class':
      return shortName(body.className);
    case 'list':
      if (body.isPaged) return `page of ${describeBody(body.item)}`;
      return body.item.kind === 'union' ? `(${describeBody(body.item)})[]` : `${describeBody(body.item)}[]`;
    case 'record':
      return `{${body.fields.map(({ key, value }) => (value.kind === 'plain' ? key : `${key}: ${describeBody(value)}`)).join(', ')}}`;
    case 'union':
      return body.options.map(describeBody).join(' | ');
  }
}

/** `GET /api/orders/{id}`, or the name of what has no path. */
export function endpointTitle({
  route,
  methods,
  path,
}: Pick<Endpoint, 'route' | 'methods' | 'path'>): string {
  return path === null ? route : `${methods.join('|') || 'ANY'} ${path}`;
}

/** `Order[] (list, maybe prices)`; `?` stands for what is unknown. */
export function responseSummary({
  body,
  classes,
  groups,
  maybeGroups,
  groupSets,
  unknown,
}: Omit<EndpointEntry, 'file' | 'line'>): string {
  if (!body) return unknown.includes('classes') ? '?' : 'no content';
  const described = describeBody(body);
  const text = unknown.includes('classes') && !described.includes('?') ? `${described} | ?` : described;
  if (classes.length === 0 && !unknown.includes('classes')) return text;
  const isNested = groupSets.some((set) => !Array.isArray(set));
  const parts = [
    ...(groups ?? []),
    ...maybeGroups.map((name) => `maybe ${name}`),
    ...(unknown.includes('groups') ? [isNested ? 'nested groups' : 'groups ?'] : []),
  ];
  return `${text} (${parts.join(', ') || 'no groups'})`;
}
