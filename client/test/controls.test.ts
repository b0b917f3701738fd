import assert from 'node:assert/strict';
import { initialOptions } from '../../server/src/pages/kind';
import { failurePage } from '../../server/src/pages/result-page';
import { controlRows } from '../src/preview/view/controls';

function rows(options, state = {}) {
  const defaults = { defaults: {}, hasToken: false, input: 'generated', target: undefined };
  return controlRows({ ...defaults, ...state, options: { type: 'A', ...options } }).map((row) =>
    row.map(({ title }) => title).join(' | '),
  );
}

describe('preview controls', () => {
  it("show the project's default context until an option overrides it", () => {
    const defaults = { groups: ['api'], version: '2', serializeNull: true, maxDepthChecks: true };
    assert.deepEqual(rows({ serializeNull: false }, { defaults }), [
      'JSON | Sample: generated',
      'Version: 2 | Groups: api',
      'Nulls: off | Max depth: on',
      'Compare… | As: anonymous',
    ]);
  });

  it('offer the constructor and a target when deserializing', () => {
    assert.deepEqual(rows({ direction: 'deserialize', format: 'xml', runConstructor: true }), [
      'XML | Payload: generated',
      'Version: any | Groups: all',
      'Into: a new object',
      'Constructor: run',
    ]);
  });

  it('offer the method, security and error style of an exchange', () => {
    assert.deepEqual(rows({ method: 'GET', secured: true }, { hasToken: true }).slice(0, 4), [
      'GET | Sample: generated',
      'Secured: yes | As: unverified JWT',
      'Validation: Default',
      'JSON | Errors: problem',
    ]);
  });

  it('fit a narrow editor, with a line of the heading between two rows', () => {
    for (const options of Object.values(initialOptions)) {
      for (const row of rows(options)) assert.ok(row.length <= 27, row);
      const { text } = failurePage({ options: { type: 'A', ...options } }, 'None.');
      assert.match(text.split('\n')[rows(options).length - 1], /No preview/);
    }
  });

  it('shorten nested groups', () => {
    assert.match(rows({ groups: { 0: 'list', author: ['card'] } })[1], /Groups: \{"0":"list","author":\["…$/);
  });
});
