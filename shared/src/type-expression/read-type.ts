import { memoized } from '../incremental/memoized';
import { isJmsType, type JmsType, type TypeParameter, type TypeReading } from './jms-type';
import { jmsTokens, scalarValue, type Token, type TokenKind } from './lexer';
import { MAX_DEPTH } from './tree';

/** Why JMS's parser gives up. */
export type Refusal =
  /** `found` is absent at the end of the text, and `expected` where any value would do. */
  | { readonly kind: 'unexpected'; readonly found: Token | undefined; readonly expected?: TokenKind }
  | { readonly kind: 'not-a-type'; readonly found: Token }
  | { readonly kind: 'too-deep'; readonly found: Token };

export type StrictReading =
  | { readonly type: JmsType; readonly unread: readonly Token[]; readonly refusal?: undefined }
  | { readonly refusal: Refusal };

/** What JMS's parser makes of a string, accidents included: `int|string` is `int`. */
export function readType(text: string): TypeReading {
  const reading = readStrictly(text);
  return reading.refusal ? { error: thrownFor(reading.refusal) } : { type: reading.type };
}

export const readStrictly = memoized((text): StrictReading => {
  const tokens = jmsTokens(text);
  const reader = new StrictReader(tokens);
  try {
    const value = reader.value(0);
    if (isJmsType(value)) return { type: value, unread: tokens.slice(reader.position) };
    const [found] = tokens;
    return { refusal: found ? { kind: 'not-a-type', found } : { kind: 'unexpected', found } };
  } catch (error) {
    if (error instanceof Refused) return { refusal: error.refusal };
    throw error;
  }
});

class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super();
  }
}

class StrictReader {
  position = 0;
  private listsAllowed = false;

  constructor(private readonly tokens: readonly Token[]) {}

  value(depth: number): TypeParameter {
    const found = this.tokens[this.position++];
    if (found && depth > MAX_DEPTH) throw new Refused({ kind: 'too-deep', found });
    switch (found?.kind) {
      case 'T_STRING':
        return found.value;
      case 'T_INTEGER':
      case 'T_FLOAT':
      case 'T_NULL':
        return scalarValue(found);
      case 'T_IDENTIFIER':
        return this.afterName(found.value, depth);
      case 'T_ARRAY_START':
        if (this.listsAllowed) return this.valuesUntil('T_ARRAY_END', depth);
    }
    throw new Refused({ kind: 'unexpected', found });
  }

  private afterName(name: string, depth: number): TypeParameter {
    // JMS takes the name in `name[` for an opening bracket, so it needs one `]` more.
    if (this.tokens[this.position]?.kind === 'T_ARRAY_START') return this.valuesUntil('T_ARRAY_END', depth);
    if (!this.accept('T_TYPE_START')) return { name, params: [] };
    this.listsAllowed = true;
    return { name, params: this.valuesUntil('T_TYPE_END', depth) };
  }

  private valuesUntil(closer: TokenKind, depth: number): TypeParameter[] {
    const values: TypeParameter[] = [];
    while (!this.accept(closer)) {
      if (values.length > 0 && !this.accept('T_COMMA')) {
        throw new Refused({ kind: 'unexpected', found: this.tokens[this.position], expected: 'T_COMMA' });
      }
      values.push(this.value(depth + 1));
    }
    return values;
  }

  private accept(kind: TokenKind): boolean {
    if (this.tokens[this.position]?.kind !== kind) return false;
    this.position++;
    return true;
  }
}

const SYNTAX_ERROR = 'JMS\\Serializer\\Type\\Exception\\SyntaxError';

const PHP_TYPES = new Map<TokenKind, string>([
  ['T_INTEGER', 'int'],
  ['T_FLOAT', 'float'],
  ['T_NULL', 'null'],
]);

function thrownFor(refusal: Refusal): { exception: string; message: string } {
  if (refusal.kind === 'too-deep') {
    return { exception: SYNTAX_ERROR, message: `The type is nested more than ${MAX_DEPTH} levels deep` };
  }
  if (refusal.kind === 'not-a-type') {
    const returned = PHP_TYPES.get(refusal.found.kind) ?? 'string';
    return {
      exception: 'TypeError',
      message: `JMS\\Serializer\\Type\\Parser::parse(): Return value must be of type array, ${returned} returned`,
    };
  }
  const { found, expected } = refusal;
  const what = found ? `"${found.value}" (${found.kind})` : 'end of stream';
  const instead = expected ? `, expected ${found ? 'was ' : ''}${expected}` : '';
  return { exception: SYNTAX_ERROR, message: `Syntax error, unexpected ${what}${instead}` };
}
