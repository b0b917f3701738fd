import type { Span } from '../../text/span';
import { scalarToString } from '../coercion';
import { type ExpressionFault, faultAt } from './fault';
import type { Syntax } from './syntax';
import type { Token } from './tokens';
import type { ExpressionNode, NodeOf } from './tree';

const MAX_NESTING = 256;
const KEYWORDS = new Map(
  Object.entries({ true: true, TRUE: true, false: false, FALSE: false, null: null, NULL: null }),
);

/** How Symfony words what is missing in each kind of list. */
const LISTS = {
  arguments: { closer: ')', trailingComma: false, separator: 'Arguments must be separated by a comma' },
  array: { closer: ']', trailingComma: true, separator: 'An array element must be followed by a comma' },
  hash: { closer: '}', trailingComma: true, separator: 'A hash value must be followed by a comma' },
};

/** A variable or function that the expression uses. */
export interface NameUse extends Span {
  readonly kind: 'variable' | 'function';
  readonly name: string;
}

class Stop extends Error {
  constructor(readonly fault: ExpressionFault) {
    super(fault.message);
  }
}

/** `names` are those met before any syntax error, in order. */
export function parseTokens(
  source: string,
  tokens: readonly Token[],
  syntax: Syntax,
): { tree?: ExpressionNode; fault?: ExpressionFault; names: readonly NameUse[] } {
  const parser = new Parser(source, tokens, syntax);
  try {
    return { tree: parser.whole(), names: parser.names };
  } catch (error) {
    if (error instanceof Stop) return { fault: error.fault, names: parser.names };
    throw error;
  }
}

function describe({ type, value }: Token): string {
  return `token "${type}" of value "${scalarToString(value)}"`;
}

