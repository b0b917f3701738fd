import assert from 'node:assert/strict';
import { parseXml } from '../../src/formats/xml';
import { attributeOf } from '../../src/formats/xml-tree';
import { sourceSpan } from '../../src/text/mapped-string';
import { textOf } from '../../src/text/value-node';
import { mark, unmark } from '../support/markers';
import { describeElement, xmlTexts } from './cases';
import results from './formats.recorded.json';

describe('parseXml', () => {
  describe('agrees with libxml', () => {
    for (const text of xmlTexts) {
      it(JSON.stringify(text.slice(0, 60)), () => {
        const { root, faults } = parseXml(text);
        assert.deepEqual(faults.length > 0 ? 'refused' : describeElement(root), results.xml[text]);
      });
    }
  });

  it('maps a word back through references and CDATA', () => {
    for (const marked of ['<a b="&lt;&#x41;«wo&#114;d»&gt;"/>', '<a>&amp;\r\n<![CDATA[<«word»>]]></a>']) {
      const { text } = unmark(marked);
      const { root } = parseXml(text);
      const { string } = attributeOf(root, 'b') ?? root.text;
      const start = string.text.indexOf('word');
      assert.equal(mark(text, [sourceSpan(string, { start, end: start + 4 })]), marked);
    }
  });

  it('keeps what follows a half-typed tag', () => {
    for (const line of [
      '<',
      '<p',
      '<p n',
      '<p n=',
      '<p n="x',
      '<p n="x />',
      '<p n="a<b"/>',
      '<p>',
      '</',
      '</x>',
    ]) {
      const { root, faults } = parseXml(`<r>\n  ${line}\n  <p n="next"/>\n</r>`);
      assert.equal(faults.length, 1, line);
      assert.equal(textOf(attributeOf(root.children.at(-1), 'n')), 'next', line);
    }
  });

  it('blames a bare ampersand, and not the end of the file', () => {
    const text = '<r><!-- & --><p if="a &amp; b && c"/>\n</r>';
    assert.equal(parseXml(text).faults[0].span.start, text.indexOf('&&'));
  });

  it('neither fetches nor expands declared entities', () => {
    const { root, faults } = parseXml(
      '<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt"><!ENTITY f "x">]><a>&e;&f;</a>',
    );
    assert.deepEqual([textOf(root.text), faults], ['&e;&f;', []]);
  });

  it('refuses nesting that libxml refuses', () => {
    assert.match(parseXml('<a>'.repeat(5000) + '</a>'.repeat(5000)).faults[0].message, /nested too deeply/);
  });
});
