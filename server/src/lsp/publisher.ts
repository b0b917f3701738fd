import { setTimeout as sleep } from 'node:timers/promises';
import {
  CodeLensRefreshRequest,
  DiagnosticRefreshRequest,
  InlayHintRefreshRequest,
} from 'vscode-languageserver';
import { releaseMemory, usesJms } from '../../../shared/src/index';
import { keepHeapSmall } from '../v8-tuning';
import { allCheckedFiles, clientPulls, reportedDiagnosticsOf } from './diagnostics';
import { startProgress } from './progress';
import type { Session } from './session';

/** Gathers the keystrokes of fast typing. */
const EDIT_DELAY_MS = 25;
/** Unopened files wait for a pause, so that they do not slow down the next keystroke. */
const SWEEP_DELAY_MS = 100;
/** How soon that wait notices the next keystroke. */
const POLL_MS = 8;

interface Published {
  readonly uri: string;
  readonly version: number | undefined;
  readonly content: string;
}

/** Keeps the client's diagnostics current: open documents first, then every other file in slices. */
export class Publisher {
  private readonly published = new Map<string, Published>();
  private revision = 0;
  private changedAt = 0;
  private hasIndexed = false;
  private running = false;
  private stopped = false;

  constructor(
    private readonly session: Session,
    private readonly afterSweep: () => void,
  ) {}

  /** Call after any change. */
  schedule(): void {
    this.revision++;
    this.changedAt = performance.now();
    if (this.running || this.stopped) return;
    this.running = true;
    this.run()
      .catch((error) => this.session.logFailure('Checking failed', error))
      .finally(() => (this.running = false));
  }

  stop(): void {
    this.stopped = true;
  }

  private async run(): Promise<void> {
    const progress = this.hasIndexed ? undefined : await this.startIndexing();
    try {
      for (let done = -1; done !== this.revision && !this.stopped;) {
        const isFirst = !this.hasIndexed;
        if (!isFirst) await sleep(Math.max(0, this.changedAt + EDIT_DELAY_MS - performance.now()));
        this.hasIndexed = true;
        done = this.revision;
        await this.publishOpenDocuments();
        if (isFirst) keepHeapSmall();
        for (let waited = 0; waited < SWEEP_DELAY_MS && done === this.revision; waited += POLL_MS)
          await sleep(POLL_MS);
        await this.sweep(done, progress?.report);
      }
    } finally {
      progress?.done();
    }
    const projects = this.session.workspace.projects().filter(usesJms).length;
    this.session.notify('jmsLens/status', { state: 'ready', projects });
    this.afterSweep();
  }

  private async startIndexing(): Promise<{ report: (share: number) => void; done: () => void }> {
    const { connection, scheduler, workspace } = this.session;
    this.session.notify('jmsLens/status', { state: 'indexing', projects: 0 });
    const progress = startProgress(connection, 'JMS Lens');
    const projects = await scheduler.runInBackground(
      () => workspace.projects().filter(usesJms),
      () => this.stopped,
    );
    for (const { done, total } of workspace.warmUp(projects?.value ?? [])) {
      if (await scheduler.pauseIfDue()) progress.report(Math.round((30 * done) / total), 'Reading files');
    }
    return {
      report: (share) => progress.report(30 + Math.round(70 * share), 'Checking mappings'),
      done: () => progress.done(),
    };
  }

  private async publishOpenDocuments(): Promise<void> {
    const { capabilities, documents, scheduler } = this.session;
    this.session.notify('jmsLens/changed', {});
    for (const listener of this.session.changeListeners) listener();
    for (const path of documents.openPaths())
      await scheduler.runInBackground(
        () => this.publish(path),
        () => this.stopped,
      );
    if (clientPulls(this.session) && capabilities.workspace?.diagnostics?.refreshSupport)
      this.askToRefresh(DiagnosticRefreshRequest.method);
  }

  /** A client asks for these again only when their own document changes. */
  private refreshDecorations(): void {
    const { workspace } = this.session.capabilities;
    if (workspace?.inlayHint?.refreshSupport) this.askToRefresh(InlayHintRefreshRequest.method);
    if (workspace?.codeLens?.refreshSupport) this.askToRefresh(CodeLensRefreshRequest.method);
  }

  private askToRefresh(method: string): void {
    this.session.connection
      .sendRequest(method)
      .catch((error) => this.session.logFailure('Refreshing failed', error));
  }

  private async sweep(revision: number, report?: (share: number) => void): Promise<void> {
    const { scheduler } = this.session;
    const isObsolete = (): boolean => revision !== this.revision || this.stopped;
    const checked = await scheduler.runInBackground(() => allCheckedFiles(this.session), isObsolete);
    if (!checked) return;
    this.refreshDecorations();
    const paths = [...new Set([...this.published.keys(), ...checked.value])];
    for (const [index, path] of paths.entries()) {
      if (await scheduler.pauseIfDue()) report?.(index / paths.length);
      if (!(await scheduler.runInBackground(() => this.publish(path), isObsolete))) return;
      releaseMemory();
    }
  }

  private publish(path: string): void {
    const { connection, documents } = this.session;
    const version = documents.versionOf(path);
    const isPulled = version !== undefined && clientPulls(this.session);
    const diagnostics = isPulled ? [] : reportedDiagnosticsOf(this.session, path);
    const before = this.published.get(path);
    // An open document is always answered, so that a client can tell "clean" from "not yet checked".
    const isWorthKeeping = diagnostics.length > 0 || (version !== undefined && !isPulled);
    if (!before && !isWorthKeeping) return;
    const uri = version === undefined && before ? before.uri : documents.uriOf(path);
    const content = JSON.stringify(diagnostics);
    if (isWorthKeeping) this.published.set(path, { uri, version, content });
    else this.published.delete(path);
    // A client may spell a URI otherwise than we did while the file was closed, and compare the two as texts.
    if (before && before.uri !== uri) void connection.sendDiagnostics({ uri: before.uri, diagnostics: [] });
    if (before?.content !== content || before.version !== version || before.uri !== uri)
      void connection.sendDiagnostics({ uri, version, diagnostics });
  }
}
