import type { Argument, ArrayItem, Expression } from '../ast';
import { KEYWORD_VALUES } from '../keywords';
import { nameAt, resolveFunctionName } from '../names';
import { decodeNumberLiteral } from '../number-literal';
import { decodeStringLiteral } from '../string-literal';
import { atDeclaration, atExpressionEnd, skipExpression } from './boundaries';
import { appended, compact, NONE } from '../../text/lists';
import type { Tokens } from './tokens';

/** Deeper arrays and longer chains of operators are deferred. */
const MAX_DEPTH = 100;
export const ARGUMENT_LABEL = /(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|(?:\/\/|#(?!\[)).*[\r\n])*:(?!:)/y;
const CLASS_MEMBER = /\s*::/y;
const CALL = /\s*\(/y;
const VALUE_KINDS = new Set(['name', 'string', 'number', 'variable']);

/** Reads literals, constants, `new` and chains of `.` or `|`. Anything else is deferred as source text. */
export function readExpression(tokens: Tokens, depth = 0): Expression {
  const { start } = tokens;
  if (atExpressionEnd(tokens) && !tokens.is('static')) return missingValue(tokens);
  const expression = depth < MAX_DEPTH ? readChain(tokens, depth) : undefined;
  if (expression && (atExpressionEnd(tokens) || lacksSeparator(tokens))) return expression;
  skipExpression(tokens);
  return tokens.previousEnd > start ? deferred(tokens, start) : missingValue(tokens);
}

/** Two values in a row: the first is whole, and a comma is yet to be typed. */
function lacksSeparator(tokens: Tokens): boolean {
  return VALUE_KINDS.has(tokens.kind) && !['and', 'or', 'xor', 'instanceof'].includes(tokens.word);
}

function missingValue(tokens: Tokens): Expression {
  const span = { start: tokens.previousEnd, end: tokens.previousEnd };
  tokens.report('Expected a value.', span);
  return { kind: 'invalid', ...span, reason: 'a value is missing' };
}

function deferred(tokens: Tokens, start: number): Expression {
  const end = tokens.previousEnd;
  return { kind: 'deferred', start, end, source: tokens.text.slice(start, end) };
}

function readChain(tokens: Tokens, depth: number): Expression | undefined {
  let left = readOperand(tokens, depth);
  const operator = tokens.word;
  if (operator !== '.' && operator !== '|') return left;
  for (let length = depth; left && length < MAX_DEPTH && tokens.accept(operator); length++) {
    const right = atExpressionEnd(tokens) ? missingValue(tokens) : readOperand(tokens, length + 1);
    left = right && { kind: 'binary', start: left.start, end: right.end, operator, left, right };
  }
  return left;
}

function readOperand(tokens: Tokens, depth: number): Expression | undefined {
  const { start, end } = tokens;
  if (tokens.isKind('string')) {
    const string = decodeStringLiteral(tokens.text, tokens);
    tokens.next();
    return string && { kind: 'string', start, end, string };
  }
  if (tokens.isKind('number') || tokens.is('-')) return readNumber(tokens);
  if (tokens.accept('[')) return readArray(tokens, start, ']', depth);
  if (!tokens.isKind('name') || tokens.is('function') || tokens.is('fn')) return undefined;
  if (tokens.followedBy(CLASS_MEMBER)) return readClassConstant(tokens);
  if (tokens.accept('new')) return readNew(tokens, start, depth);
  if (tokens.accept('array')) return tokens.accept('(') ? readArray(tokens, start, ')', depth) : undefined;
  return tokens.is('static') || tokens.followedBy(CALL) ? undefined : readConstant(tokens);
}

function readNumber(tokens: Tokens): Expression | undefined {
  const { start } = tokens;
  const negative = tokens.accept('-');
  const value = tokens.isKind('number') ? decodeNumberLiteral(tokens.written) : undefined;
  if (value === undefined) return undefined;
  tokens.next();
  return { kind: 'scalar', start, end: tokens.previousEnd, value: negative ? -value : value };
}

function readConstant(tokens: Tokens): Expression {
  const { start, end, written } = tokens;
  tokens.next();
  const word = written.toLowerCase();
  const value = KEYWORD_VALUES.get(word.startsWith('\\') ? word.slice(1) : word);
  if (value !== undefined) return { kind: 'scalar', start, end, value };
  if (word.startsWith('__') && word.endsWith('__')) return deferred(tokens, start);
  const name = nameAt({ start, end }, written, resolveFunctionName(written, tokens.scope, 'const'));
  return { kind: 'constant', start, end, name };
}

/** `Foo::` with nothing after it has an empty name, for completion to fill. */
function readClassConstant(tokens: Tokens): Expression | undefined {
  const className = tokens.className();
  tokens.next();
  let nameSpan = { start: tokens.previousEnd, end: tokens.previousEnd };
  if (tokens.isKind('name') && !atDeclaration(tokens)) {
    nameSpan = tokens.span;
    tokens.next();
  } else if (tokens.is('{') || !atExpressionEnd(tokens)) {
    return undefined;
  } else {
    tokens.report('Expected the name of a constant.', nameSpan);
  }
  const name = tokens.previousWord === 'class' ? 'class' : tokens.text.slice(nameSpan.start, nameSpan.end);
  return {
    kind: 'class-constant',
    start: className.start,
    end: nameSpan.end,
    class: className,
    name,
    nameSpan,
  };
}

function readNew(tokens: Tokens, start: number, depth: number): Expression | undefined {
  if (!tokens.isKind('name') || atDeclaration(tokens)) return undefined;
  const className = tokens.className();
  const values = readArguments(tokens, depth + 1);
  return { kind: 'new', start, end: tokens.previousEnd, class: className, arguments: values };
}

function readList<Item>(tokens: Tokens, closer: string, readItem: () => Item): readonly Item[] {
  let items: Item[] | undefined;
  while (!atExpressionEnd(tokens) || tokens.is(',') || tokens.is('static')) {
    const { start } = tokens;
    items = appended(items, readItem());
    if (tokens.accept(',')) continue;
    if (atExpressionEnd(tokens) || tokens.start === start) break;
    tokens.expect(',');
  }
  tokens.expect(closer);
  return items?.length === 1 ? items : compact(items ?? NONE);
}

function readArray(tokens: Tokens, start: number, closer: string, depth: number): Expression {
  const items = readList(tokens, closer, (): ArrayItem => {
    if (tokens.accept('...')) return { value: readExpression(tokens, depth + 1), spread: true };
    const first = readExpression(tokens, depth + 1);
    return tokens.accept('=>') ? { key: first, value: readExpression(tokens, depth + 1) } : { value: first };
  });
  return { kind: 'array', start, end: tokens.previousEnd, items };
}

/** Reads `(...)` if it is there. */
export function readArguments(tokens: Tokens, depth = 0): readonly Argument[] {
  if (!tokens.accept('(')) return NONE;
  return readList(tokens, ')', (): Argument => {
    const { start } = tokens;
    if (tokens.isKind('name') && tokens.followedBy(ARGUMENT_LABEL)) {
      const { written: name, span: nameSpan } = tokens;
      tokens.next();
      tokens.next();
      const value = readExpression(tokens, depth);
      return { start, end: value.end, name, nameSpan, value };
    }
    const spread = tokens.accept('...');
    const value = readExpression(tokens, depth);
    return spread ? { start, end: value.end, value, spread } : { start: value.start, end: value.end, value };
  });
}
