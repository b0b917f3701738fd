import { distance } from 'fastest-levenshtein';
import type { Span } from '../../text/span';
import { byteLength, toBinary } from '../bytes';

export const SYNTAX_ERROR = 'Symfony\\Component\\ExpressionLanguage\\SyntaxError';

/** Something for which Symfony throws a `SyntaxError`. */
export interface ExpressionFault {
  readonly kind: 'syntax' | 'unknown-variable' | 'unknown-function';
  readonly span: Span;
  /** The cause alone, such as `Unclosed "("`. */
  readonly reason: string;
  /** Symfony's whole message, with the position and the expression. */
  readonly message: string;
  /** The name that Symfony proposes instead of an unknown one. */
  readonly suggestion?: string;
}

/** Symfony counts bytes: from 0 while it reads characters, from 1 once it has tokens. */
export function faultAt(source: string, span: Span, reason: string, origin: 0 | 1): ExpressionFault {
  const expression = source.replace(/[\r\n\t\v\f]/g, ' ');
  const quoted = expression === '' || expression === '0' ? '' : ` for expression \`${expression}\``;
  const position = byteLength(source.slice(0, span.start)) + origin;
  return {
    kind: 'syntax',
    span: { start: span.start, end: span.end },
    reason,
    message: `${reason} around position ${position}${quoted}.`,
  };
}

export function unknownName(
  kind: 'unknown-variable' | 'unknown-function',
  source: string,
  span: Span,
  known: readonly string[],
): ExpressionFault {
  const name = source.slice(span.start, span.end);
  const reason =
    kind === 'unknown-variable' ? `Variable "${name}" is not valid` : `The function "${name}" does not exist`;
  const fault = faultAt(source, span, reason, 1);
  const edits = (other: string): number => distance(toBinary(name), toBinary(other));
  const [suggestion] = known.filter((other) => edits(other) < 3).sort((a, b) => edits(a) - edits(b));
  return suggestion === undefined
    ? { ...fault, kind }
    : { ...fault, kind, suggestion, message: `${fault.message} Did you mean "${suggestion}"?` };
}
