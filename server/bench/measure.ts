import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureEditing, timeFirstDiagnostics, timeLongestWait } from './measure-editing';
import { git, jmsLens, run, withLibrary } from './processes';
import type { Subject } from './subject';
import { medians, timed } from './timing';

export const PARTS = ['start', 'commands', 'editing', 'rows'];

export interface Effort {
  readonly parts: readonly string[];
  readonly runs: number;
  readonly edits: number;
}

export type Measurements = Awaited<ReturnType<typeof measure>>;

/** The commands have no target, so that fewer runs will do. */
const MOST_RUNS_OF_A_COMMAND = 3;

function command(...args: string[]) {
  return () => timed(() => jmsLens(...args));
}

async function measureStart(subject: Subject, runs: number, scratch: string) {
  const { root, probe } = subject;
  const jobFile = join(scratch, 'job.json');
  writeFileSync(jobFile, JSON.stringify(subject));
  const load = () => withLibrary('load-metadata.php', jobFile);
  const loadedByLibrary = Number(load()?.split('\n').at(-1)) || undefined;
  const times = await medians(runs, {
    reading: () => timed(() => run(process.execPath, join(__dirname, 'read-files.mjs'), root)),
    library: loadedByLibrary && (() => timed(load)),
    check: command('check', root, '--format', 'json'),
    firstDiagnostics: probe && (() => timeFirstDiagnostics(root, probe)),
  });
  return { ...times, loadedByLibrary, longestWait: probe && (await timeLongestWait(root, probe)) };
}

async function measureCommands({ root, probe }: Subject, runs: number) {
  const listing = ['endpoints', root, '--format', 'json'];
  const endpointCount: number = JSON.parse(jmsLens(...listing)).endpoints.length;
  const times = await medians(Math.min(runs, MOST_RUNS_OF_A_COMMAND), {
    checkFile: probe && command('check', probe.path, '--format', 'json'),
    endpoints: command(...listing),
    schema: probe && command('schema', probe.className, '--root', root),
    openApi: endpointCount > 0 && command('schema', '--root', root, '--format', 'openapi'),
    diff: git(root, 'rev-parse', 'HEAD~1') && command('diff', 'HEAD~1', '--root', root, '--format', 'json'),
  });
  return { ...times, endpointCount };
}

export async function measure(subject: Subject, { parts, runs, edits }: Effort, scratch: string) {
  return {
    mappedClasses: subject.mappedClasses.length,
    ...(parts.includes('start') && (await measureStart(subject, runs, scratch))),
    ...(parts.includes('commands') && (await measureCommands(subject, runs))),
    ...(parts.includes('editing') && subject.probe && edits > 0 && (await measureEditing(subject, edits))),
  };
}
