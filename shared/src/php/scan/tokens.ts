import { matchFrom } from '../../text/match';
import type { Span, SyntaxFault } from '../../text/span';
import type { Name } from '../ast';
import { resolveClassName } from '../names';
import type { Comment, NameScope } from '../summary';
import { appended, compact, NONE } from '../../text/lists';
import { guessBlockEnd, guessCommentEnd, guessStringEnd } from './recovery';
import {
  skipBlock,
  skipBlockComment,
  skipHeredoc,
  skipInlineHtml,
  skipLineComment,
  skipQuoted,
  UNCLOSED,
} from './skip';
import { keywordAt, nameEnd, startsName, symbolAt } from './words';

type TokenKind = 'name' | 'variable' | 'number' | 'string' | 'symbol' | 'end';

const MAX_FAULTS = 50;
const [SLASH, HASH] = ['/'.charCodeAt(0), '#'.charCodeAt(0)];
const NUMBER = /0[xX][\da-fA-F_]+|0[bBoO][\d_]+|[\d_]*(?:\.(?!\.)[\d_]*)?(?:[eE][+-]?\d+)?/y;

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isDocblock(comment: Comment): boolean {
  return comment.text.startsWith('/**') && comment.text.charCodeAt(3) <= 32;
}

/** A cursor over PHP's tokens. It holds only the current one, so reading allocates next to nothing. */
export class Tokens {
  kind: TokenKind = 'symbol';
  start = 0;
  end = 0;
  /** A symbol, or one of the keywords of `words.ts` in lower case; empty for other tokens. */
  word = '';
  previousWord = '';
  previousEnd = 0;
  /** Counts on where `faults` stops growing. */
  faultCount = 0;
  readonly faults: SyntaxFault[] = [];
  private docblock: Comment | undefined;
  private comments: Comment[] | undefined;
  /** Not kept for a part that is read by itself. */
  private names: Map<string, Name> | undefined;

  constructor(
    readonly text: string,
    start: number,
    private currentScope: NameScope,
    /** Whether to distrust quotes and braces that run over the following declarations. */
    private recovering: boolean,
  ) {
    this.end = start;
    this.next();
  }

  get scope(): NameScope {
    return this.currentScope;
  }

  get isRecovering(): boolean {
    return this.recovering;
  }

  /** To be called again after each import. */
  enterScope(scope: NameScope): void {
    this.currentScope = scope;
    this.names = new Map();
  }

  get written(): string {
    return this.text.slice(this.start, this.end);
  }

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  is(word: string): boolean {
    return this.word === word;
  }

