import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parseTypeExpression } from '../../src/type-expression/parser';
import { printType } from '../../src/type-expression/printer';
import { readType } from '../../src/type-expression/read-type';
import { nodesIn, spanInQuoted } from '../../src/type-expression/tree';
import { ourReading, RECORDING, typeText } from './generated';

const SEEDED = { seed: 7, numRuns: 1000 };
const slice = (text, span) => text.slice(span.start, span.end);
const pieces = (text) => nodesIn(parseTypeExpression(text).root).map((node) => slice(text, node));

describe('readType', () => {
  it("equals the recorded readings of JMS's parser", () => {
    const readings = JSON.parse(readFileSync(RECORDING, 'utf8'));
    assert.ok(readings.length > 300);
    for (const [text, reading] of readings) assert.equal(ourReading(text), reading, JSON.stringify(text));
  });

  it('refuses endless nesting instead of overflowing the stack', () => {
    const text = 'array<'.repeat(50_000);
    assert.match(readType(text).error.message, /nested more than/);
    assert.match(parseTypeExpression(text).faults[0].message, /nested more than/);
  });
});

describe('printType', () => {
  it('writes what reads back the same', () => {
    const property = fc.property(typeText, (text) => {
      const { type } = readType(text);
      fc.pre(type !== undefined && !text.includes('\\') && !/\w\s*\[/.test(text));
      assert.deepEqual(readType(printType(type)).type, type);
    });
    fc.assert(property, SEEDED);
  });
});

describe('parseTypeExpression', () => {
  it('gives each node its span', () => {
    const text = "Map< int , Day<'it''s', [1.5, null]> >";
    assert.deepEqual(pieces(text), [
      text,
      'int',
      "Day<'it''s', [1.5, null]>",
      "'it''s'",
      '[1.5, null]',
      '1.5',
      'null',
    ]);
  });

  it('reads half-typed text to its end', () => {
    assert.deepEqual(pieces("array<\\App\\Day<'Y-"), ["array<\\App\\Day<'Y-", "\\App\\Day<'Y-", "'Y-"]);
    assert.deepEqual(parseTypeExpression('array<int, ').root.brackets, {
      start: 5,
      end: 11,
      closed: false,
      commas: [9],
    });
  });

  it('maps a part of a string past doubled quotes', () => {
    const text = "T<'a''b''cd'>";
    const [quoted] = parseTypeExpression(text).root.params;
    assert.equal(slice(text, spanInQuoted(quoted, { start: 4, end: 6 })), 'cd');
  });

  it('finds the text that JMS ignores', () => {
    assert.equal(slice('int|string ', parseTypeExpression('int|string ').ignored), '|string');
  });

  for (const [text, blamed, message] of [
    ['array<int', 'array<int', /">" is missing/],
    ["DateTime<'Y-m-d>", "'Y-m-d>", /never closed/],
    ['array<App\\User[]>', 'App\\User[]', /array<T>/],
    ['?int', '?', /accepts null/],
    ['array<int|string>', '|', /no "\|"/],
    ['array<int string>', 'string', /Expected ","/],
    ['array<int,>', '>', /Expected a type/],
    ["'int'", "'int'", /starts with a name/],
    ['', '', /empty/],
  ]) {
    it(`blames the right part of ${text || 'an empty type'}`, () => {
      const [fault] = parseTypeExpression(text).faults;
      assert.equal(slice(text, fault.span), blamed);
      assert.match(fault.message, message);
    });
  }

  it('has a problem exactly where JMS throws, and keeps spans inside the text', () => {
    const property = fc.property(typeText, (text) => {
      const { root, faults } = parseTypeExpression(text);
      assert.equal(faults.length > 0, readType(text).error !== undefined);
      for (const { start, end } of [...nodesIn(root), ...faults.map((fault) => fault.span)]) {
        assert.ok(0 <= start && start <= end && end <= text.length);
      }
    });
    fc.assert(property, SEEDED);
  });
});
