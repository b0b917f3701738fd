import assert from 'node:assert/strict';
import { answerOf, previewOf } from '../serializer/support';
import { projectOf } from '../support/project';
import projects from './generated.recorded.json';

describe('generated relations', () => {
  for (const { seed, files, cases } of projects) {
    it(`of seed ${seed} are previewed as the real Hateoas wrote them`, async () => {
      const { project } = await projectOf(files);
      for (const { request, expect } of cases)
        assert.deepEqual(answerOf(previewOf(project, request)), expect);
    });
  }
});
