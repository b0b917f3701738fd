import { posix } from 'node:path';
import {
  type Event,
  ThemeIcon,
  type TreeDataProvider,
  TreeItem,
  TreeItemCollapsibleState,
  Uri,
} from 'vscode';
import { shortName } from '../../../server/src/pages/short-name';
import type { Requests } from '../../../server/src/protocol';
import { type EndpointEntry, endpointTitle, responseSummary } from '../../../shared/src/index';
import type { LanguageServer } from '../server/language-server';

export class EndpointItem extends TreeItem {
  constructor(
    readonly root: string,
    readonly endpoint: EndpointEntry,
  ) {
    super(endpointTitle(endpoint));
    const { route, action, file, unknown } = endpoint;
    this.id = JSON.stringify([root, 'route', route]);
    this.description = responseSummary(endpoint);
    this.tooltip = [`${endpointTitle(endpoint)} → ${this.description}`, route, action ?? file].join('\n');
    this.iconPath = new ThemeIcon(
      unknown.includes('classes') || unknown.includes('groups') ? 'question' : 'symbol-method',
    );
    this.contextValue = 'endpoint';
    this.command = {
      title: 'Go to Action',
      command: 'jmsLens.goToAction',
      arguments: [root, file, endpoint.line],
    };
  }
}

class Branch extends TreeItem {
  constructor(
    label: string,
    readonly children: TreeItem[],
    more: Pick<TreeItem, 'id' | 'tooltip' | 'description' | 'collapsibleState'>,
  ) {
    super(label, TreeItemCollapsibleState.Collapsed);
    Object.assign(this, more);
  }
}

/** A few endpoints are all shown at once. */
const MAX_EXPANDED = 20;

function byController(root: string, endpoints: readonly EndpointEntry[]): Branch[] {
  const controllers = new Map<string, EndpointItem[]>();
  for (const endpoint of endpoints) {
    const name = endpoint.action?.replace(/::?\w+$/, '') ?? endpoint.file;
    controllers.set(name, [...(controllers.get(name) ?? []), new EndpointItem(root, endpoint)]);
  }
  return Array.from(
    controllers,
    ([name, items]) =>
      new Branch(shortName(name), items, {
        id: JSON.stringify([root, 'controller', name]),
        tooltip: name,
        description: String(items.length),
        ...(endpoints.length <= MAX_EXPANDED && { collapsibleState: TreeItemCollapsibleState.Expanded }),
      }),
  ).sort((a, b) => String(a.label).localeCompare(String(b.label)));
}

function noteItem(note: string): TreeItem {
  return Object.assign(new TreeItem(note), { iconPath: new ThemeIcon('info') });
}

/** VS Code asks for the items only while the view is open, so a closed one costs nothing. */
export class EndpointTree implements TreeDataProvider<TreeItem> {
  readonly onDidChangeTreeData: Event<void>;

  constructor(private readonly server: LanguageServer) {
    this.onDidChangeTreeData = server.onDidChangeFiles;
  }

  getTreeItem(item: TreeItem): TreeItem {
    return item;
  }

  async getChildren(item?: TreeItem): Promise<TreeItem[]> {
    if (item) return item instanceof Branch ? item.children : [];
    const projects = (await projectsWithEndpoints(this.server)).map(
      ({ rootUri, endpoints, notes }) =>
        new Branch(projectName(rootUri), [...byController(rootUri, endpoints), ...notes.map(noteItem)], {
          id: rootUri,
        }),
    );
    return projects.length > 1 ? projects : (projects[0]?.children ?? []);
  }
}

export function projectName(rootUri: string): string {
  return posix.basename(Uri.parse(rootUri).path);
}

export async function projectsWithEndpoints(
  server: LanguageServer,
): Promise<Requests['jmsLens/endpoints'][1][]> {
  const { rootUris } = await server.request('jmsLens/projects', {});
  const lists = await Promise.all(rootUris.map((uri) => server.request('jmsLens/endpoints', { uri })));
  return lists.filter(({ endpoints }) => endpoints.length > 0);
}
