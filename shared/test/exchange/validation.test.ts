import assert from 'node:assert/strict';
import { exchange } from '../../src/index';
import { projectOf } from '../support/project';
import { validationCases } from './validation-cases';
import violations from './validation.recorded.json';

for (const [name, { files, requests }] of Object.entries(validationCases)) {
  describe(`validation: ${name}`, () => {
    const opened = projectOf(files);
    requests.forEach((request, index) => {
      it(JSON.stringify(request), async () => {
        const { status, body, notes } = exchange((await opened).project, {
          ...request,
          method: 'PUT',
          type: 'App\\A',
          errorStyle: 'violations',
        });
        assert.deepEqual(
          notes.filter(({ kind }) => kind === 'not-evaluated'),
          [],
        );
        const found =
          status === 200 ? [] : JSON.parse(body).map((each) => `${each.property_path}: ${each.message}`);
        assert.deepEqual(found, violations[name][index]);
      });
    });
  });
}
