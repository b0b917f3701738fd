import type { Span } from '../../text/span';
import type { Expression, TypeHint } from '../ast';
import type { Comment, PropertySummary } from '../summary';
import { atDeclaration } from './boundaries';
import { readExpression } from './expressions';
import type { Prefix } from './prefix';
import type { Tokens } from './tokens';

/** While the `;` is missing, a docblock that follows belongs to the next member. */
export function docblockOf(tokens: Tokens, nameSpan: Span): Comment | undefined {
  return atDeclaration(tokens) ? tokens.takeDocblockBefore(nameSpan.start) : tokens.takeDocblock();
}

interface Variable {
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: Expression | undefined;
  readonly docblock: Comment | undefined;
  readonly comments: readonly Comment[];
  readonly hasHooks: boolean;
}

export function readVariable(tokens: Tokens, prefix: Prefix): Variable {
  const nameSpan = { start: tokens.start + 1, end: tokens.end };
  tokens.next();
  const value = tokens.accept('=') ? readExpression(tokens) : undefined;
  const docblock = docblockOf(tokens, nameSpan);
  const comments = tokens.takeComments(docblock);
  const hasHooks = tokens.is('{');
  if (hasHooks) tokens.skipBlock(prefix.start);
  return {
    name: tokens.text.slice(nameSpan.start, nameSpan.end),
    nameSpan,
    value,
    docblock,
    comments,
    hasHooks,
  };
}

export function propertyOf(
  variable: Variable,
  prefix: Prefix,
  type: TypeHint | undefined,
  end: number,
  promoted: boolean,
): PropertySummary {
  return {
    start: prefix.start,
    end,
    name: variable.name,
    nameSpan: variable.nameSpan,
    attributes: prefix.attributes,
    docblock: variable.docblock,
    comments: variable.comments,
    visibility: prefix.visibility,
    static: prefix.modifiers.includes('static'),
    readonly: prefix.modifiers.includes('readonly'),
    promoted,
    hasHooks: variable.hasHooks,
    type,
    default: variable.value,
    siblings: undefined,
  };
}
