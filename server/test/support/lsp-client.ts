import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { URI } from 'vscode-uri';

/** The built command, so `npm run build` must have run. */
export const binary = resolve(__dirname, '../../../dist/jms-lens.js');

/** If a server exits in the middle of a message, the reader's timer for the rest would keep this process alive. */
export function messagesFrom(stream) {
  return Object.assign(new StreamMessageReader(stream), { partialMessageTimeout: 0 });
}

const COMPOSER = JSON.stringify({
  require: { 'jms/serializer': '^3.32', 'doctrine/annotations': '^2.0' },
  autoload: { 'psr-4': { 'App\\': 'src/' } },
});

export function writeFiles(root, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}

/** A project on disk that is removed when the tests end. Its path has a space and an accent. */
export function projectOnDisk(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'jms lens é-')));
  folders.push(root);
  writeFiles(root, { 'composer.json': COMPOSER, ...files });
  return root;
}

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** Talks to `jms-lens lsp --stdio`. Paths are relative to the project. */
export class LspClient {
  /** The latest pushed diagnostics, by URI. */
  pushed = new Map();
  /** Every other request and notification from the server, as `[method, params]`. */
  received = [];
  /** Errors about messages that the server could not read. */
  responsesWithoutId = [];
  versions = new Map();

  static async start(root, { capabilities = {}, nodeOptions = [], ...params } = {}) {
    const client = new LspClient(root, nodeOptions);
    const result = await client.request('initialize', {
      processId: process.pid,
      workspaceFolders: [{ uri: client.uri(''), name: 'project' }],
      capabilities: {
        workspace: {
          workspaceEdit: { documentChanges: true, resourceOperations: ['create', 'rename', 'delete'] },
        },
        ...capabilities,
      },
      ...params,
    });
    client.capabilities = result.capabilities;
    await client.notify('initialized', {});
    return client;
  }

  constructor(root, nodeOptions = []) {
    this.root = root;
    this.process = spawn(process.execPath, [...nodeOptions, binary, 'lsp', '--stdio'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.connection = createMessageConnection(
      messagesFrom(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
      undefined,
      {
        messageStrategy: {
          handleMessage: (message, next) =>
            message.id === null ? void this.responsesWithoutId.push(message) : next(message),
        },
      },
    );
    this.connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
      this.pushed.set(uri, diagnostics);
    });
    this.connection.onNotification((method, params) => void this.received.push([method, params]));
    this.connection.onRequest((method, params) => (this.received.push([method, params]), null));
    this.connection.listen();
  }

  uri(path) {
    return URI.file(join(this.root, path)).toString();
  }

  request(method, ...params) {
    return this.connection.sendRequest(method, ...params);
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  /** Opens a document, by default with its text on disk, or replaces the text of an open one. */
  type(path, text = readFileSync(join(this.root, path), 'utf8')) {
    const version = (this.versions.get(path) ?? 0) + 1;
    const uri = this.uri(path);
    this.versions.set(path, version);
    return version === 1
      ? this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'php', version, text } })
      : this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
  }

  close(path) {
    this.versions.delete(path);
    return this.notify('textDocument/didClose', { textDocument: { uri: this.uri(path) } });
  }

  async until(condition, describe) {
    for (let tries = 0; !condition(); tries++) {
      if (tries > 3000) throw new Error(`Gave up waiting for ${describe()}`);
      await sleep(10);
    }
  }

  /** Waits until the codes that were pushed for a file are these. */
  async untilCodes(path, codes) {
    const current = () => JSON.stringify(this.pushed.get(this.uri(path))?.map(({ code }) => code));
    await this.until(
      () => current() === JSON.stringify(codes),
      () => `${codes} in ${path}; it has ${current()}`,
    );
    return this.pushed.get(this.uri(path));
  }

  async stop() {
    const exited = new Promise((settle) => this.process.once('exit', settle));
    await this.request('shutdown');
    await this.notify('exit');
    const status = await exited;
    this.connection.dispose();
    return status;
  }
}
