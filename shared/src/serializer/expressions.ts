import type { Project } from '../project/project';
import { blaming, PhpThrow } from '../runtime/errors';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import { evaluateExpression, type ExpressionFunction } from '../runtime/expression-language/evaluate';
import { parseExpression, type ParsedExpression } from '../runtime/expression-language/parse';
import { SYNTAX_ERROR } from '../runtime/expression-language/fault';
import type { Environment } from './run';

/** A function or variable that is not given here may be the application's, so it is not evaluated. */
export function expressionEvaluator(
  project: Project,
  interpreter: Interpreter,
  functions: ReadonlyMap<string, ExpressionFunction>,
): Environment['evaluate'] {
  const version = project.composer.installed.get('symfony/expression-language');
  const cache = new Map<string, ParsedExpression>();
  return ({ source, location }, variables) => {
    const parsed = cache.get(source) ?? parseExpression(source, undefined, undefined, version);
    cache.set(source, parsed);
    const { tree, error } = parsed;
    if (!tree) throw new PhpThrow(SYNTAX_ERROR, error?.message ?? '', location);
    return blaming(location, () =>
      interpreter.withOwnBudget(() => evaluateExpression(tree, variables, interpreter, functions)),
    );
  };
}
