import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { NotEvaluated } from '../../../src/runtime/errors';
import { Interpreter } from '../../../src/runtime/evaluator/interpreter';
import { evaluateExpression } from '../../../src/runtime/expression-language/evaluate';
import { nameAt } from '../../../src/runtime/expression-language/name-at';
import { parseExpression } from '../../../src/runtime/expression-language/parse';
import { printNode } from '../../../src/runtime/expression-language/print';
import { nodesOf } from '../../../src/runtime/expression-language/tree';
import { projectOf } from '../../support/project';
import { differences } from '../evaluator/snippets';
import { evaluateExpressions, RECORDED, writtenExpressions } from './cases';

describe('the expression language', () => {
  it('gives the values and exceptions that Symfony 5.4 gave', async () => {
    const expected = JSON.parse(readFileSync(RECORDED, 'utf8'));
    assert.deepEqual(Object.keys(expected), writtenExpressions());
    assert.deepEqual(differences(expected, await evaluateExpressions(Object.keys(expected), '5.4')), []);
  });

  it('evaluates later syntax when the version is not known', async () => {
    const cases = {
      'object.open?.a().b': 'NULL',
      'object.nope ?? list[9][1] ?? "d"': "'d'",
      'undefined ?? 1': 'Not evaluated: The variable "undefined" is set by the application.',
      '["abc" contains "b", "abc" starts with "b", "abc" ends with "c", true xor true]':
        '[true, false, true, false]',
      '[1_000, .5, 1e3, ~1, 1 << 2, min(1, 2) /* least */, max([3, 4])]': '[1000, 0.5, 1000.0, -2, 4, 1, 4]',
      'enum("App\\\\Suit::Hearts") === suit': 'true',
    };
    assert.deepEqual(differences(cases, await evaluateExpressions(Object.keys(cases), undefined)), []);
  });

  it('compares strictly with "in" from Symfony 7', async () => {
    const outcomes = await Promise.all(
      [undefined, 'v6.4.1', 'v7.0.0'].map((version) => evaluateExpressions(['"1" in [1]'], version)),
    );
    assert.deepEqual(outcomes.flat(), ['true', 'true', 'false']);
  });

  it('calls registered functions, and leaves others not evaluated', async () => {
    const interpreter = new Interpreter((await projectOf({})).project.classes);
    const run = (source: string) =>
      evaluateExpression(
        parseExpression(source).tree,
        new Map(),
        interpreter,
        new Map([['twice', ([n]) => n * 2n]]),
      );
    assert.equal(run('twice(4) + 1'), 9n);
    assert.throws(() => run('service("a").b()'), NotEvaluated);
  });

  it('reports unknown names apart from syntax, and keeps the tree', () => {
    const source = 'objet.a() and granted(1)';
    const { tree, faults } = parseExpression(source, ['object'], ['is_granted']);
    assert.equal(tree?.kind, 'binary');
    assert.deepEqual(
      faults.map(({ kind, span, suggestion }) => [kind, source.slice(span.start, span.end), suggestion]),
      [
        ['unknown-variable', 'objet', 'object'],
        ['unknown-function', 'granted', undefined],
      ],
    );
    assert.deepEqual(parseExpression(source).faults, []);
  });

  it('gives spans in characters', () => {
    const source = '"é" ~ (object).name(1)[0]';
    const written = nodesOf(parseExpression(source).tree).map(({ start, end }) => source.slice(start, end));
    assert.deepEqual(written, [source, '"é"', '(object).name(1)[0]', '(object).name(1)', 'object', '1', '0']);
  });

  it('finds the name that is being typed, and what it is a member of', () => {
    const at = (marked: string) => {
      const source = marked.replace('|', '');
      const position = nameAt(source, marked.indexOf('|'));
      return (
        position && [
          source.slice(position.span.start, position.span.end),
          position.object && printNode(position.object),
        ]
      );
    };
    assert.deepEqual(at('object.|'), ['', 'object']);
    assert.deepEqual(at('not f(1, object.a([2])?.ge|tB'), ['getB', 'object.a([2])']);
    assert.deepEqual(at('1 + obj|'), ['obj', undefined]);
    assert.deepEqual(at('|'), ['', undefined]);
    for (const nowhere of ['f("object.|', 'object |', '1.|5', "'a|'"])
      assert.equal(at(nowhere), undefined, nowhere);
  });

  it('refuses what is nested too deeply', () => {
    for (const source of [
      '('.repeat(9999) + '1' + ')'.repeat(9999),
      '1' + '+1'.repeat(9999),
      'a' + '.b'.repeat(9999),
      '!'.repeat(9999) + '1',
      '1?'.repeat(9999) + '1',
    ]) {
      assert.match(parseExpression(source).error?.reason, /nested too deeply/);
    }
  });

  it('never throws, and gives a tree or a syntax error inside the text', () => {
    const text = fc
      .array(fc.constantFrom(...'a1.,?:()[]{}\'"\\ +-é#', 'not ', ' in ', '??', '/*'))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, (source) => {
        const { tree, error } = parseExpression(source);
        nameAt(source, source.length);
        assert.ok(tree ? !error : error.span.end <= source.length);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
