import { memoized } from '../incremental/memoized';
import type { Span, SyntaxFault } from '../text/span';
import { explainRefusal } from './explain';
import { intendedTokens, isClosedString, scalarValue, type Token, type TokenKind } from './lexer';
import { readStrictly } from './read-type';
import { type Brackets, MAX_DEPTH, type ParameterNode, type QuotedNode, type TypeNode } from './tree';

/** How much of a type the tree covers. Whether JMS throws is judged on all of it. */
const MAX_LENGTH = 20_000;

export interface TypeExpression {
  /** The first type in the text as its author meant it, however incomplete. */
  readonly root: TypeNode | undefined;
  /** Not empty exactly when JMS's parser throws. */
  readonly faults: readonly SyntaxFault[];
  /** Text after a complete type, which JMS does not read. */
  readonly ignored: Span | undefined;
}

/** Never throws: half-typed text yields what can be read. */
export const parseTypeExpression = memoized((text): TypeExpression => {
  const root = new TolerantParser(text).root();
  const reading = readStrictly(text);
  if (reading.refusal) {
    return { root, faults: [explainRefusal(text, reading.refusal, root)], ignored: undefined };
  }
  const [first] = reading.unread;
  return { root, faults: [], ignored: first && { start: first.start, end: text.trimEnd().length } };
});

class TolerantParser {
  private readonly tokens: readonly Token[];
  private position = 0;

  constructor(private readonly text: string) {
    this.tokens = intendedTokens(text.slice(0, MAX_LENGTH));
  }

  root(): TypeNode | undefined {
    for (let token = this.next(); token; token = this.next()) {
      if (token.kind === 'T_IDENTIFIER') return this.type(token, 0);
    }
    return undefined;
  }

  private next(): Token | undefined {
    return this.tokens[this.position++];
  }

  private type(name: Token, depth: number): TypeNode {
    const { start, end } = name;
    const bare: TypeNode = {
      kind: 'type',
      name: name.value,
      nameSpan: { start, end },
      params: [],
      start,
      end,
    };
    const opener = this.tokens[this.position];
    if (opener?.kind !== 'T_TYPE_START' || depth >= MAX_DEPTH) return bare;
    this.position++;
    const { params, brackets } = this.parameters(opener, 'T_TYPE_END', depth);
    return { ...bare, params, brackets, end: brackets.end };
  }

  private parameters(
    { start }: Token,
    closer: TokenKind,
    depth: number,
  ): { params: ParameterNode[]; brackets: Brackets } {
    const params: ParameterNode[] = [];
    const commas: number[] = [];
    for (let token = this.next(); token; token = this.next()) {
      if (token.kind === closer) return { params, brackets: { start, end: token.end, closed: true, commas } };
      if (token.kind === 'T_TYPE_END') {
        // An open list ends with the type that holds it.
        this.position--;
        return { params, brackets: { start, end: token.start, closed: false, commas } };
      }
      if (token.kind === 'T_COMMA') commas.push(token.start);
      const parameter = this.parameter(token, depth + 1);
      if (parameter) params.push(parameter);
    }
    return { params, brackets: { start, end: this.text.length, closed: false, commas } };
  }

  private parameter(token: Token, depth: number): ParameterNode | undefined {
    switch (token.kind) {
      case 'T_IDENTIFIER':
        return this.type(token, depth);
      case 'T_STRING':
        return this.quoted(token);
      case 'T_INTEGER':
      case 'T_FLOAT':
      case 'T_NULL':
        return { kind: 'literal', value: scalarValue(token), start: token.start, end: token.end };
      case 'T_ARRAY_START': {
        if (depth >= MAX_DEPTH) return undefined;
        const { params, brackets } = this.parameters(token, 'T_ARRAY_END', depth);
        return { kind: 'list', params, brackets, start: token.start, end: brackets.end };
      }
      default:
        return undefined;
    }
  }

  private quoted({ value, start, end }: Token): QuotedNode {
    const closed = isClosedString(this.text.slice(start, end));
    const content = { start: start + 1, end: closed ? end - 1 : end };
    return { kind: 'string', value, quote: this.text.charAt(start), content, closed, start, end };
  }
}