class Parser {
  readonly names: NameUse[] = [];
  private position = 0;
  private nesting = 0;
  private readonly end: Token;

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
    private readonly syntax: Syntax,
  ) {
    this.end = { type: 'end of expression', value: '', start: source.length, end: source.length };
  }

  whole(): ExpressionNode {
    const tree = this.expression();
    if (this.token !== this.end) this.fail(`Unexpected ${describe(this.token)}`);
    return tree;
  }

  private get token(): Token {
    return this.tokens[this.position] ?? this.end;
  }

  private take(): Token {
    const { token } = this;
    if (token === this.end) this.fail('Unexpected end of expression');
    this.position++;
    return token;
  }

  private at(mark: string): boolean {
    return this.token.type === 'punctuation' && this.token.value === mark;
  }

  private accept(mark: string): boolean {
    const present = this.at(mark);
    if (present) this.position++;
    return present;
  }

  private expect(mark: string, fault?: string): void {
    if (this.accept(mark)) return;
    this.fail(
      `${fault ? `${fault}. ` : ''}Unexpected ${describe(this.token)} ("punctuation" expected with value "${mark}")`,
    );
  }

  private fail(reason: string, token = this.token): never {
    throw new Stop(faultAt(this.source, token, reason, 1));
  }

  /** The span from a token to the last one taken. */
  private since({ start }: Span): Span {
    return { start, end: this.tokens[this.position - 1]?.end ?? start };
  }

  /** Each link of a chain counts, because it makes the tree one deeper. */
  private deepen(): void {
    if (++this.nesting > MAX_NESTING)
      this.fail(`Expression is nested too deeply, the maximum nesting level is ${MAX_NESTING}`);
  }

  private nested(read: () => ExpressionNode): ExpressionNode {
    const { nesting } = this;
    this.deepen();
    const node = read();
    this.nesting = nesting;
    return node;
  }

  private binding(operators: ReadonlyMap<string, number>): number | undefined {
    return this.token.type === 'operator' ? operators.get(String(this.token.value)) : undefined;
  }

  private expression(): ExpressionNode {
    const first = this.token;
    let node = this.nested(() => this.operation(0));
    const { nesting } = this;
    while (this.at('??') || this.at('?')) {
      this.deepen();
      node = this.accept('??') ? this.coalescing(node, first) : this.conditional(node, first);
    }
    this.nesting = nesting;
    return node;
  }

  private coalescing(left: ExpressionNode, first: Token): ExpressionNode {
    if (left.kind === 'variable' && this.syntax.has('coalesceUndefined')) this.names.pop();
    const right = this.expression();
    return { kind: 'binary', ...this.since(first), operator: '??', left, right };
  }

  private conditional(condition: ExpressionNode, first: Token): ExpressionNode {
    this.take();
    const then = this.at(':') ? undefined : this.expression();
    const otherwise = this.accept(':') ? this.expression() : undefined;
    return { kind: 'conditional', ...this.since(first), condition, then, otherwise };
  }

  /** Operands joined by the operators that bind at least this tightly. */
  private operation(weakest: number): ExpressionNode {
    const first = this.token;
    let left = this.operand();
    for (;;) {
      const binding = this.binding(this.syntax.infixOperators);
      if (binding === undefined || binding < weakest) return left;
      this.deepen();
      const operator = String(this.take().value);
      const right = this.nested(() => this.operation(operator === '**' ? binding : binding + 1));
      const strict = operator.endsWith('in') && this.syntax.has('strictIn');
      left = { kind: 'binary', ...this.since(first), operator, left, right, ...(strict && { strict }) };
    }
  }

  private operand(): ExpressionNode {
    const first = this.token;
    const literal = this.literal();
    if (literal) return literal;
    let node = this.primary();
    while (this.at('.') || this.at('?.') || this.at('[')) {
      this.deepen();
      node = this.accept('[') ? this.index(node, first) : this.member(node, first);
    }
    return node;
  }

  /** Nothing can be applied to a literal: `"a".b` is an error. */
  private literal(): ExpressionNode | undefined {
    const { type, value, start, end } = this.token;
    const constant =
      type === 'name'
        ? KEYWORDS.get(String(value))
        : type === 'number' || type === 'string'
          ? value
          : undefined;
    if (constant === undefined) return undefined;
    this.take();
    return { kind: 'constant', start, end, value: constant };
  }

  private primary(): ExpressionNode {
    const first = this.token;
    const binding = this.binding(this.syntax.prefixOperators);
    if (binding !== undefined) {
      const operator = String(this.take().value);
      const operand = this.nested(() => this.operation(binding));
      return { kind: 'unary', ...this.since(first), operator, operand };
    }
    if (first.type === 'name') return this.named();
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')', 'An opened parenthesis is not properly closed');
      return inner;
    }
    if (!this.at('[') && !this.at('{')) this.fail(`Unexpected ${describe(first)}`);
    const items =
      this.take().value === '['
        ? this.list('array', () => ({ value: this.expression() }))
        : this.list('hash', () => this.entry());
    return { kind: 'array', ...this.since(first), items };
  }

  private named(): ExpressionNode {
    const { value, start, end } = this.take();
    const name = String(value);
    const isCall = this.accept('(');
    this.names.push({ kind: isCall ? 'function' : 'variable', name, start, end });
    if (!isCall) return { kind: 'variable', start, end, name };
    const values = this.list('arguments', () => this.expression());
    return {
      kind: 'function',
      ...this.since({ start, end }),
      name,
      nameSpan: { start, end },
      arguments: values,
    };
  }

  private index(object: ExpressionNode, first: Token): ExpressionNode {
    const index = this.expression();
    this.expect(']');
    return { kind: 'index', ...this.since(first), object, index };
  }

  private member(object: ExpressionNode, first: Token): ExpressionNode {
    const nullsafe = this.take().value === '?.';
    const token = this.take();
    const name = String(token.value);
    if (token.type !== 'name' && !(token.type === 'operator' && /^\w/.test(name)))
      this.fail('Expected name', token);
    const values = this.accept('(') ? this.list('arguments', () => this.expression()) : undefined;
    return {
      kind: 'member',
      ...this.since(first),
      object,
      name,
      nameSpan: { start: token.start, end: token.end },
      arguments: values,
      nullsafe,
    };
  }

  private entry(): NodeOf<'array'>['items'][number] {
    const { type, value, start, end } = this.token;
    const isPlain = type === 'name' || type === 'string' || type === 'number';
    if (!isPlain && !this.at('(')) {
      this.fail(
        `A hash key must be a quoted string, a number, a name, or an expression enclosed in parentheses (unexpected ${describe(this.token)}`,
      );
    }
    if (isPlain) this.take();
    const key: ExpressionNode = isPlain ? { kind: 'constant', start, end, value } : this.expression();
    this.expect(':', 'A hash key must be followed by a colon (:)');
    return { key, value: this.expression() };
  }

  /** The items after an opening bracket, and the closing one. */
  private list<Item>(kind: keyof typeof LISTS, readItem: () => Item): Item[] {
    const { closer, separator, trailingComma } = LISTS[kind];
    const items: Item[] = [];
    while (!this.accept(closer)) {
      if (items.length > 0) this.expect(',', separator);
      if (!(trailingComma && this.at(closer))) items.push(readItem());
    }
    return items;
  }
}