  isKind(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  accept(word: string): boolean {
    if (this.word !== word) return false;
    this.next();
    return true;
  }

  expect(word: string): boolean {
    if (this.accept(word)) return true;
    this.report(`Expected "${word}".`, { start: this.previousEnd, end: this.previousEnd });
    return false;
  }

  /** Tests a sticky pattern on the text after the current token. */
  followedBy(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    return pattern.test(this.text);
  }

  /** Moves past the current token and the text after it, if that matches a sticky pattern. */
  skipOver(pattern: RegExp): boolean {
    if (!this.followedBy(pattern)) return false;
    this.end = pattern.lastIndex;
    this.next();
    return true;
  }

  report(message: string, span: Span = this.span): void {
    if (++this.faultCount <= MAX_FAULTS) this.faults.push({ span, message });
    // Each guess may search the rest of the file.
    else this.recovering = false;
  }

  /** Consumes the current name. Its repetitions in a file share their strings. */
  className(): Name {
    const spelled = this.written;
    const known = this.names?.get(spelled);
    const written = known?.written ?? spelled;
    const resolved = known?.resolved ?? resolveClassName(written, this.scope);
    const name = { start: this.start, end: this.end, written, resolved };
    if (!known) this.names?.set(written, name);
    this.next();
    return name;
  }

  /** As in PHP, the last docblock waits for the next declaration, unless a `}` comes first. */
  takeDocblock(): Comment | undefined {
    const { docblock } = this;
    this.docblock = undefined;
    return docblock;
  }

  /** Leaves a docblock after `offset` waiting. */
  takeDocblockBefore(offset: number): Comment | undefined {
    if (!this.docblock || this.docblock.start < offset) return this.takeDocblock();
    return this.comments?.findLast((comment) => comment.start < offset && isDocblock(comment));
  }

  /** The comments since the previous statement, apart from `docblock`. */
  takeComments(docblock: Comment | undefined): readonly Comment[] {
    const { comments } = this;
    if (!comments) return NONE;
    this.comments = undefined;
    if (comments.length === 1 && comments[0] === docblock) return NONE;
    return compact(comments.filter((comment) => comment !== docblock && comment !== this.docblock));
  }

  /** Moves from a `{` to the token after its `}`. */
  skipBlock(declarationStart: number): void {
    const balanced = skipBlock(this.text, this.start);
    const end = this.recovering ? guessBlockEnd(this.text, this.start, balanced, declarationStart) : balanced;
    if (end !== balanced || end === UNCLOSED) this.report('This block is not closed.');
    this.end = end === UNCLOSED ? this.text.length : end;
    this.word = '}';
    this.next();
  }

  next(): void {
    const { word } = this;
    if (word === '}') this.docblock = undefined;
    if (this.comments && (word === ';' || word === '{' || word === '}')) this.comments = undefined;
    if (this.kind !== 'end') this.previousEnd = this.end;
    this.previousWord = word;
    this.word = '';
    this.start = this.skipTrivia(this.end);
    this.read(this.start);
  }

  private skipTrivia(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code <= 32) {
        at++;
        continue;
      }
      if (code !== SLASH && code !== HASH) break;
      const second = text[at + 1];
      if (code === SLASH && second === '*') at = this.addComment(at, this.blockCommentEnd(at));
      else if (code === HASH ? second !== '[' : second === '/')
        at = this.addComment(at, skipLineComment(text, at));
      else break;
    }
    return at;
  }

  private blockCommentEnd(start: number): number {
    const end = skipBlockComment(this.text, start);
    if (end !== UNCLOSED) return end;
    this.report('This comment is not closed.', { start, end: start + 2 });
    return this.recovering ? guessCommentEnd(this.text, start) : this.text.length;
  }

  private addComment(start: number, end: number): number {
    const comment = { start, end, text: this.text.slice(start, end) };
    this.comments = appended(this.comments, comment);
    if (isDocblock(comment)) this.docblock = comment;
    return end;
  }

  private read(start: number): void {
    const { text } = this;
    if (start >= text.length) return this.set('end', text.length);
    const code = text.charCodeAt(start);
    const character = text.charAt(start);
    if (startsName(code)) {
      const end = nameEnd(text, start);
      const isBinaryPrefix = end === start + 1 && (character === 'b' || character === 'B');
      if (isBinaryPrefix && (text[end] === "'" || text[end] === '"')) return this.readQuoted(end);
      this.set('name', end);
      this.word = keywordAt(text, start, end);
    } else if (character === '$' && startsName(text.charCodeAt(start + 1))) {
      this.set('variable', nameEnd(text, start + 1));
    } else if (character === "'" || character === '"' || character === '`') {
      this.readQuoted(start);
    } else if (isDigit(code) || (character === '.' && isDigit(text.charCodeAt(start + 1)))) {
      this.set('number', start + (matchFrom(NUMBER, text, start)?.[0].length ?? 1));
    } else {
      this.readSymbol(character);
    }
  }

  private readSymbol(character: string): void {
    const { text, start } = this;
    const heredocEnd = character === '<' ? skipHeredoc(text, start) : undefined;
    if (heredocEnd !== undefined) return this.setString(heredocEnd);
    if (character === '?' && text[start + 1] === '>') {
      this.set('symbol', skipInlineHtml(text, start));
      this.word = ';';
      return;
    }
    this.word = symbolAt(text, start);
    this.set('symbol', start + this.word.length);
  }

  private readQuoted(quote: number): void {
    if (!this.recovering) return this.setString(skipQuoted(this.text, quote));
    const { end, closed } = guessStringEnd(this.text, quote);
    this.set('string', end);
    if (!closed) this.report('This string is not closed.');
  }

  private setString(end: number): void {
    this.set('string', end === UNCLOSED ? this.text.length : end);
    if (end === UNCLOSED) this.report('This string is not closed.');
  }

  private set(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.end = end;
  }
}

/** A cursor for a part that was skipped. As in PHP, an import further down does not apply to it. */
export function tokensAt(text: string, start: number, scope: NameScope): Tokens {
  const hasLaterImport = (scope.imports.at(-1)?.start ?? 0) > start;
  return new Tokens(text, start, hasLaterImport ? scopeAbove(scope, start) : scope, false);
}

function scopeAbove(scope: NameScope, offset: number): NameScope {
  return { ...scope, imports: scope.imports.filter(({ start }) => start < offset) };
}
