import type { ExtensionContext } from 'vscode';
import { registerChanges } from './changes/register';
import { registerCommands } from './commands';
import { openExample, welcomeToExample } from './example';
import { openManual } from './manual';
import { registerMappingCommands } from './mappings/register';
import { registerPreviews } from './preview/register';
import { startWhenNeeded } from './server/detection';
import { LanguageServer } from './server/language-server';
import { showStatus } from './server/status-item';
import { registerSetupReport } from './setup-report';

let running: LanguageServer | undefined;

export function activate(context: ExtensionContext): void {
  const server = new LanguageServer(context.asAbsolutePath('dist/jms-lens.js'));
  running = server;
  context.subscriptions.push(
    showStatus(server),
    registerPreviews(server, context.workspaceState),
    registerChanges(server, context.workspaceState),
    registerSetupReport(server),
    registerMappingCommands(server),
    registerCommands({
      openExample: () => openExample(context),
      openManual: (page) => openManual(context, page),
      restart: () => server.restart(),
      showLog: () => server.showLog(),
    }),
    startWhenNeeded(server),
  );
  void welcomeToExample(context);
}

export async function deactivate(): Promise<void> {
  await running?.dispose();
}
