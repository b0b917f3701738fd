import { type NameUse, parseTokens } from './parser';
import { type ExpressionProblem, unknownName } from './problem';
import { syntaxOf } from './syntax';
import { tokenize } from './tokens';
import type { ExpressionNode } from './tree';

/** Each unknown name quotes the whole expression, so their number must not grow with it. */
const MAX_UNKNOWN_NAMES = 20;

export interface ParsedExpression {
  /** Absent after a syntax error; unknown names leave it intact. */
  readonly tree?: ExpressionNode;
  /** What Symfony would throw: the first of the `problems`. */
  readonly error?: ExpressionProblem;
  readonly problems: readonly ExpressionProblem[];
}

/**
 * Never throws. Variables are checked only when `variables` is given, and functions only when `functions`
 * is; Symfony's own functions need not be listed. `version` is that of symfony/expression-language.
 */
export function parseExpression(
  source: string,
  variables?: readonly string[],
  functions?: readonly string[],
  version?: string,
): ParsedExpression {
  const syntax = syntaxOf(version);
  const { tokens, problem: unreadable } = tokenize(source, syntax);
  if (unreadable) return { error: unreadable, problems: [unreadable] };

  const { tree, problem, names } = parseTokens(source, tokens, syntax);
  const known = {
    variable: variables?.toSorted(),
    function: functions && [...syntax.functions, ...functions],
  };
  const isUnknown = ({ kind, name }: NameUse): boolean => known[kind]?.includes(name) === false;
  const problems = names
    .filter(isUnknown)
    .slice(0, MAX_UNKNOWN_NAMES)
    .map((use) => unknownName(`unknown-${use.kind}`, source, use, known[use.kind] ?? []));
  if (problem) problems.push(problem);
  return { tree, error: problems[0], problems };
}
