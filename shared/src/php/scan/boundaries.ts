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

const MEMBER_KEYWORDS = new Set([...MODIFIERS, 'function', 'const', 'case']);
const CLASS_KEYWORDS = new Set(['class', 'interface', 'trait', 'enum']);
/** `Enum` is also a common class name, as in `extends Enum implements`. */
const CLASS_NAME = /\s+(?!(?:extends|implements|as|insteadof)\s)[a-z_\x80-\uffff]/iy;
const DECLARATION_GOES_ON = /\s+[a-zA-Z_$?\\\x80-\uffff]|\(set\)/y;
const CLOSURE = /\s*(?:function|fn)\s*(?:&\s*)?\(/iy;
const CLOSERS = new Set([',', ';', ')', ']', '}', '{', '=>']);

export function atClassKeyword(tokens: Tokens): boolean {
  return CLASS_KEYWORDS.has(tokens.word) && tokens.followedBy(CLASS_NAME);
}

/** Whether the current token starts a declaration, so that half-typed text before it must end here. */
export function atDeclaration(tokens: Tokens): boolean {
  if (tokens.word === '') return false;
  if (tokens.is('#[')) return true;
  const atMember = MEMBER_KEYWORDS.has(tokens.word) && tokens.followedBy(DECLARATION_GOES_ON);
  if (!atMember && !atClassKeyword(tokens)) return false;
  return tokens.previousWord !== '::' || tokens.previousEnd < tokens.start;
}

export function atExpressionEnd(tokens: Tokens): boolean {
  return CLOSERS.has(tokens.word) || tokens.isKind('end') || atDeclaration(tokens);
}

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
