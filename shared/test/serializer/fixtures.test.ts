import assert from 'node:assert/strict';
import { projectAt } from '../support/project';
import { answerOf, fixtures, previewOf } from './support';

for (const { name, directory, cases } of fixtures) {
  describe(`previews of the ${name} fixture`, () => {
    let project;
    before(async () => ({ project } = await projectAt(directory)));

    for (const { name, request, expect } of cases) {
      it(name, () => {
        const result = previewOf(project, request);
        assert.deepEqual(answerOf(result), expect);
        assert.deepEqual(
          result.notes.filter(({ kind }) => kind !== 'ignored-key'),
          [],
        );
      });
    }
  });
}
