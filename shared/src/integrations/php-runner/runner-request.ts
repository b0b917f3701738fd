import { forEachMember, type JsonNode } from '../../samples/tree';
import { sampleFor } from '../previews';
import { reachableRoles, roleHierarchy } from '../security/role-hierarchy';
import { authenticationAttributes, identityOf, isAboutAuthentication, notesOn } from '../security/viewer';
import type { Project } from '../../project/project';
import { parseSample } from '../../samples/syntax';
import { type Note, type PreviewRequest, type Viewer } from '../../serializer/preview-types';
import { readType } from '../../type-expression/read-type';

/** A request as the runner takes it: with a sample, in plain JSON, and with all that its viewer is granted. */
export function runnerRequest(project: Project, request: PreviewRequest): PreviewRequest {
  const { direction, sample } = request;
  return {
    ...request,
    sample:
      direction === 'deserialize'
        ? undefined
        : sample === undefined
          ? generatedSample(project, request)
          : plainJson(sample),
    target: request.target && plainJson(request.target),
    viewer: { roles: grantedAttributes(project, request.viewer) },
  };
}

function generatedSample(project: Project, request: PreviewRequest): string | undefined {
  const { type, groups, version, viewer, format } = request;
  if (type === undefined) return undefined;
  // The library refuses a malformed type, whatever the value.
  if (readType(type).error) return '[]';
  const sample = sampleFor(project, type, {
    groups,
    version,
    viewer,
    format: format === 'hal-xml' ? 'xml' : format,
  });
  // PHP needs values, so a property for which the generator knows none is left as its class declares it.
  return plainJson(sample, ({ type, children }) => type !== 'object' || children[0]?.value !== '@unknown');
}

/** Without comments and trailing commas. Scalars keep their spelling, so `1.0` stays a float. */
function plainJson(sample: string, keeps: (value: JsonNode) => boolean = () => true): string {
  const print = (node: JsonNode): string => {
    if (node.type === 'array') return `[${node.children.map(print).join(',')}]`;
    if (node.type !== 'object') return sample.slice(node.offset, node.offset + node.length);
    const members: string[] = [];
    forEachMember(node, (key, value) => void (keeps(value) && members.push(`${print(key)}:${print(value)}`)));
    return `{${members.join(',')}}`;
  };
  return print(parseSample(sample));
}

export function viewerNotes(project: Project, viewer: Viewer | undefined): Note[] {
  const identity = identityOf(viewer);
  if (!identity.authenticated || roleHierarchy(project).known) return notesOn(identity);
  const message = 'The role hierarchy is computed at run time, so the viewer may have more roles.';
  return [...notesOn(identity), { kind: 'not-evaluated', message }];
}

function grantedAttributes(project: Project, viewer: Viewer | undefined): string[] {
  const { authenticated, roles } = identityOf(viewer);
  const reached = [...reachableRoles(roleHierarchy(project), roles)];
  return [
    ...reached.filter((role) => !isAboutAuthentication(role)),
    ...authenticationAttributes(authenticated),
  ];
}
