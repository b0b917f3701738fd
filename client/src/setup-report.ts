import { resolve } from 'node:path';
import {
  commands,
  Disposable,
  DocumentLink,
  EventEmitter,
  FileType,
  languages,
  Range,
  Uri,
  window,
  workspace,
} from 'vscode';
import { commandUri, registerCommands } from './commands';
import { columnOf } from './editors';
import type { LanguageServer } from './server/language-server';
import { pathsIn, type NamedPath } from './setup-paths';

const report = Uri.from({ scheme: 'jms-lens-setup', path: '/JMS Lens Project Setup.txt' });

async function linkTo({ line, start, end, root, path, lineInFile }: NamedPath): Promise<DocumentLink[]> {
  const uri = Uri.file(resolve(root, path));
  const stat = await workspace.fs.stat(uri).then(undefined, () => undefined);
  if (!stat) return [];
  const target =
    stat.type & FileType.Directory
      ? commandUri('revealFolder', uri.toString())
      : uri.with({ fragment: lineInFile ? `L${lineInFile}` : '' });
  return [new DocumentLink(new Range(line, start, line, end), target)];
}

/** "Show Project Setup": a read-only document that follows the configuration while it is open. */
export function registerSetupReport(server: LanguageServer): Disposable {
  const changed = new EventEmitter<Uri>();
  return Disposable.from(
    changed,
    workspace.registerTextDocumentContentProvider(report.scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: async () => (await server.request('jmsLens/setup', {})).text,
    }),
    languages.registerDocumentLinkProvider(
      { scheme: report.scheme },
      {
        provideDocumentLinks: async (document) =>
          (await Promise.all(pathsIn(document.getText()).map(linkTo))).flat(),
      },
    ),
    server.onDidChangeFiles(() => {
      if (columnOf(report)) changed.fire(report);
    }),
    registerCommands({
      revealFolder: (uri) => commands.executeCommand('revealInExplorer', Uri.parse(String(uri))),
      showSetup: async () => {
        changed.fire(report);
        await window.showTextDocument(report);
      },
    }),
  );
}
