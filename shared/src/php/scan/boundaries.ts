import type { Tokens } from './tokens';

export const MODIFIERS = new Set([
  'public',
  'protected',
  'private',
  'static',
  'abstract',
  'final',
  'readonly',
  'var',
]);

const KEYWORDS = new Set([...MODIFIERS, 'function', 'const', 'case', 'class', 'interface', 'trait', 'enum']);
const DECLARATION_GOES_ON = /\s+[a-zA-Z_$?\\\x80-\uffff]|\(set\)/y;
const CLOSERS = new Set([',', ';', ')', ']', '}', '{', '=>']);

/** Whether the current token starts a declaration, so that half-typed text before it must end here. */
export function atDeclaration(tokens: Tokens): boolean {
  if (tokens.is('#[')) return true;
  if (!KEYWORDS.has(tokens.word) || !tokens.followedBy(DECLARATION_GOES_ON)) return false;
  return tokens.previousWord !== '::' || tokens.previousEnd < tokens.start;
}

export function atExpressionEnd(tokens: Tokens): boolean {
  return CLOSERS.has(tokens.word) || tokens.isKind('end') || atDeclaration(tokens);
}

const CLOSURE = /\s*(?:function|fn)\s*&?\s*\(/iy;

/** Moves to the end of an expression without reading it. */
export function skipExpression(tokens: Tokens): void {
  let open = 0;
  let inClosure = false;
  while (!tokens.isKind('end') && !tokens.is(';') && !tokens.is('}')) {
    inClosure ||=
      tokens.is('function') || tokens.is('fn') || (tokens.is('static') && tokens.followedBy(CLOSURE));
    if (tokens.is('{') && (inClosure || open > 0 || tokens.previousWord === '::')) {
      tokens.skipBlock(tokens.start);
      inClosure = false;
      continue;
    }
    const belongsToClosure = inClosure && (open > 0 || tokens.is('static') || tokens.is('=>'));
    if (!belongsToClosure && (open === 0 ? atExpressionEnd(tokens) : atDeclaration(tokens))) return;
    if (tokens.is('(') || tokens.is('[') || tokens.is('#[')) open++;
    else if (tokens.is(')') || tokens.is(']')) open--;
    tokens.next();
  }
}
