import assert from 'node:assert/strict';
import { parseYaml } from '../../src/formats/yaml';
import { sourceSpan } from '../../src/text/mapped-string';
import { textOf, valueAt } from '../../src/text/value-node';
import { mark, unmark } from '../support/markers';
import { describeValue, yamlTexts } from './cases';
import results from './formats.recorded.json';

describe('parseYaml', () => {
  describe("agrees with Symfony's parser", () => {
    for (const text of yamlTexts) {
      it(JSON.stringify(text.slice(0, 60)), () => {
        const { root, faults } = parseYaml(text);
        assert.deepEqual(faults.length > 0 ? 'refused' : describeValue(root), results.yaml[text]);
      });
    }
  });

  it('maps a word back through each kind of quoting', () => {
    for (const marked of [
      'a: one\n  «word» two',
      "a: 'it''s a «word»'",
      'a: "\\\\ \\x41\\u00e9 «wo\\x72d»"',
      'a: >\r\n  one\r\n  «word»\r\n',
      'a: |\n    one\n      «word»\n',
    ]) {
      const { text } = unmark(marked);
      const { string } = valueAt(parseYaml(text).root, 'a');
      const start = string.text.indexOf('word');
      assert.equal(mark(text, [sourceSpan(string, { start, end: start + 4 })]), marked);
    }
  });

  it('puts a problem on the offending text', () => {
    for (const marked of ['a: "App«\\F»oo"', 'a: 1\n«a»: 2', 'a: «@b»', "a: «'b»\nc: 1", 'a: 1\n«b»\nc: 1']) {
      const { text, ranges } = unmark(marked);
      assert.deepEqual(
        parseYaml(text).faults.map((fault) => fault.span),
        ranges,
      );
    }
  });

  it('names a space that only looks like one', () => {
    const { faults } = parseYaml('a:\n  type:\u00a0int\n  b: c\n');
    assert.deepEqual(
      faults.map(({ span }) => span),
      [{ start: 10, end: 11 }],
    );
    assert.match(faults[0].message, /non-breaking/);
  });

  it('stops reading where the nesting is too deep, in each style', () => {
    for (const opener of ['[', '{a: ', '- ', '? ']) {
      const { faults } = parseYaml(opener.repeat(50_000));
      assert.match(faults.at(-1).message, /nested too deeply/, opener);
      assert.ok(faults.at(-1).span.end < 2_000, opener);
    }
  });

  it('keeps what follows a half-typed line', () => {
    for (const line of ["type: 'arr", 'type: "arr', 'ty', 'groups: [a, ', 'type: a: b']) {
      const { root } = parseYaml(`a:\n  b:\n    ${line}\n    c: 'd'\n  e: f\n`);
      assert.deepEqual([valueAt(root, 'a', 'b', 'c'), valueAt(root, 'a', 'e')].map(textOf), ['d', 'f'], line);
    }
  });

  it('leaves a tag for the project to resolve', () => {
    const { tag } = valueAt(parseYaml('a: !php/const App\\A::B').root, 'a');
    assert.deepEqual([tag.name, textOf(tag.value)], ['!php/const', 'App\\A::B']);
  });

  it('stops expanding aliases that multiply', () => {
    const levels = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`);
    const { root, faults } = parseYaml(['a0: &a0 x', ...levels].join('\n'));
    assert.deepEqual(faults, []);
    assert.match(JSON.stringify(describeValue(root)), /tag undefined/);
  });

  it('stops at a depth that no mapping has', () => {
    let node = valueAt(parseYaml(`a: ${'['.repeat(300)}${']'.repeat(300)}`).root, 'a');
    while (node.kind === 'array') node = node.entries[0].value;
    assert.match(node.reason, /nested too deeply/);
    assert.notEqual(parseYaml('['.repeat(20_000)).faults.length, 0);
  });
});
