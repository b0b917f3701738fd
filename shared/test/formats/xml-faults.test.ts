import assert from 'node:assert/strict';
import { wellFormednessFaults } from '../../src/formats/xml-faults';

describe('a character that XML does not allow', () => {
  const cases = [
    ['<a type="array<int>"/>', '<', /"<" must be written "&lt;"/],
    ['<a>x < y</a>', '< ', /"<" must be written "&lt;"/],
    ['<a>&1x;</a>', '&1x;', /"&" must be written "&amp;"/],
    ['<a>\u0001</a>', '\u0001', /the character U\+0001\.$/],
    ['<a b="c"\u00a0d="e"/>', '\u00a0', /the character U\+00A0 in this attribute name\.$/],
    ['<a><1/></a>', '1', /the character "1" in this tag name\.$/],
  ];
  for (const [text, underlined, expected] of cases) {
    it(`is named in ${JSON.stringify(text)}`, () => {
      const [{ span, message }] = wellFormednessFaults(text);
      assert.equal(text.slice(span.start, span.end), underlined);
      assert.match(message, expected);
    });
  }
});
