import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type {
  BootedKernel,
  CreatedObject,
  Note,
  PreviewError,
  PreviewRequest,
  RunnerSetup,
} from '../../../shared/src/index';

interface RunnerJob {
  readonly autoloaders: readonly string[];
  readonly ini?: Readonly<Record<string, string>>;
  /** Answer every request, each in a forked process. Otherwise, or without `pcntl`, only the first is answered. */
  readonly isolate?: boolean;
  readonly batches: readonly { readonly setup: RunnerSetup; readonly requests: readonly PreviewRequest[] }[];
}

/** The runner sends `failure` and stops, or `engine` and then one answer a request. */
export interface RunnerMessage {
  readonly failure?: 'no-vendor' | 'no-serializer';
  readonly engine?: string;
  readonly output?: string;
  readonly error?: PreviewError;
  readonly invalid?: string;
  readonly kernel?: BootedKernel;
  readonly created?: readonly CreatedObject[];
  readonly notes?: readonly Note[];
}

const MARKER = '@jms-lens ';

/** One script for PHP's standard input: the runner's files, then the job as inert base64 data. */
export function runnerScript(scriptDirectory: string, job: RunnerJob): string {
  const sources = readdirSync(scriptDirectory)
    .filter((name) => name.endsWith('.php'))
    .map((name) => readFileSync(join(scriptDirectory, name), 'utf8').replace('<?php', ''));
  const json = JSON.stringify(job, (_key, value: unknown) =>
    typeof value === 'string' ? Buffer.from(value).toString() : value,
  );
  const data = Buffer.from(json).toString('base64');
  return `<?php${sources.join('')}\n(new Runner())->run(json_decode(base64_decode('${data}'), true));\n`;
}

export function runnerMessages(stdout: string): RunnerMessage[] {
  return stdout
    .split('\n')
    .filter((line) => line.startsWith(MARKER))
    .map((line): RunnerMessage => JSON.parse(line.slice(MARKER.length)));
}
