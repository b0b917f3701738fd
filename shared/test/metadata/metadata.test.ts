import assert from 'node:assert/strict';
import { preview } from '../../src/index';
import { projectOf } from '../support/project';
import { metadataCases, requests } from './cases';
import results from './metadata.recorded.json';

describe('metadata, seen through previews', () => {
  for (const [name, files] of Object.entries(metadataCases)) {
    it(name, async () => {
      const { project } = await projectOf(files);
      requests.forEach((request, index) => {
        const expected = results[name][index];
        const { output, error } = preview(project, request);
        assert.equal(output, expected.output);
        assert.equal(error?.exception, expected.error?.exception);
        // A TypeError's message names a line inside the library.
        assert.equal(error?.message, expected.error?.message.replace(/, called in .*/, ''));
      });
    });
  }
});
