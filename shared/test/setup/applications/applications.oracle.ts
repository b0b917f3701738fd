import assert from 'node:assert/strict';
import { recorded } from '../../support/oracle';
import { compareApplication } from './compare';
import { generateApplication } from './generate';
import { KEPT, RECORDING, recordingOf } from './recording';
import { runApplications } from './run-applications';

/** Such as `1-500`, for a long run. It prints its figures, and records nothing. */
const [first, last] = process.env.JMS_LENS_APPLICATIONS?.split('-').map(Number) ?? [];

describe('generated applications with their own builder or kernel', () => {
  it('give the recorded answers', () => {
    recorded(RECORDING, () => recordingOf(runApplications([...KEPT.values()])));
  }).timeout(600_000);

  if (last === undefined) return;
  it(`are previewed as they answer, for the seeds ${first} to ${last}`, async () => {
    const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
    const applications = seeds.map(generateApplication);
    const counts = { equal: 0, noted: 0, different: 0 };
    const failures = [];
    for (const [index, answers] of runApplications(applications).entries()) {
      const { comparisons, falseErrors } = await compareApplication(applications[index], answers);
      for (const { verdict } of comparisons) counts[verdict]++;
      const wrong = [...comparisons.filter(({ verdict }) => verdict === 'different'), ...falseErrors];
      failures.push(...wrong.map((failure) => ({ seed: seeds[index], ...failure })));
    }
    console.log(counts);
    assert.deepEqual(failures, []);
  }).timeout(0);
});
