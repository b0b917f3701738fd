import { type NameUse, parseTokens } from './parser';
import { type ExpressionFault, unknownName } from './fault';
import { syntaxOf } from './syntax';
import { tokenize } from './tokens';
import type { ExpressionNode } from './tree';

/** Each unknown name quotes the whole expression, so their number must not grow with it. */
const MAX_UNKNOWN_NAMES = 20;

export interface ParsedExpression {
  /** Absent after a syntax error; unknown names leave it intact. */
  readonly tree?: ExpressionNode;
  /** What Symfony would throw: the first of the `faults`. */
  readonly error?: ExpressionFault;
  readonly faults: readonly ExpressionFault[];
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
  const { tokens, fault: unreadable } = tokenize(source, syntax);
  if (unreadable) return { error: unreadable, faults: [unreadable] };

  const { tree, fault, names } = parseTokens(source, tokens, syntax);
  const known = {
    variable: variables?.toSorted(),
    function: functions && [...syntax.functions, ...functions],
  };
  const isUnknown = ({ kind, name }: NameUse): boolean => known[kind]?.includes(name) === false;
  const faults = names
    .filter(isUnknown)
    .slice(0, MAX_UNKNOWN_NAMES)
    .map((use) => unknownName(`unknown-${use.kind}`, source, use, known[use.kind] ?? []));
  if (fault) faults.push(fault);
  return { tree, error: faults[0], faults };
}
