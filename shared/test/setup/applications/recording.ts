import { join } from 'node:path';
import { applicationWith, generateApplication } from './generate';
import { IDIOMS } from './idioms';
import type { RealAnswer } from './run-applications';

export const RECORDING = join(__dirname, 'applications.recorded.json');

/** A kernel takes most of a second to boot, and a builder next to nothing, so there are more odd seeds. */
const KEPT_SEEDS = [
  ...Array.from({ length: 20 }, (_, index) => 1 + index),
  ...Array.from({ length: 20 }, (_, index) => 21 + 2 * index),
  // An annotation of Doctrine's under ORM 3, and calls in branches that do not run.
  ...[164, 219, 247, 369],
];

/** The applications whose answers are recorded, by name. */
export const KEPT = new Map([
  ...KEPT_SEEDS.map((seed) => [`seed ${seed}`, generateApplication(seed)] as const),
  ...IDIOMS.map((wiring, index) => [`idiom ${index + 1}`, applicationWith(wiring)] as const),
]);

const THROWS = 'throws ';

/** By name, one line for each answer. */
export function recordingOf(answers: readonly (readonly RealAnswer[])[]): Record<string, string[]> {
  return Object.fromEntries(
    answers.map((list, index) => [
      [...KEPT.keys()][index],
      list.map(({ output, exception }) => output ?? THROWS + exception),
    ]),
  );
}

export function answersIn(lines: readonly string[]): RealAnswer[] {
  return lines.map((line) =>
    line.startsWith(THROWS) ? { exception: line.slice(THROWS.length) } : { output: line },
  );
}
