import { commands, Disposable, EventEmitter, Uri, window, workspace } from 'vscode';
import { messageOf } from '../../../shared/src/index';
import { columnOf } from '../editors';
import type { LanguageServer } from '../server/language-server';
import type { ChosenBase } from './base';

const SCHEME = 'jms-lens-outline';

export interface Outlined {
  readonly rootUri: string;
  readonly title: string;
  readonly kind: 'className' | 'route';
  readonly name: string;
}

function uriOf({ rootUri, title, kind, name }: Outlined, side: 'before' | 'after'): Uri {
  const query = new URLSearchParams({ side, uri: rootUri, [kind]: name }).toString();
  return Uri.from({ scheme: SCHEME, path: `/${title.replaceAll('/', ' ')}.txt`, query });
}

export async function openOutlines(base: ChosenBase, outlined: Outlined): Promise<void> {
  const title = `${outlined.title} (${base.name} ↔ now)`;
  await commands.executeCommand('vscode.diff', uriOf(outlined, 'before'), uriOf(outlined, 'after'), title);
}

/** The two read-only sides of a diff. They follow edits while they are open. */
export function provideOutlines(server: LanguageServer, base: ChosenBase): Disposable {
  const changed = new EventEmitter<Uri>();
  const refresh = (): void => {
    for (const { uri } of workspace.textDocuments)
      if (uri.scheme === SCHEME && columnOf(uri)) changed.fire(uri);
  };
  return Disposable.from(
    changed,
    server.onDidChangeFiles(refresh),
    base.onDidChange(refresh),
    // A closed diff's documents linger, and would come back as they were.
    window.tabGroups.onDidChangeTabs(({ opened }) => opened.length > 0 && refresh()),
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changed.event,
      async provideTextDocumentContent({ query }) {
        const { side, uri = '', className, route } = Object.fromEntries(new URLSearchParams(query));
        try {
          const texts = await server.request('jmsLens/changeOutlines', {
            uri,
            className,
            route,
            ...base.params(),
          });
          return side === 'before' ? texts.before : texts.after;
        } catch (error) {
          return messageOf(error);
        }
      },
    }),
  );
}
