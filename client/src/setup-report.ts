import { Disposable, EventEmitter, Uri, window, workspace } from 'vscode';
import { registerCommands } from './commands';
import { columnOf } from './editors';
import type { LanguageServer } from './server/language-server';

const report = Uri.from({ scheme: 'jms-lens-setup', path: '/JMS Lens Project Setup.txt' });

/** "Show Project Setup": a read-only document that follows the configuration while it is open. */
export function registerSetupReport(server: LanguageServer): Disposable {
  const changed = new EventEmitter<Uri>();
  return Disposable.from(
    changed,
    workspace.registerTextDocumentContentProvider(report.scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: async () => (await server.request('jmsLens/setup', {})).text,
    }),
    server.onDidChangeFiles(() => {
      if (columnOf(report)) changed.fire(report);
    }),
    registerCommands({
      showSetup: async () => {
        changed.fire(report);
        await window.showTextDocument(report);
      },
    }),
  );
}
