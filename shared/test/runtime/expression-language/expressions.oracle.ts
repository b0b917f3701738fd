import assert from 'node:assert/strict';
import fc from 'fast-check';
import { recorded, runPhp } from '../../support/oracle';
import { MODEL, OUTCOME_IN_PHP } from '../evaluator/outcome';
import { differences } from '../evaluator/snippets';
import { evaluateExpressions, RECORDED, VARIABLES, writtenExpressions } from './cases';

function outcomesOnPhp(sources: readonly string[]): Record<string, string> {
  const outcomes = runPhp(
    String.raw`${OUTCOME_IN_PHP}
    foreach ($input['files'] as $file) eval(substr($file, 5));
    $language = new Symfony\Component\ExpressionLanguage\ExpressionLanguage();
    return array_map(fn ($source) => outcome(fn () => $language->evaluate($source, App\Variables::all())), $input['sources']);`,
    { files: [MODEL, VARIABLES], sources },
  );
  return Object.fromEntries(sources.map((source, index) => [source, outcomes[index]]));
}

const OPERANDS = [
  '0',
  '1',
  '3',
  '2.5',
  "'a'",
  '"7"',
  "''",
  'true',
  'null',
  '[1, "a"]',
  '{a: 1}',
  'list',
  'list[0]',
  'point.x',
  'object.name()',
  'object.open',
  'lst',
];
const INFIX = [
  '+',
  '-',
  '*',
  '/',
  '%',
  '~',
  '&',
  '|',
  '^',
  'and',
  '||',
  '==',
  '!==',
  '<',
  '>=',
  'in',
  'not in',
  '?',
  '?:',
];
const NOISE = ['(', ')', '[', ']', '{', '}', ',', '.', ':', '?', ' ', "'", 'not', '#', 'é'];

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...OPERANDS),
    {
      weight: 4,
      arbitrary: fc
        .tuple(tie('expression'), fc.constantFrom(...INFIX), tie('expression'))
        .map((parts) => parts.join(' ')),
    },
    fc.tuple(fc.constantFrom('not ', '!', '-'), tie('expression')).map((parts) => parts.join('')),
    fc
      .tuple(tie('expression'), fc.constantFrom('', '', '.x', '[0]'))
      .map(([inner, suffix]) => `(${inner})${suffix}`),
  ),
}));

const damaged = fc
  .tuple(expression, fc.nat(), fc.nat(2), fc.constantFrom('', ...NOISE))
  .map(([text, at, removed, inserted]) => {
    const index = at % text.length;
    return `${text.slice(0, index)}${inserted}${text.slice(index + removed)} `;
  });

describe('the expression language against Symfony 5.4', () => {
  it('has the outcome of every written expression on record', () => {
    recorded(RECORDED, () => outcomesOnPhp(writtenExpressions()));
  });

  it('agrees on generated expressions, whole and damaged', async () => {
    const options = {
      seed: Number(process.env.JMS_LENS_SEED ?? 1),
      numRuns: Number(process.env.JMS_LENS_CASES ?? 2000),
    };
    const expected = outcomesOnPhp(fc.sample(fc.oneof(expression, damaged), options));
    const found = differences(expected, await evaluateExpressions(Object.keys(expected), '5.4'));
    // Damage can make a range of letters, or one too long to build.
    assert.deepEqual(
      found.filter(({ code, ours }) => !(code.includes('..') && ours.startsWith('Not evaluated'))),
      [],
    );
  });
});
