import assert from 'node:assert/strict';
import { shortName } from '../../server/src/pages/short-name';
import { withoutLinks } from '../../shared/src/text/messages';
import { redactTokens } from '../src/server/redact';

describe('text for people', () => {
  it('leaves a token out of both trace formats', () => {
    for (const indent of [0, 4]) {
      const traced = JSON.stringify({ viewer: { jwt: 'a."b".c\\' }, type: 'A' }, undefined, indent);
      assert.deepEqual(JSON.parse(redactTokens(traced)), { viewer: { jwt: '(not logged)' }, type: 'A' });
    }
  });

  it("makes no link of the project's text", () => {
    assert.equal(withoutLinks('No class [a](command:b)'), 'No class [a] (command:b)');
  });

  it('drops the namespaces of a type', () => {
    assert.equal(shortName('array<int, \\App\\Café\\Order>'), 'array<int, Order>');
  });
});
