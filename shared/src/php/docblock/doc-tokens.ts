import type { Span } from '../../text/span';
import type { Comment } from '../summary';

export interface DocToken extends Span {
  readonly kind: 'name' | 'number' | 'string' | 'unclosed-string' | 'symbol' | 'end';
  readonly text: string;
}

const BLANK = /[\s*]*/y;
/** A name may hold `::`, and needs a letter after its first character unless that is all of it. */
const NAME = /[a-z_\\](?:[\w:\\]*[a-z_]\d*)?/iy;
const NUMBER = /[+-]?\d+(?:\.\d+)*(?:e[+-]?\d+)?/iy;
const UNCLOSED_STRING_END = /(?:\)|(?<![ \t]))[ \t]*(?:[\r\n]|$)/g;

function matchEnd(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** After the closing quote. Inside, a quote is written twice. */
export function stringEnd(text: string, start: number): number | undefined {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote < 0 ? undefined : quote + 1;
}

/** A docblock's text without its closing stars and slash. */
export function contentOf({ text }: Comment): string {
  let end = text.length;
  while (end > 0 && '*/ '.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** A cursor over the tokens of Doctrine's annotation grammar. Offsets are those of the file. */
export class DocTokens {
  current: DocToken;
  previousEnd: number;

  constructor(
    private readonly content: string,
    private readonly base: number,
    start: number,
    /** Whether to keep an open string or bracket from swallowing the lines after it. */
    private readonly halfTyped: boolean,
  ) {
    this.previousEnd = start;
    this.current = this.tokenAfter(this.previousEnd);
  }

  is(symbol: string): boolean {
    return this.current.text === symbol;
  }

  take(): DocToken {
    const taken = this.current;
    this.previousEnd = taken.end;
    this.current = this.peek();
    return taken;
  }

  accept(symbol: string): boolean {
    if (!this.is(symbol)) return false;
    this.take();
    return true;
  }

  peek(): DocToken {
    return this.tokenAfter(this.current.end);
  }

  /** Whether a line break lies before the current token. */
  startsLine(): boolean {
    return this.content.slice(this.previousEnd - this.base, this.current.start - this.base).includes('\n');
  }

  /** In half-typed text, an `@` that starts a line without being indented is not a nested annotation. */
  atNextAnnotation(): boolean {
    const at = this.current.start - this.base;
    return (
      this.halfTyped && this.is('@') && this.startsLine() && /\* ?$/.test(this.content.slice(at - 2, at))
    );
  }

  private tokenAfter(offset: number): DocToken {
    const { content } = this;
    const start = matchEnd(BLANK, content, offset - this.base) ?? content.length;
    if (start >= content.length) return this.token('end', start, start);
    if (content[start] === '"') return this.stringAt(start);
    if ('(),={}@'.includes(content.charAt(start))) return this.token('symbol', start, start + 1);
    const nameEnd = matchEnd(NAME, content, start);
    if (nameEnd !== undefined) return this.token('name', start, nameEnd);
    const numberEnd = matchEnd(NUMBER, content, start);
    return this.token(numberEnd === undefined ? 'symbol' : 'number', start, numberEnd ?? start + 1);
  }

  private stringAt(start: number): DocToken {
    const end = stringEnd(this.content, start);
    if (end !== undefined && !(this.halfTyped && this.content.slice(start, end).includes('\n'))) {
      return this.token('string', start, end);
    }
    UNCLOSED_STRING_END.lastIndex = start + 1;
    return this.token('unclosed-string', start, UNCLOSED_STRING_END.exec(this.content)?.index ?? start + 1);
  }

  private token(kind: DocToken['kind'], start: number, end: number): DocToken {
    return { kind, start: this.base + start, end: this.base + end, text: this.content.slice(start, end) };
  }
}
