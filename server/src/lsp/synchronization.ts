import {
  DidChangeWatchedFilesNotification,
  WatchKind,
  type DidChangeWorkspaceFoldersParams,
} from 'vscode-languageserver';
import { DiskWatcher } from './disk-watcher';
import { pathOf } from './documents';
import { Publisher } from './publisher';
import type { Session } from './session';

const WATCHERS = [
  { globPattern: '**/*.{php,inc,yml,yaml,xml,json,lock}' },
  { globPattern: '**/.gitignore' },
  // A folder that is moved or deleted is reported without its files.
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

export function pathsOf(items: readonly { uri: string }[]): string[] {
  return items.flatMap(({ uri }) => pathOf(uri) ?? []);
}

/** Nobody may be watching the packages, but Composer rewrites its list whenever it has changed one. */
function affectedBy(path: string): string {
  return path.replace(/\/composer\/installed\.json$/, '');
}

/** Feeds every change of a document, a file or a folder into the workspace, and has the result published. */
export function synchronize(session: Session): void {
  const { connection, workspace, documents, capabilities, options } = session;
  const canRegister = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  const publisher = new Publisher(session, () => watcher.update());
  const applying =
    <Params>(apply: (params: Params) => void) =>
    (params: Params): void => {
      apply(params);
      publisher.schedule();
    };
  const filesChanged = applying((paths: string[]) => {
    const affected = paths.map(affectedBy);
    workspace.filesChanged(affected);
    documents.filesChanged(affected);
    session.ignored.filesChanged(affected);
  });
  const watcher = new DiskWatcher(session, canRegister || options.watchesFiles === true, filesChanged);

  connection.onDidOpenTextDocument(
    applying(({ textDocument: { uri, version, text } }) => {
      documents.open(uri, version, text);
      for (const path of pathsOf([{ uri }])) session.folders.adopt(path);
    }),
  );
  connection.onDidChangeTextDocument(
    applying(({ textDocument: { uri, version }, contentChanges }) =>
      documents.change(uri, version, contentChanges),
    ),
  );
  connection.onDidCloseTextDocument(applying(({ textDocument }) => documents.close(textDocument.uri)));
  connection.onDidSaveTextDocument(({ textDocument }) => filesChanged(pathsOf([textDocument])));
  connection.onDidChangeWatchedFiles(({ changes }) => filesChanged(pathsOf(changes)));
  connection.onShutdown(() => {
    publisher.stop();
    watcher.stop();
  });

  connection.onInitialized(() => {
    if (canRegister && !options.watchesFiles) {
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS })
        .catch((error) => session.logFailure('The client does not watch files', error));
    }
    connection.onNotification(
      'workspace/didChangeWorkspaceFolders',
      applying(({ event }: DidChangeWorkspaceFoldersParams) =>
        session.folders.change(pathsOf(event.added), pathsOf(event.removed)),
      ),
    );
    publisher.schedule();
  });
}
