import { Console } from 'node:console';
import {
  createConnection,
  ErrorCodes,
  StreamMessageReader,
  StreamMessageWriter,
  type Connection,
  type Message,
  type ResponseMessage,
} from 'vscode-languageserver/node';
import { readable } from '../readable';
import { Lifecycle } from './lifecycle';
import type { Scheduler } from './scheduler';

/** JSON can escape half a surrogate pair, but the parsers of many editors then drop the connection. */
async function encode(message: Message): Promise<Uint8Array> {
  const json = JSON.stringify(message);
  if (!json.includes('\\ud')) return Buffer.from(json);
  return Buffer.from(
    JSON.stringify(message, (_, value) => (typeof value === 'string' ? readable(value) : value)),
  );
}

/** The connection on standard input and output, which from now on carry nothing else. */
export function connectToStdio(scheduler: Scheduler): { connection: Connection; lifecycle: Lifecycle } {
  globalThis.console = new Console(process.stderr);
  const reader = new StreamMessageReader(process.stdin);
  const writer = new StreamMessageWriter(process.stdout, {
    contentTypeEncoder: { name: 'application/json', encode },
  });
  const respond = (response: ResponseMessage): void => void writer.write(response);
  const lifecycle = new Lifecycle(respond, scheduler);
  const connection = createConnection(reader, writer, { messageStrategy: lifecycle });
  const exit = (): never => process.exit(lifecycle.exitStatus);
  reader.onError(({ message }) =>
    respond({ jsonrpc: '2.0', id: null, error: { code: ErrorCodes.ParseError, message } }),
  );
  process.stdin.on('end', exit).on('close', exit);
  process.stdout.on('close', exit);
  // A failure in a timer or a watcher must not end the diagnostics of every other file.
  process.on('uncaughtException', (error) => console.error('jms-lens:', error));
  return { connection, lifecycle };
}
