import { Disposable, Range, Uri, window } from 'vscode';
import { initialOptions, type PreviewKind } from '../../../server/src/pages/kind';
import { endpointTitle, responseSummary } from '../../../shared/src/index';
import { registerCommands } from '../commands';
import { sourceColumn } from '../editors';
import type { Previews } from '../preview/previews';
import { asSent, pickEndpoint } from './choice';
import { EndpointItem, EndpointTree, projectName, projectsWithEndpoints } from './tree';

const NONE_FOUND = 'No route was found whose action serializes with JMS.';

/** The view passes its item; from the palette, the user picks one. */
async function endpointMeant({ server }: Previews, item: unknown): Promise<{ root: string; route: string }> {
  if (item instanceof EndpointItem) return { root: item.root, route: item.endpoint.route };
  const all = (await projectsWithEndpoints(server)).flatMap(({ rootUri: root, endpoints }) =>
    endpoints.map((each) => ({
      root,
      route: each.route,
      title: endpointTitle(each),
      summary: responseSummary(each),
    })),
  );
  if (all.length === 0) throw new Error(NONE_FOUND);
  return pickEndpoint(all);
}

async function showEndpoint(previews: Previews, kind: PreviewKind, item: unknown): Promise<void> {
  const { root, route } = await endpointMeant(previews, item);
  const preview = previews.main(root, { type: '', endpoint: route, ...initialOptions[kind] });
  await previews.change(preview, { ...asSent(), direction: undefined });
  await previews.show(preview);
}

/** Beside the previews, and not over them. */
async function goToAction(root: unknown, file: unknown, line: unknown): Promise<void> {
  if (typeof root !== 'string' || typeof file !== 'string' || typeof line !== 'number') return;
  await window.showTextDocument(Uri.joinPath(Uri.parse(root), file), {
    selection: new Range(line - 1, 0, line - 1, 0),
    viewColumn: sourceColumn(),
  });
}

async function showApiSchema(previews: Previews): Promise<void> {
  const items = (await projectsWithEndpoints(previews.server)).map(({ rootUri }) => ({
    label: projectName(rootUri),
    rootUri,
  }));
  if (items.length === 0) throw new Error(NONE_FOUND);
  const picked = items.length > 1 ? await window.showQuickPick(items, { title: 'Which project?' }) : items[0];
  if (!picked) return;
  const preview = previews.main(picked.rootUri, { type: '', schemaFormat: 'openapi' });
  await previews.refresh(preview);
  await previews.show(preview);
}

export function registerEndpoints(previews: Previews): Disposable {
  return Disposable.from(
    window.createTreeView('jmsLens.endpoints', {
      treeDataProvider: new EndpointTree(previews.server),
      showCollapseAll: true,
    }),
    registerCommands({
      goToAction,
      previewEndpoint: (item) => showEndpoint(previews, 'serialization', item),
      showEndpointSchema: (item) => showEndpoint(previews, 'schema', item),
      showApiSchema: () => showApiSchema(previews),
    }),
  );
}
