import assert from 'node:assert/strict';
import { changeCases } from './cases';
import { compared, summaryOf } from './support';

for (const [topic, cases] of Object.entries(changeCases)) {
  describe(`changes of the wire format: ${topic}`, () => {
    for (const [title, testCase] of Object.entries(cases)) {
      it(title, async () => {
        const { changes } = await compared(testCase);
        assert.deepEqual(changes.map(summaryOf), testCase.changes);
      });
    }
  });
}
