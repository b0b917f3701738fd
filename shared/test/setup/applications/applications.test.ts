import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { compareApplication } from './compare';
import { generateApplication } from './generate';
import { answersIn, KEPT_SEEDS, RECORDING } from './recording';

describe('generated applications', () => {
  const recording = JSON.parse(readFileSync(RECORDING, 'utf8'));

  for (const seed of KEPT_SEEDS) {
    it(`get the recorded answers or a note, and no false error, for the seed ${seed}`, async () => {
      const { comparisons, falseErrors } = await compareApplication(
        generateApplication(seed),
        answersIn(recording[seed]),
      );
      assert.deepEqual(
        comparisons.filter(({ verdict }) => verdict === 'different'),
        [],
      );
      assert.deepEqual(falseErrors, []);
    });
  }
});
