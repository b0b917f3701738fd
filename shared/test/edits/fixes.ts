/** The rules' cases with scattered comments, and what each of their fixes makes of them. */
import { harmOf } from '../../src/metadata/writers/trial/harm';
import { applyChanges } from '../features/editor';
import { Random } from '../generated/random';
import { filesOf, titleOf } from '../rules/case';
import { topics } from '../rules/cases';
import { diagnosticsOf } from '../rules/check';
import { projectOf } from '../support/project';
import { scattered } from './scatter';

const CASES = topics.flatMap(({ faults = [] }) => faults).filter(({ fixes }) => fixes?.length);

/** `harm` is set for a fix that a rule made and the trial in memory held back. */
export async function fixesOf(seed: number) {
  const fault = CASES[seed % CASES.length];
  const original = scattered(new Random(seed), filesOf(fault));
  const { project } = await projectOf(original);
  return diagnosticsOf(project)
    .flatMap(({ untriedFixes }) => untriedFixes?.() ?? [])
    .map(({ title, changes }) => ({
      context: `seed ${seed}, ${titleOf(fault)}: ${title}`,
      harm: harmOf(project, changes),
      original,
      files: applyChanges(original, changes),
    }));
}
