// Standard output and standard error. Output that was lost or cut short makes the exit status 2.
import { fstatSync, writeFileSync } from 'node:fs';
import { causeOf, errorCodeOf } from '../system-errors';
import { EXIT } from './command';
import { printable } from './escape';

type Stream = typeof process.stdout | typeof process.stderr;

const failures = new Map<Stream, string>();

function noteFailure(stream: Stream, error: unknown): void {
  // A reader such as `head` may leave before the output ends.
  if (error && errorCodeOf(error) !== 'EPIPE' && !failures.has(stream)) failures.set(stream, causeOf(error));
}

function write(stream: Stream, content: string | Uint8Array): void {
  try {
    // Node's stream does not notice when a file takes only the first part.
    if (fstatSync(stream.fd).isFile()) writeFileSync(stream.fd, content);
    else stream.write(content);
  } catch (error) {
    noteFailure(stream, error);
  }
}

export function watchStreams(): void {
  for (const stream of [process.stdout, process.stderr])
    stream.on('error', (error) => noteFailure(stream, error));
}

/** A command's result, as it is. */
export function writeOutput(content: string | Uint8Array): void {
  if (content.length > 0) write(process.stdout, content);
}

/** One line on standard error, whatever `text` holds. */
export function printMessage(text: string): void {
  write(process.stderr, `${printable(text)}\n`);
}

/** With its stack, for a bug report. */
export function printCrash(error: unknown): void {
  printMessage(`jms-lens: ${String(error)}`);
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  for (const line of stack.split('\n')) if (line.startsWith('    at ')) printMessage(line);
}

/** An error of the last write is announced a tick after that write has ended. */
function flushed(stream: Stream): Promise<void> {
  return new Promise((resolve) => {
    const settle = (): void => void setImmediate(resolve);
    if (stream.writableLength > 0) stream.write('', settle);
    else settle();
  });
}

/** Left to itself, Node would first wait for the compiler and take its heap apart. */
export async function exitOnceWritten(status: number): Promise<void> {
  process.exitCode = status;
  await flushed(process.stdout);
  const cause = failures.get(process.stdout);
  if (cause !== undefined) printMessage(`jms-lens: Cannot write the output: ${cause}.`);
  await flushed(process.stderr);
  process.exit(failures.size > 0 ? EXIT.cannotRun : status);
}
