import assert from 'node:assert/strict';
import { lastLibxmlError } from '../../src/serializer/xml/libxml-error';

describe("libxml's last error", () => {
  it('is found among very many', () => {
    assert.equal(
      lastLibxmlError(`<r>${'<a></b>'.repeat(100_000)}\n<c></d></r>`).message,
      'Opening and ending tag mismatch: c line 2 and d',
    );
  });
});
