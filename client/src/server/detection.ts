import { Disposable, type TextDocument, type Uri, workspace } from 'vscode';
import { isSourceDocument } from './documents';
import type { LanguageServer } from './language-server';
import { suggestsJms } from './relevance';

const manifests = '**/{composer.json,composer.lock,jms-lens.json}';
const foreignFolders = '**/{vendor,node_modules}/**';
const maxManifests = 500;

/** Starts the server at the first sign of JMS. Until then, only manifests and opened files are read. */
export function startWhenNeeded(server: LanguageServer): Disposable {
  const inspect = (uri: Uri, text: string): void => {
    // The language client shows why a start failed.
    if (suggestsJms(uri.path, text)) server.start().catch(() => undefined);
  };
  const inspectDocument = (document: TextDocument): void => {
    if (!server.wanted && isSourceDocument(document)) inspect(document.uri, document.getText());
  };
  const inspectManifest = async (uri: Uri): Promise<void> => {
    if (server.wanted || uri.scheme !== 'file') return;
    const bytes = await workspace.fs.readFile(uri).then(undefined, () => undefined);
    if (bytes) inspect(uri, new TextDecoder().decode(bytes));
  };
  const inspectWorkspace = async (): Promise<void> => {
    if (server.wanted) return;
    for (const uri of await workspace.findFiles(manifests, foreignFolders, maxManifests))
      await inspectManifest(uri);
  };
  const inspectOwnManifest = async (uri: Uri): Promise<void> => {
    if (!/(?:^|\/)(?:vendor|node_modules)\//.test(workspace.asRelativePath(uri))) await inspectManifest(uri);
  };

  workspace.textDocuments.forEach(inspectDocument);
  void inspectWorkspace();
  const watcher = workspace.createFileSystemWatcher(manifests, false, false, true);
  return Disposable.from(
    watcher,
    watcher.onDidCreate(inspectOwnManifest),
    watcher.onDidChange(inspectOwnManifest),
    workspace.onDidChangeWorkspaceFolders(inspectWorkspace),
    workspace.onDidOpenTextDocument(inspectDocument),
    workspace.onDidSaveTextDocument(inspectDocument),
  );
}
