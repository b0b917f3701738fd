import { CancellationError, window } from 'vscode';
import type { ViewOptions } from '../../../server/src/pages/kind';
import type { EndpointChoice } from '../../../server/src/protocol';
import type { EndpointLabel } from '../../../shared/src/index';

/** Takes back what was changed in an earlier preview, so that it shows what the endpoint sends. */
export function asSent(maybeGroups?: boolean): Partial<ViewOptions> {
  return {
    maybeGroups,
    groups: undefined,
    version: undefined,
    serializeNull: undefined,
    maxDepthChecks: undefined,
  };
}

export function isEndpointChoice(value: unknown): value is EndpointChoice {
  return typeof value === 'object' && value !== null && 'routes' in value && Array.isArray(value.routes);
}

/** The only one, or the one that the user picks. */
export async function pickEndpoint<Label extends Omit<EndpointLabel, 'maybeGroups'>>(
  endpoints: readonly Label[],
): Promise<Label> {
  if (endpoints.length === 0) throw new Error('There is no such endpoint that serializes with JMS.');
  const items = endpoints.map((endpoint) => ({
    label: endpoint.title,
    description: endpoint.summary,
    endpoint,
  }));
  const picked =
    items.length === 1
      ? items[0]
      : await window.showQuickPick(items, { title: 'Which endpoint?', matchOnDescription: true });
  if (!picked) throw new CancellationError();
  return picked.endpoint;
}
