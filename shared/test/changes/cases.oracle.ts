import assert from 'node:assert/strict';
import { runBatchesOnPhp } from '../support/oracle';
import { DEFAULT_MANIFEST } from '../support/project';
import { changeCases } from './cases';
import { type Files, filesAfter } from './support';

const present = (files: Files) =>
  Object.fromEntries(
    Object.entries({ 'composer.json': DEFAULT_MANIFEST, ...files }).filter(([, text]) => text !== undefined),
  );

describe('the cases of changes, on the real library', () => {
  for (const [topic, all] of Object.entries(changeCases)) {
    it(`${topic}: give another answer exactly where a change is expected`, () => {
      const cases = Object.entries(all).filter(([, { request }]) => request !== false);
      const answers = runBatchesOnPhp(
        cases.flatMap(([, testCase]) => {
          const given = testCase.request || {};
          const requests = [{ type: 'App\\User', ...(!given.payload && { sample: '{}' }), ...given }];
          return [testCase.before, filesAfter(testCase)].map((files) => ({
            project: present(files),
            requests,
          }));
        }),
      );
      const faults = cases.flatMap(([title, { changes }], index) => {
        const [[before], [after]] = answers.slice(2 * index, 2 * index + 2);
        const isRight =
          before.output !== undefined &&
          !after.invalid &&
          (before.output !== after.output) === changes.length > 0;
        return isRight ? [] : `${title}: ${JSON.stringify([before, after])}`;
      });
      assert.deepEqual(faults, []);
    });
  }
});
