import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { binary } from '../test/support/lsp-client';
import { measureEditing, timeFirstDiagnostics, timeLongestWait } from './measure-editing';
import type { Subject } from './subject';
import { percentile, timed } from './timing';

const ORACLE_AUTOLOADER = join(__dirname, '../../test-fixtures/oracle/vendor/autoload.php');

interface Effort {
  readonly runs: number;
  readonly edits: number;
}

export type Measurements = Awaited<ReturnType<typeof measure>>;

function run(command: string, ...args: string[]) {
  return spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
}

function check(root: string): void {
  const { stdout, stderr } = run(process.execPath, binary, 'check', root, '--format', 'json');
  // A crash exits with the same status as a project with errors.
  if (!stdout.includes('"diagnostics"')) throw new Error(`check failed: ${stderr}`);
}

/** How many classes the real library loaded; undefined without PHP or the library, or after a fatal error. */
function loadWithLibrary(jobFile: string): number | undefined {
  if (!existsSync(ORACLE_AUTOLOADER)) return undefined;
  const { status, stdout } = run(
    'php',
    '-d',
    'memory_limit=-1',
    join(__dirname, 'load-metadata.php'),
    ORACLE_AUTOLOADER,
    jobFile,
  );
  return status === 0 ? Number(stdout.slice(stdout.lastIndexOf('\n'))) : undefined;
}

/** The cold measures take turns, so that a busy moment of the machine affects them all alike. */
export async function measure(subject: Subject, { runs, edits }: Effort, scratch: string) {
  const { root, probe } = subject;
  const jobFile = join(scratch, 'job.json');
  writeFileSync(jobFile, JSON.stringify(subject));
  const loadedByLibrary = loadWithLibrary(jobFile);

  const times = { reading: [], library: [], check: [], firstDiagnostics: [] };
  for (let round = 0; round < runs; round++) {
    times.reading.push(await timed(() => run(process.execPath, join(__dirname, 'read-files.mjs'), root)));
    if (loadedByLibrary) times.library.push(await timed(() => loadWithLibrary(jobFile)));
    times.check.push(await timed(() => check(root)));
    if (probe) times.firstDiagnostics.push(await timeFirstDiagnostics(root, probe));
  }
  return {
    mappedClasses: subject.mappedClasses.length,
    loadedByLibrary,
    reading: percentile(times.reading, 0.5),
    library: percentile(times.library, 0.5),
    check: percentile(times.check, 0.5),
    firstDiagnostics: percentile(times.firstDiagnostics, 0.5),
    longestWait: probe && (await timeLongestWait(root, probe)),
    ...(probe && edits > 0 ? await measureEditing(root, probe, edits) : undefined),
  };
}
