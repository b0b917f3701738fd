// Records the code caches of the built command, by using it on the example. Without them, starting is only slower.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';

const RECORDER = '.scripts/record-bytecode.mjs';
const EXAMPLE = 'test-fixtures/example';
const timeout = 60_000;

async function recordServer() {
  const server = spawn(process.execPath, [RECORDER, 'lsp'], { stdio: ['pipe', 'pipe', 'ignore'], timeout });
  const connection = createMessageConnection(
    // If the server exits in the middle of a message, the timer for the rest would keep the build from ending.
    Object.assign(new StreamMessageReader(server.stdout), { partialMessageTimeout: 0 }),
    new StreamMessageWriter(server.stdin),
  );
  connection.onNotification('jmsLens/status', ({ state }) => state === 'ready' && server.stdin.end());
  connection.listen();
  const rootUri = pathToFileURL(resolve(EXAMPLE)).href;
  void connection
    .sendRequest('initialize', { rootUri, initializationOptions: { notifications: true } })
    .then(() => connection.sendNotification('initialized', {}));
  await once(server, 'exit');
}

export async function recordCodeCaches() {
  for (const args of [
    ['check', EXAMPLE],
    ['preview', 'App\\Model\\Order', '--root', EXAMPLE],
    ['endpoints', EXAMPLE],
  ]) {
    spawnSync(process.execPath, [RECORDER, ...args], { stdio: 'ignore', timeout });
  }
  await recordServer();
}
