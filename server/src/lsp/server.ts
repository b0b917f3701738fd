import {
  PositionEncodingKind,
  TextDocumentSyncKind,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { version } from '../../../package.json';
import { normalizePath } from '../../../shared/src/index';
import { loadBundledGrammar, openWorkspace } from '../open-workspace';
import { answerChangeRequests } from './change-requests';
import { answerCodeActions } from './code-actions';
import { answerConversionRequests } from './conversions';
import { answerDiagnosticPulls, clientPulls } from './diagnostics';
import { answerEditingRequests } from './features/index';
import { answerEndpointRequests } from './endpoint-requests';
import { answerPreviewRequests } from './preview-requests';
import { Scheduler } from './scheduler';
import { Session } from './session';
import { pathsOf, synchronize } from './synchronization';
import { connectToStdio } from './transport';

function foldersOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return pathsOf(workspaceFolders);
  if (rootUri) return pathsOf([{ uri: rootUri }]);
  return rootPath ? [normalizePath(rootPath)] : [];
}

function serve(session: Session): ServerCapabilities {
  synchronize(session);
  answerDiagnosticPulls(session);
  answerPreviewRequests(session);
  answerEndpointRequests(session);
  answerChangeRequests(session);
  answerConversionRequests(session);
  const editing = answerEditingRequests(session);
  return {
    ...editing,
    ...answerCodeActions(session),
    positionEncoding: PositionEncodingKind.UTF16,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    workspace: { ...editing.workspace, workspaceFolders: { supported: true, changeNotifications: true } },
    ...(clientPulls(session) && {
      diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
    }),
  };
}

export function startServer(): void {
  // While the client's first message is on its way.
  void loadBundledGrammar();
  const scheduler = new Scheduler();
  const { connection, lifecycle } = connectToStdio(scheduler);
  connection.onInitialize(async (params) => {
    const folders = foldersOf(params);
    const session = new Session(connection, scheduler, await openWorkspace(folders), params, folders);
    const capabilities = serve(session);
    lifecycle.begin();
    return { capabilities, serverInfo: { name: 'JMS Lens', version } };
  });
  connection.listen();
}
