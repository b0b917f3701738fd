import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

import { createMessageConnection, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { URI } from 'vscode-uri';
import { binary, messagesFrom } from '../test/support/lsp-client';
import type { Place, Probe } from './subject';

const PATIENCE_MS = 300_000;
const MEMORY_PROBE = join(__dirname, 'memory-probe.cjs');

/** The built language server with its open documents. It waits on events, since polling would blur the times. */
export class ServerProcess {
  private readonly child = spawn(process.execPath, ['--require', MEMORY_PROBE, binary, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  private readonly connection = createMessageConnection(
    messagesFrom(this.child.stdout),
    new StreamMessageWriter(this.child.stdin),
  );
  private readonly listeners = new Set<(method: string, params) => void>();
  private readonly uri: string;
  /** Of the open documents, by path. */
  private readonly versions = new Map<string, number>();

  constructor(private readonly probe: Probe) {
    this.uri = URI.file(probe.path).toString();
    this.connection.onNotification((method, params) =>
      this.listeners.forEach((listen) => listen(method, params)),
    );
    this.connection.onRequest(() => null);
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  async open(root: string) {
    await this.connection.sendRequest('initialize', {
      processId: process.pid,
      workspaceFolders: [{ uri: URI.file(root).toString(), name: 'project' }],
      capabilities: {},
      initializationOptions: { notifications: true, trusted: true },
    });
    await this.connection.sendNotification('initialized', {});
    await this.openDocument(this.probe);
  }

  openDocument({ path, text }: Place) {
    this.versions.set(path, 1);
    const textDocument = {
      uri: URI.file(path).toString(),
      languageId: path.split('.').at(-1),
      version: 1,
      text,
    };
    return this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  /** Puts `word` at a place, instead of the previous one. */
  type(word: string, { path, text, offset }: Place = this.probe) {
    const version = this.versions.get(path) + 1;
    this.versions.set(path, version);
    return this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: URI.file(path).toString(), version },
      contentChanges: [{ text: text.slice(0, offset) + word + text.slice(offset) }],
    });
  }

  /** Asks about the place after the first character of the probed type. */
  ask(method: string) {
    const lines = this.probe.text.slice(0, this.probe.offset + 1).split('\n');
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    return this.connection.sendRequest(method, { textDocument: { uri: this.uri }, position });
  }

  preview() {
    return this.connection.sendRequest('jmsLens/preview', { uri: this.uri, type: this.probe.className });
  }

  lenses({ path }: Place) {
    const textDocument = { uri: URI.file(path).toString() };
    return this.connection.sendRequest('textDocument/codeLens', { textDocument });
  }

  changeMarks() {
    return this.connection.sendRequest('jmsLens/changeMarks', { uri: this.uri });
  }

  /** A request that needs no work, so that its time is all waiting. */
  ping() {
    return this.connection.sendRequest('textDocument/documentSymbol', {
      textDocument: { uri: 'untitled:ping' },
    });
  }

  /** For the text as it is now. */
  diagnostics() {
    return this.next(
      'textDocument/publishDiagnostics',
      ({ uri, version }) => uri === this.uri && version === (this.versions.get(this.probe.path) ?? 1),
    );
  }

  /** Once every file is checked. */
  ready() {
    return this.next('jmsLens/status', ({ state }) => state === 'ready');
  }

  async memory(): Promise<{ peak: number; code: number; data: number }> {
    this.child.send('measure');
    const [memory] = await once(this.child, 'message');
    return memory;
  }

  stop() {
    this.connection.dispose();
    this.child.kill();
  }

  private next(wanted: string, matches: (params) => boolean) {
    return new Promise<void>((resolve, reject) => {
      const fail = () => {
        clearTimeout(timer);
        reject(new Error(`The server sent no ${wanted}.`));
      };
      const timer = setTimeout(fail, PATIENCE_MS);
      this.child.once('exit', fail);
      const listen = (method: string, params) => {
        if (method !== wanted || !matches(params)) return;
        this.listeners.delete(listen);
        this.child.off('exit', fail);
        clearTimeout(timer);
        resolve();
      };
      this.listeners.add(listen);
    });
  }
}
