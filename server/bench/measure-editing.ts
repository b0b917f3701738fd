import { setTimeout as sleep } from 'node:timers/promises';
import { ServerProcess } from './server-process';
import type { Place, Probe, Subject } from './subject';
import { percentile, timed } from './timing';

/** Enough to fill the caches that any session fills, and for V8 to compile the hot code, which takes heap too. */
const WARM_UP_EDITS = 1000;
const FEW_EDITS = 40;
const PING_INTERVAL_MS = 10;

export async function timeFirstDiagnostics(root: string, probe: Probe): Promise<number> {
  const start = performance.now();
  const server = new ServerProcess(probe);
  try {
    await Promise.all([server.diagnostics(), server.open(root)]);
    return performance.now() - start;
  } finally {
    server.stop();
  }
}

/** The longest that a request waits between the opening of a file and the end of the first check of all files. */
export async function timeLongestWait(root: string, probe: Probe): Promise<number> {
  const server = new ServerProcess(probe);
  let isReady = false;
  const waits: number[] = [];
  const keepAsking = async () => {
    await server.open(root);
    while (!isReady) {
      waits.push(await timed(() => server.ping()));
      await sleep(PING_INTERVAL_MS);
    }
  };
  try {
    await Promise.all([server.ready().finally(() => (isReady = true)), keepAsking()]);
    return percentile(waits, 1);
  } finally {
    server.stop();
  }
}

/** The time of the first answer to an edit, and the 95th percentile of the next ones. */
async function firstAndLater(answer: (edit: number) => Promise<unknown>[]) {
  const times: number[] = [];
  for (let edit = 0; edit <= FEW_EDITS; edit++) times.push(await timed(() => Promise.all(answer(edit))));
  return [times[0], percentile(times.slice(1), 0.95)];
}

/** The controller stays open. */
async function measureLenses(server: ServerProcess, action: Place) {
  await server.openDocument(action);
  const [firstLenses, lenses] = await firstAndLater((edit) => [
    server.type(`g${edit}`, action),
    server.lenses(action),
  ]);
  await server.type('', action);
  return { firstLenses, lenses };
}

/** The mark on a new key names the endpoints that send it, which takes every action and all that they reach. */
async function measureNewKey(server: ServerProcess, probe: Probe) {
  const end = { ...probe, offset: probe.text.lastIndexOf('}') };
  const [firstNewKey, newKey] = await firstAndLater((edit) => [
    server.type(`public int $added${edit};\n`, end),
    server.changeMarks(),
  ]);
  return { firstNewKey, newKey, peakWithNewKey: (await server.memory()).peak };
}

/** Each time runs from a keystroke to its answer, so no answer is left over from the keystroke before. */
export async function measureEditing({ root, probe, action }: Subject, edits: number) {
  const server = new ServerProcess(probe);
  const times = { diagnostics: [], completion: [], hover: [], preview: [], marks: [] };
  const steps: [number[], (edit: number) => string, () => Promise<unknown>][] = [
    [times.diagnostics, (edit) => `X${edit}`, () => server.diagnostics()],
    [times.hover, () => '', () => server.ask('textDocument/hover')],
    [times.completion, () => 'A', () => server.ask('textDocument/completion')],
    [times.preview, () => '', () => server.preview()],
    [times.marks, () => 'C', () => server.changeMarks()],
  ];
  const edit = async (from: number, to: number) => {
    for (let index = from; index < to; index++) {
      const [list, word, answer] = steps[index % steps.length];
      list.push(await timed(() => Promise.all([server.type(word(index)), answer()])));
    }
    await Promise.all([server.ready(), server.type('')]);
    return server.memory();
  };

  try {
    await Promise.all([server.ready(), server.open(root)]);
    const lenses = action && (await measureLenses(server, action));
    const firstMarks = await timed(() => Promise.all([server.type('A'), server.changeMarks()]));
    const before = await edit(0, WARM_UP_EDITS);
    const after = await edit(WARM_UP_EDITS, WARM_UP_EDITS + edits);
    return {
      diagnostics: percentile(times.diagnostics, 0.95),
      completion: percentile(times.completion, 0.95),
      hover: percentile(times.hover, 0.95),
      preview: percentile(times.preview, 0.95),
      ...lenses,
      marks: percentile(times.marks, 0.95),
      firstMarks,
      peakMemory: after.peak,
      dataGrowth: after.data - before.data,
      codeGrowth: after.code - before.code,
      ...(probe.path.endsWith('.php') && (await measureNewKey(server, probe))),
    };
  } finally {
    server.stop();
  }
}
