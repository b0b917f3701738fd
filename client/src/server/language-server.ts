import {
  type Disposable,
  EventEmitter,
  type FileSystemWatcher,
  type LogOutputChannel,
  type WorkspaceEdit,
  window,
  workspace,
} from 'vscode';
import type * as lsp from 'vscode-languageclient';
import { InlayHintRequest, type LanguageClient, State } from 'vscode-languageclient/node';
import type { Requests, Status } from '../../../server/src/protocol';
import { createClient, inlayHintSetting } from './create-client';

export type ServerStatus = Status | { readonly state: 'starting' | 'stopped' };

/** What outlives a restart. */
interface Shared {
  readonly log: LogOutputChannel;
  readonly watcher: FileSystemWatcher;
}

/** The connection to the server. It holds no process, watcher or log until something needs it. */
export class LanguageServer {
  private readonly filesChanged = new EventEmitter<void>();
  private readonly statusChanged = new EventEmitter<ServerStatus>();
  private readonly disposables: Disposable[] = [this.filesChanged, this.statusChanged];
  private client: LanguageClient | undefined;
  private shared: Shared | undefined;
  private restarting: Promise<void> | undefined;

  readonly onDidChangeFiles = this.filesChanged.event;
  readonly onDidChangeStatus = this.statusChanged.event;

  constructor(private readonly script: string) {}

  /** Whether anything has asked for the server yet. */
  get wanted(): boolean {
    return this.client !== undefined;
  }

  async start(): Promise<LanguageClient> {
    if (this.restarting) await this.restarting;
    // The library has given up on a server that keeps crashing, but would start another for every request.
    if (this.client?.state === State.Stopped || this.client?.state === State.StartFailed)
      throw new Error('JMS Lens has stopped. Run "JMS Lens: Restart Server".');
    const client = (this.client ??= this.connect());
    await client.start();
    return client;
  }

  restart(): Promise<void> {
    this.restarting ??= this.stopAndStart().finally(() => (this.restarting = undefined));
    return this.restarting;
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
  ): Promise<Requests[Method][1]> {
    return (await this.start()).sendRequest(method, params);
  }

  /** Apply the result at once: it no longer says which versions of the documents it is for. */
  async toWorkspaceEdit(edit: lsp.WorkspaceEdit): Promise<WorkspaceEdit> {
    const client = await this.start();
    const converted = await client.protocol2CodeConverter.asWorkspaceEdit(edit);
    if (!client.validateWorkspaceEdit(edit))
      throw new Error(
        'The edit was not applied, because a file has changed meanwhile. Run the command again.',
      );
    return converted;
  }

  showLog(): void {
    if (!this.client)
      throw new Error('JMS Lens has not started, because nothing in this workspace uses JMS Serializer.');
    this.client.outputChannel.show();
  }

  async dispose(): Promise<void> {
    if (this.client?.isRunning()) await this.client.dispose();
    for (const disposable of this.disposables) disposable.dispose();
  }

  /** With a new client, because one whose start has failed cannot be started again. */
  private async stopAndStart(): Promise<void> {
    const old = this.client;
    if (old?.state === State.Starting) await old.start().catch(() => undefined);
    // A server that hangs lets the stop time out, and is then killed by the language client.
    if (old?.isRunning()) await old.dispose().catch(() => undefined);
    this.client = this.connect();
    await this.client.start();
  }

  private connect(): LanguageClient {
    const { log, watcher } = (this.shared ??= this.createShared());
    const client = createClient(this.script, log, watcher);
    client.onNotification('jmsLens/changed', () => this.filesChanged.fire());
    client.onNotification('jmsLens/status', (status: Status) => {
      this.statusChanged.fire(status);
      if (status.state === 'ready') this.filesChanged.fire();
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) return;
      this.statusChanged.fire({ state: newState === State.Starting ? 'starting' : 'stopped' });
    });
    return client;
  }

  private createShared(): Shared {
    const log = window.createOutputChannel('JMS Lens', { log: true });
    const watcher = workspace.createFileSystemWatcher('**/*');
    this.disposables.push(
      log,
      watcher,
      // The server learns of trust when it starts.
      workspace.onDidGrantWorkspaceTrust(() => this.restart()),
      workspace.onDidChangeConfiguration((event) => {
        if (this.client && event.affectsConfiguration(inlayHintSetting)) refreshInlayHints(this.client);
      }),
    );
    return { log, watcher };
  }
}

function refreshInlayHints(client: LanguageClient): void {
  const feature = client.getFeature(InlayHintRequest.method);
  for (const { document } of window.visibleTextEditors)
    feature.getProvider(document)?.onDidChangeInlayHints.fire();
}
