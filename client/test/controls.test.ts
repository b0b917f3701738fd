import assert from 'node:assert/strict';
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
      'Sample: generated | As: anonymous | Compare…',
      'JSON | Groups: api | Version: 2 | Nulls: off | Max depth: on',
    ]);
  });

  it('offer the constructor and a target when deserializing', () => {
    assert.deepEqual(rows({ direction: 'deserialize', format: 'xml', runConstructor: true }), [
      'Payload: generated | Into: a new object | Constructor: run',
      'XML | Groups: all | Version: any',
    ]);
  });

  it('offer the method, security and error style of an exchange', () => {
    assert.deepEqual(rows({ method: 'GET', secured: true }, { hasToken: true }).slice(0, 2), [
      'GET | Sample: generated | As: unverified JWT',
      'Secured: yes | Validation: Default | Errors: problem',
    ]);
  });

  it('shorten nested groups', () => {
    assert.match(
      rows({ groups: { 0: 'list', author: ['card'] } })[1],
      /Groups: \{"0":"list","author":\["… \|/,
    );
  });
});
