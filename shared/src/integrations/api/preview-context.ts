/** What the controls of an endpoint's preview show and offer. */
import { choicesOfShape, type PreviewChoices } from '../../features/previewable';
import type { Project } from '../../project/project';
import type { PreviewRequest } from '../../serializer/preview-types';
import { bodyShape } from '../endpoints/body-shape';
import { endpointTitle } from '../endpoints/listing';
import { endpointContext, requestedEndpoint } from '../endpoints/requests';
import { responseWire } from './wire';

/** The context that a preview has where its options are silent. */
export interface PreviewDefaults extends Pick<
  PreviewRequest,
  'groups' | 'version' | 'serializeNull' | 'maxDepthChecks'
> {
  /** The method and path of an endpoint. */
  readonly title?: string;
  /** The groups that only some responses of an endpoint have. */
  readonly conditionalGroups?: readonly string[];
}

export function endpointDefaults(project: Project, name: string, maybeGroups?: boolean): PreviewDefaults {
  const endpoint = requestedEndpoint(project, name);
  const { groups, version, serializeNull, maxDepthChecks } = endpointContext(endpoint, maybeGroups);
  return {
    groups,
    version,
    serializeNull,
    maxDepthChecks,
    title: endpointTitle(endpoint),
    conditionalGroups: endpoint.maybeGroups,
  };
}

export function endpointChoices(project: Project, name: string): PreviewChoices {
  const wire = responseWire(project);
  return choicesOfShape(wire, bodyShape(wire, requestedEndpoint(project, name)));
}
