/** Seeded mappings with scattered comments, each converted through a chain of spellings. */
import fc from 'fast-check';
import { convertMapping } from '../../src/features/convert/convert-mapping';
import { applyChanges } from '../features/editor';
import { generateProject } from '../generated/cases';
import { Random } from '../generated/random';
import { generatedMapping } from '../metadata/generated-mappings';
import { projectOf } from '../support/project';
import { scattered } from './scatter';

const SPELLINGS = ['attribute', 'annotation', 'yaml', 'xml'] as const;

/** Every option of one class, or a family of classes in all four spellings. */
function sourceOf(random: Random, seed: number) {
  if (seed % 2 === 0)
    return { files: fc.sample(generatedMapping, { seed, numRuns: 1 })[0], names: ['App\\A'] };
  const { files, models } = generateProject(random, false);
  return { files, names: models.map(({ name }) => name) };
}

/** JMS_LENS_CASES sets another number of seeds. */
export function seeds(usual: number): number[] {
  return Array.from({ length: Number(process.env.JMS_LENS_CASES ?? usual) }, (_, seed) => seed);
}

export function scatteredProject(seed: number) {
  const random = new Random(seed);
  const { files, names } = sourceOf(random, seed);
  return { random, names, files: scattered(random, files) };
}

export async function conversionsOf(seed: number) {
  const { random, names, files: original } = scatteredProject(seed);
  const path = `/project/src/${random.pick(names).replace('App\\', '')}.php`;
  const steps = [];
  let files = original;
  for (const to of random.some(SPELLINGS, 3, 4)) {
    const { changes, refusal } = convertMapping((await projectOf(files)).project, path, 0, to);
    if (changes) files = applyChanges(files, changes);
    if (!refusal?.includes('already')) steps.push({ to, refusal, files });
  }
  return { classNames: names, original, steps };
}
