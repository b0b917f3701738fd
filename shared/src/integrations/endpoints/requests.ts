import type { Project } from '../../project/project';
import { InvalidRequest } from '../../samples/invalid-request';
import { directionOf, type ExchangeOptions } from '../../saved-previews/options';
import { PLACEHOLDER } from '../../serializer/notes';
import type { Groups, Note, PreviewRequest } from '../../serializer/preview-types';
import { checkFields, requestFields } from '../../serializer/request-fields';
import { didYouMean, nearest } from '../../text/suggest';
import { sampleFor } from '../previews';
import { endpointNamed, endpointsOf } from './endpoints';
import { endpointTitle } from './listing';
import type { Endpoint, ResponseField } from './model';
import { sampleOf } from './body-sample';

export function requestedEndpoint(project: Project, name: string): Endpoint {
  const endpoint = endpointNamed(project, name);
  if (endpoint) return endpoint;
  const names = endpointsOf(project).flatMap((each) => [each.route, endpointTitle(each)]);
  throw new InvalidRequest(
    `"${name}" is not an endpoint that serializes with JMS.${didYouMean(nearest(name, names))} "jms-lens endpoints" lists them.`,
  );
}

/** The groups that every response has; with `maybe`, those that any has. Undefined lets all properties pass. */
export function groupsOf({ groups, maybeGroups, groupSets }: Endpoint, maybe: boolean): Groups | undefined {
  const nested = groupSets.find((set) => !Array.isArray(set));
  const names = [...(groups ?? []), ...(maybe ? maybeGroups : [])];
  if (nested) return { ...nested, ...Object.fromEntries(names.entries()) };
  // Where the responses share no group, the first of them stands for all.
  return names.length > 0 ? names : groupSets[0];
}

/** An endpoint's context, as the fields of a request. */
export function endpointContext(endpoint: Endpoint, maybe = false): PreviewRequest {
  const { version, serializeNull, maxDepthChecks } = endpoint;
  return {
    groups: groupsOf(endpoint, maybe),
    version: version ?? undefined,
    serializeNull,
    maxDepthChecks,
    ignoreDefaults: true,
  };
}

/** What a result for this endpoint does not show, apart from the fields that the request settles itself. */
export function notesOnEndpoint(endpoint: Endpoint, request: PreviewRequest): Note[] {
  const { location, unknown, maybeGroups, groupSets, hasStrategy } = endpoint;
  const settled: Record<ResponseField, unknown> = {
    classes: request.type ?? request.sample,
    type: request.type ?? request.sample ?? (unknown.includes('classes') || undefined),
    groups: request.groups ?? groupSets[0],
    maybeGroups: true,
    version: request.version,
    serializeNull: request.serializeNull,
    maxDepthChecks: request.maxDepthChecks,
  };
  const open = unknown.filter((field) => settled[field] === undefined);
  const notes: [Note['kind'], string | false][] = [
    [
      'not-evaluated',
      open.length > 0 &&
        `The code of ${endpointTitle(endpoint)} does not settle its ${open.join(', ')}, so the real response may differ. State ${open.length > 1 ? 'them' : 'that'} under "endpoints" in jms-lens.json.`,
    ],
    [
      'not-evaluated',
      hasStrategy && 'The action adds an exclusion strategy, which may leave out further properties.',
    ],
    [
      'info',
      endpoint.classesFrom === 'documentation' &&
        settled.classes === undefined &&
        "The code does not show the class; it is taken from Nelmio's documentation.",
    ],
    [
      'info',
      maybeGroups.length > 0 &&
        !request.maybeGroups &&
        !request.groups &&
        `Some responses also have the ${maybeGroups.length > 1 ? 'groups' : 'group'} ${maybeGroups.join(', ')}.`,
    ],
  ];
  return notes.flatMap(([kind, message]) => (message ? [{ kind, message, location }] : []));
}

/** The request with its endpoint's type and context in place of the defaults. Its own fields win. */
export function resolveEndpoint<Request extends PreviewRequest & Pick<ExchangeOptions, 'method'>>(
  project: Project,
  asked: Request,
): { request: Request; notes: Note[] } {
  if (asked.endpoint === undefined) return { request: asked, notes: [] };
  checkFields(asked, requestFields);
  const endpoint = requestedEndpoint(project, asked.endpoint);
  const given = asked.type === '' ? { ...asked, type: undefined } : asked;
  const context = endpointContext(endpoint, given.maybeGroups);
  const request: Request = {
    ...given,
    ...Object.fromEntries(
      Object.entries(context).filter(
        ([field]) =>
          !Object.entries(given).some(
            ([name, value]) => name === field && value !== undefined && value !== null,
          ),
      ),
    ),
    endpoint: undefined,
  };
  const notes = notesOnEndpoint(endpoint, given);
  const type = given.type ?? endpoint.type ?? undefined;
  if (directionOf(given) === 'deserialize')
    return {
      request: {
        ...request,
        type: type ?? (endpoint.classes.length === 1 ? endpoint.classes[0] : undefined),
      },
      notes,
    };
  if (type !== undefined || given.sample !== undefined) return { request: { ...request, type }, notes };
  const sample = endpoint.body
    ? sampleOf(endpoint.body, (className) => sampleFor(project, className, request))
    : 'null';
  if (!endpoint.body)
    notes.push({ kind: 'info', message: 'The response has no content.', location: endpoint.location });
  else if (sample.includes(PLACEHOLDER) && !endpoint.unknown.includes('classes'))
    notes.push({
      kind: 'not-evaluated',
      message: 'The action computes some values of the array around the objects.',
      location: endpoint.location,
    });
  return { request: { ...request, sample }, notes };
}
