/** Expressions are one a line in test-fixtures/evaluator/expressions.list. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NotEvaluated, PhpThrow } from '../../../src/runtime/errors';
import { Interpreter } from '../../../src/runtime/evaluator/interpreter';
import { evaluateExpression } from '../../../src/runtime/expression-language/evaluate';
import { parseExpression } from '../../../src/runtime/expression-language/parse';
import { SYNTAX_ERROR } from '../../../src/runtime/expression-language/fault';
import { projectOf } from '../../support/project';
import { FIXTURES, MODEL, outcomeOf } from '../evaluator/outcome';

export const RECORDED = join(FIXTURES, 'expressions.recorded.json');

export const VARIABLES = `<?php namespace App;
  class Variables {
    static function all() {
      return ['object' => new Child(), 'point' => new Point(1), 'list' => [5, 'k' => [6, 7]],
        'bag' => new Bag(['a' => 1]), 'magic' => new Magic(), 'suit' => Suit::Hearts];
    }
  }`;

export function writtenExpressions() {
  return readFileSync(join(FIXTURES, 'expressions.list'), 'utf8').trim().split('\n');
}

/** As the given version of Symfony would parse and evaluate them. */
export async function evaluateExpressions(sources: readonly string[], version: string | undefined) {
  const { project } = await projectOf({ 'src/Model.php': MODEL, 'src/Variables.php': VARIABLES });
  return sources.map((source) => {
    const interpreter = new Interpreter(project.classes);
    const variables = new Map(interpreter.iterate(interpreter.callStatic('App\\Variables', 'all', [])));
    const { tree, error } = parseExpression(source, [...variables.keys()], [], version);
    try {
      return outcomeOf(interpreter, () => {
        if (error) throw new PhpThrow(SYNTAX_ERROR, error.message);
        return evaluateExpression(tree, variables, interpreter);
      });
    } catch (thrown) {
      if (thrown instanceof NotEvaluated) return `Not evaluated: ${thrown.message}`;
      throw thrown;
    }
  });
}
