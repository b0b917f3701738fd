import type { Span } from '../../text/span';
import { parseTokens } from './parser';
import { syntaxOf } from './syntax';
import { type Token, tokenize } from './tokens';
import type { ExpressionNode } from './tree';

interface NamePosition {
  /** The name under the cursor, which may be empty. */
  readonly span: Span;
  /** What stands before the dot; absent where a variable or a function goes. */
  readonly object?: ExpressionNode;
}

/** The name that is being typed at an offset, however incomplete the rest. Undefined where no name can go. */
export function nameAt(source: string, offset: number): NamePosition | undefined {
  const isWordAt = (index: number): boolean => /[\w\x7f-\uffff]/.test(source.charAt(index));
  let [start, end] = [offset, offset];
  while (isWordAt(start - 1)) start--;
  while (isWordAt(end)) end++;

  const syntax = syntaxOf(undefined);
  const before = source.slice(0, start);
  const { tokens } = tokenize(before, syntax);
  const last = tokens.at(-1);
  // Text that gave no token is the beginning of a string, or a fault.
  if (before.slice(last?.end ?? 0).trim() !== '' || /\d/.test(source.slice(start, end).charAt(0)))
    return undefined;
  if (!isMark(last, '.', '?.')) return endsOperand(last) ? undefined : { span: { start, end } };
  const chain = tokens.slice(0, -1);
  const { tree } = parseTokens(before, chain.slice(chainStart(chain)), syntax);
  return tree && { span: { start, end }, object: tree };
}

function isMark(token: Token | undefined, ...marks: string[]): boolean {
  return token?.type === 'punctuation' && marks.includes(String(token.value));
}

function endsOperand(token: Token | undefined): boolean {
  return (
    token !== undefined &&
    token.type !== 'operator' &&
    (token.type !== 'punctuation' || isMark(token, ')', ']', '}'))
  );
}

/** Where the chain of names, dots and brackets that ends the tokens begins. */
function chainStart(tokens: readonly Token[]): number {
  let depth = 0;
  const outside = tokens.findLastIndex((token) => {
    if (isMark(token, ')', ']', '}')) depth++;
    else if (isMark(token, '(', '[', '{')) return depth-- === 0;
    return depth === 0 && token.type !== 'name' && !isMark(token, '.', '?.');
  });
  return outside + 1;
}
