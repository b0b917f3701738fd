import { spawn } from 'node:child_process';
import { InvalidRequest } from '../../../shared/src/index';

const MAX_OUTPUT_BYTES = 16 * 1024 * 1024;

/** PHP gave no answer. The message says why, and what to do. */
export class PhpFailure extends InvalidRequest {}

interface PhpRun {
  readonly command: readonly string[];
  readonly directory: string;
  readonly script: string;
  readonly timeoutMs: number;
  /** What to do about a time-out. */
  readonly slowness?: string;
}

/** Starts the command without a shell, and gives it the script on its standard input. */
export function runPhp({
  command,
  directory,
  script,
  timeoutMs,
  slowness = '',
}: PhpRun): Promise<{ stdout: string; stderr: string }> {
  const [program, ...args] = command;
  if (!program)
    return Promise.reject(new PhpFailure('The PHP command is empty. Set it to a list such as ["php"].'));
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: directory, windowsHide: true });
    const chunks: Record<'stdout' | 'stderr', Buffer[]> = { stdout: [], stderr: [] };
    let size = 0;
    const abort = (message: string): void => {
      clearTimeout(timer);
      child.kill('SIGKILL');
      // A wrapper's own child may outlive it and hold the pipes open.
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
      reject(new PhpFailure(message));
    };
    const timer = setTimeout(
      () => abort(`PHP did not answer within ${timeoutMs / 1000} s and was stopped. ${slowness}`.trim()),
      timeoutMs,
    );
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (chunk: Buffer) => {
        chunks[name].push(chunk);
        size += chunk.length;
        if (size > MAX_OUTPUT_BYTES)
          abort(`PHP printed more than ${MAX_OUTPUT_BYTES / 2 ** 20} MB and was stopped.`);
      });
    }
    child.on('error', (error) =>
      abort(
        `"${program}" could not be started (${error.message}). Install PHP, or set the PHP command to a list such as ["docker", "compose", "exec", "-T", "app", "php"].`,
      ),
    );
    child.on('close', () => {
      clearTimeout(timer);
      resolve({
        stdout: Buffer.concat(chunks.stdout).toString(),
        stderr: Buffer.concat(chunks.stderr).toString(),
      });
    });
    // A command that exits without reading is explained by what it printed.
    child.stdin.on('error', () => undefined);
    child.stdin.end(script);
  });
}
