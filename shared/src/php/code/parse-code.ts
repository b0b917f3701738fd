import type { Span } from '../../text/span';
import type { Expression, ExpressionOf, Statement } from '../ast';
import type { ClassSummary, MethodSummary, PhpFile } from '../summary';
import { withSyntaxTree } from './grammar';
import { UNREADABLE } from './reader';
import { TreeReader } from './tree-reader';

const OPEN_TAG = '<?php ';
/** In characters. The grammar's memory never shrinks again. */
const MAX_LENGTH = 1_000_000;

// A summary never changes, so what was parsed for it lives exactly as long as it does.
const parsed = new WeakMap<object, Statement[]>();
const bodiesIn = new WeakMap<PhpFile, Map<number, Statement[]>>();

export function methodBody(source: ClassSummary, method: MethodSummary): Statement[] {
  const { body } = method;
  if (!body) return [];
  // A method's summary may go while its file stays, and reading it again is far quicker than parsing.
  let bodies = bodiesIn.get(source.file);
  if (!bodies) bodiesIn.set(source.file, (bodies = new Map()));
  let statements = bodies.get(body.start);
  if (!statements) bodies.set(body.start, (statements = parse(source.file, body, OPEN_TAG, '')));
  return statements;
}

/** Top-level code and functions, without classes. */
export function fileStatements(file: PhpFile): Statement[] {
  return cached(file, () => parse(file, { start: 0, end: file.text.length }, '', ''));
}

export function deferredExpression(file: PhpFile, deferred: ExpressionOf<'deferred'>): Expression {
  const [statement, ...others] = cached(deferred, () => parse(file, deferred, `${OPEN_TAG}return `, '\n;'));
  const value = statement?.kind === 'return' && others.length === 0 ? statement.value : undefined;
  return value ?? { kind: 'invalid', start: deferred.start, end: deferred.end, reason: UNREADABLE };
}

/** Whether the grammar rejects a whole file. One that is too long for it passes. */
export function hasSyntaxError(text: string): boolean {
  return text.length <= MAX_LENGTH && withSyntaxTree(withoutUnsupportedSyntax(text), (root) => root.hasError);
}

function cached(owner: object, compute: () => Statement[]): Statement[] {
  let statements = parsed.get(owner);
  if (!statements) parsed.set(owner, (statements = compute()));
  return statements;
}

function parse(file: PhpFile, span: Span, before: string, after: string): Statement[] {
  const { start, end } = span;
  if (end - start > MAX_LENGTH) return [{ kind: 'invalid', start, end, reason: 'This code is too long.' }];
  const source = before + file.text.slice(start, end) + after;
  const reader = new TreeReader(file, start - before.length);
  return withSyntaxTree(withoutUnsupportedSyntax(source), (root) => reader.statements(root));
}

/** The grammar fails on `(int) match` and `(void) f()`. Offsets stay, and literals are read from the file itself. */
function withoutUnsupportedSyntax(source: string): string {
  return source
    .replace(/(\((?:int|float|string|bool|array|object)\)) (?=match\s*\()/gi, '$1@')
    .replace(/\(void\)(?= ?[\w$\\])/gi, '      ');
}
