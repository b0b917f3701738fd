import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  // A weak reference holds its target until the current task ends.
  await setImmediate();
  runInNewContext('gc()');
}
