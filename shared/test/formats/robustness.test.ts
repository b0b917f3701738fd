import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseXml } from '../../src/formats/xml';
import { parseYaml } from '../../src/formats/yaml';
import { decodeStringLiteral } from '../../src/php/string-literal';
import { escapeFor, yamlScalar } from '../../src/text/escape';
import { textOf, valueAt } from '../../src/text/value-node';
import { xmlMapping, yamlMapping } from './cases';

const runs = { seed: 7, numRuns: 400 };

function assertSpansInside(value, text) {
  if (typeof value !== 'object' || value === null) return;
  if ('start' in value) {
    assert.ok(0 <= value.start && value.start <= value.end && value.end <= text.length, JSON.stringify(text));
  }
  if ('segments' in value) {
    assert.equal(
      value.segments.reduce((sum, segment) => sum + segment.length, 0),
      value.text.length,
    );
  }
  for (const part of Object.values(value)) assertSpansInside(part, text);
}

for (const [parse, original] of [
  [parseYaml, yamlMapping],
  [parseXml, xmlMapping],
]) {
  describe(`${parse.name} on broken text`, () => {
    it('keeps its ranges inside every prefix', () => {
      for (let end = 0; end <= original.length; end++) {
        assertSpansInside(parse(original.slice(0, end)), original.slice(0, end));
      }
    });

    it('keeps its ranges inside mutated text', () => {
      const edit = fc.tuple(
        fc.nat(original.length),
        fc.nat(3),
        fc.constantFrom('', ...'\t\r\n :-,#&*!|<>[]{}\'"\\/=?;'),
      );
      fc.assert(
        fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
          const text = edits.reduce(
            (t, [at, cut, added]) => t.slice(0, at) + added + t.slice(at + cut),
            original,
          );
          assertSpansInside(parse(text), text);
        }),
        runs,
      );
    });
  });
}

describe('a value of many megabytes that is never closed', () => {
  const long = 'x'.repeat(9_000_000);

  it('is a problem, not a stack overflow', () => {
    const documents = [parseYaml(`a: '${long}`), parseXml(`<a b="${long}`), parseXml(`<!${long}`)];
    assert.deepEqual(
      documents.map(({ faults }) => faults.length),
      [1, 1, 1],
    );
  });
});

describe('escapeFor', () => {
  const php = (literal) => decodeStringLiteral(literal, { start: 0, end: literal.length }).text;
  const yaml = (text, ...keys) => textOf(valueAt(parseYaml(text).root, ...keys));
  const xml = (text) => parseXml(text).root;
  const roundTrips = {
    'php-single': (text) => php(`'${escapeFor(text, 'php-single')}'`),
    'php-double': (text) => php(`"${escapeFor(text, 'php-double')}"`),
    'yaml-double': (text) => yaml(`a: "${escapeFor(text, 'yaml-double')}"`, 'a'),
    'a YAML value': (text) => yaml(`a: ${yamlScalar(text)}`, 'a'),
    'a YAML value in braces': (text) => yaml(`{ a: ${yamlScalar(text, true)}, b: c }`, 'a'),
    'xml-double': (text) => textOf(xml(`<a b="${escapeFor(text, 'xml-double')}"/>`).attributes[0].value),
    'xml-single': (text) => textOf(xml(`<a b='${escapeFor(text, 'xml-single')}'/>`).attributes[0].value),
    'xml-text': (text) => textOf(xml(`<a>${escapeFor(text, 'xml-text')}</a>`).text),
    'xml-cdata': (text) => textOf(xml(`<a><![CDATA[${escapeFor(text, 'xml-cdata')}]]></a>`).text),
  };
  const texts = fc.string({ unit: fc.constantFrom('true', ']]>', ...'aé1 \n\t\\\'"$&<>:,#[{@-') });

  for (const [name, roundTrip] of Object.entries(roundTrips)) {
    it(`writes what is read back in ${name}`, () => {
      fc.assert(
        fc.property(texts, (text) => assert.equal(roundTrip(text), text)),
        runs,
      );
    });
  }
});
