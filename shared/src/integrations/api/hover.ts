import { code, paragraphs } from '../../features/hover/markdown';
import { mappedMembersIn } from '../../features/mapped-classes';
import { classMetadata } from '../../metadata/class-metadata';
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { projectConfig } from '../../setup/project-config';
import { touches } from '../../text/span';
import { endpointNotes, endpointsOf } from '../endpoints/endpoints';
import { endpointTitle } from '../endpoints/listing';
import type { Endpoint } from '../endpoints/model';
import { routesOf } from '../routing/routes';
import { sendersOf } from './senders';

const MAX_LISTED = 8;
const MAX_LISTED_UNKNOWN = 3;

function sentPropertyAt(
  project: Project,
  path: string,
  offset: number,
): { owner: ClassInfo; name: string } | undefined {
  const member = mappedMembersIn(project, path).find(({ span }) => touches(span, offset));
  if (!member) return undefined;
  const { properties, omitted } = classMetadata(project, member.owner);
  // A subclass may send what its parent leaves out.
  const property =
    properties.find((each) => (each.mapping?.name ?? each.name) === member.name) ??
    omitted.find(({ name }) => name === member.name);
  return property && { owner: member.owner, name: property.name };
}

/** Whether `describeSenders` may have something to say. This reads no action. */
export function mayHaveSenders(project: Project, path: string, offset: number): boolean {
  return (
    sentPropertyAt(project, path, offset) !== undefined &&
    routesOf(project).routes.size + projectConfig(project).endpoints.length > 0
  );
}

function section(
  heading: (count: string) => string,
  endpoints: readonly Endpoint[],
  most = MAX_LISTED,
): string {
  const { length } = endpoints;
  if (length === 0) return '';
  const shown = endpoints.slice(0, length > most + 1 ? most : length);
  const items = shown.map((each) => code(endpointTitle(each)));
  const rest = shown.length < length ? ` and ${length - shown.length} more` : '';
  const title = heading(length === 1 ? '1 endpoint' : `${length} endpoints`);
  return `${title} ${items.join(', ')}${rest}`;
}

/** Markdown that says which endpoints send the mapped property at an offset. */
export function describeSenders(project: Project, path: string, offset: number): string | undefined {
  const property = sentPropertyAt(project, path, offset);
  if (!property || endpointsOf(project).length === 0) return undefined;
  const { always, sometimes, unknown } = sendersOf(project, property.owner, property.name);
  const isOmitted = !classMetadata(project, property.owner).properties.some(
    ({ name }) => name === property.name,
  );
  const isUnsent = always.length + sometimes.length === 0;
  if (isOmitted && isUnsent && unknown.length === 0) return undefined;
  const hasUnreadRoutes = routesOf(project).routes.size > 0 && endpointNotes(project).length > 0;
  return paragraphs(
    isUnsent &&
      (unknown.length > 0 || hasUnreadRoutes
        ? '**No endpoint is known to send it.**'
        : '**No endpoint sends it.**'),
    section((count) => `**Sent by ${count}:**`, always),
    section((count) => `**Sent with conditional groups by ${count}:**`, sometimes),
    section(
      (count) => `**Might be sent by ${count}** whose response is partly unknown:`,
      unknown,
      MAX_LISTED_UNKNOWN,
    ),
    hasUnreadRoutes && 'Some routes cannot be read, and might send it.',
  );
}
