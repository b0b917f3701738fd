import { type FileSystemWatcher, type LogOutputChannel, Uri, workspace } from 'vscode';
import {
  FileChangeType,
  LanguageClient,
  type Middleware,
  RevealOutputChannelOn,
} from 'vscode-languageclient/node';
import type { InitializationOptions } from '../../../server/src/protocol';
import { withLastingCommand } from '../mappings/lasting-commands';
import { linkToManual } from '../manual';
import { documentSelector } from './documents';
import { redactTokens } from './redact';
import { concernsServer } from './relevance';

export const inlayHintSetting = 'jmsLens.inlayHints.serializedNames';

const middleware: Middleware = {
  handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(linkToManual)),
  provideInlayHints: (document, range, token, next) =>
    workspace.getConfiguration(undefined, document).get(inlayHintSetting) ? next(document, range, token) : [],
  provideCodeActions: async (document, range, context, token, next) =>
    (await next(document, range, context, token))?.map(withLastingCommand),
  // The library turns the server's "not mine" into a refusal, which would also stop the next provider.
  // In YAML and XML a refusal is right: without one, VS Code asks for a name that nobody will use.
  prepareRename: (document, position, token, next) =>
    document.languageId === 'php'
      ? Promise.resolve(next(document, position, token)).catch(() => undefined)
      : next(document, position, token),
  workspace: {
    didChangeWatchedFile: async (event, next) => {
      const kind = event.type === FileChangeType.Changed ? 'changed' : 'created or deleted';
      if (concernsServer(Uri.parse(event.uri).path, kind)) await next(event);
    },
  },
};

export function createClient(
  script: string,
  log: LogOutputChannel,
  watcher: FileSystemWatcher,
): LanguageClient {
  // VS Code's own runtime runs the server: no setting has a say in what is started.
  const executable = {
    command: process.execPath,
    args: [script, 'lsp', '--stdio'],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
  };
  return new LanguageClient('jmsLens', 'JMS Lens', executable, {
    documentSelector,
    middleware,
    synchronize: { fileEvents: watcher },
    initializationOptions: (): InitializationOptions => ({
      trusted: workspace.isTrusted,
      notifications: true,
      previewCommand: true,
      watchesFiles: true,
      pushDiagnostics: true,
    }),
    outputChannel: log,
    traceOutputChannel: withoutTokens(log),
    revealOutputChannelOn: RevealOutputChannelOn.Never,
  });
}

function withoutTokens(log: LogOutputChannel): LogOutputChannel {
  return {
    ...log,
    get logLevel() {
      return log.logLevel;
    },
    trace: (message) => log.trace(redactTokens(message)),
  };
}
