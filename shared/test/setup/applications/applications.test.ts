import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { compareApplication } from './compare';
import { answersIn, KEPT, RECORDING } from './recording';

describe('generated applications', () => {
  const recording = JSON.parse(readFileSync(RECORDING, 'utf8'));

  for (const [name, application] of KEPT) {
    it(`get the recorded answers or a note, and no false error, for ${name}`, async () => {
      const { comparisons, falseErrors } = await compareApplication(application, answersIn(recording[name]));
      assert.deepEqual(
        comparisons.filter(({ verdict }) => verdict === 'different'),
        [],
      );
      assert.deepEqual(falseErrors, []);
    });
  }
});
