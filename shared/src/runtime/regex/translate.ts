import { ESCAPE, literal, meaningOf, namedSet, translateClass, unsupported } from './character-sets';

/** A PCRE pattern in JavaScript's syntax, for the `u` flag. Capture N is the group named `cN`. */
export interface Translation {
  readonly source: string;
  /** The name of each capture, if it has one; the first entry is capture 1. */
  readonly captures: readonly (string | undefined)[];
  /** JavaScript forgets a capture in each round of a repetition, where PCRE keeps the last one made. */
  readonly forgetsCaptures: boolean;
}

const TOKEN = new RegExp(
  [
    '\\\\Q.*?(?:\\\\E|$)',
    ESCAPE,
    '\\[\\^?\\]?(?:\\[:\\^?[a-z]+:\\]|\\\\.|[^\\]\\\\])*\\]',
    '\\(\\?#[^)]*\\)',
    "\\((?:\\?(?:P?<\\w+>|'\\w+'|<?[=!]|.)|\\*)?",
    '(?:[*+?]|\\{\\d+(?:,\\d*)?\\})[?+]?',
    '.',
  ].join('|'),
  'suy',
);
const IGNORED_IN_EXTENDED = /(?:[ \t-\r]|#[^\n]*)*/y;
const QUANTIFIER = /^([*+?]|\{\d[^}]*\})([?+]?)$/;
const ASSERTION = /^(?:[$^]|\\[AbBzZ1-9])$/;
const MAX_NESTING = 250;

// Without the `m` flag, which is never used, these mean the ends of the subject.
const START = '^';
const END = '$';
const END_OR_LAST_NEWLINE = `(?=\\n?${END})`;

interface Piece {
  readonly source: string;
  /** Whether it can match without making one of the captures inside it. */
  readonly maySkipCapture?: boolean;
  readonly hasCapture?: boolean;
  readonly mayBeEmpty?: boolean;
}

function hasEmptyBranch(pieces: readonly Piece[]): boolean {
  const outline = pieces.map(({ source, mayBeEmpty }) => (source === '|' ? '|' : mayBeEmpty ? '' : 'x'));
  return outline.join('').split('|').includes('');
}

export function translatePattern(pattern: string, modifiers: string): Translation {
  return new Translator(pattern, modifiers).translate();
}

export function tokensOf(pattern: string, modifiers: string): string[] {
  return [...new Translator(pattern, modifiers).tokens()];
}

class Translator {
  private offset = 0;
  private atomicGroups = 0;
  private forgetsCaptures = false;
  private readonly captures: (string | undefined)[] = [];

  constructor(
    private readonly pattern: string,
    private readonly modifiers: string,
  ) {}

  translate(): Translation {
    const { source } = this.sequence(0);
    return { source, captures: this.captures, forgetsCaptures: this.forgetsCaptures };
  }

  *tokens(): Generator<string> {
    for (let token = this.nextToken(); token !== undefined; token = this.nextToken()) yield token;
  }

  private has(modifier: string): boolean {
    return this.modifiers.includes(modifier);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.pattern)?.[0];
    this.offset += match?.length ?? 0;
    return match;
  }

  private nextToken(): string | undefined {
    if (this.has('x')) this.take(IGNORED_IN_EXTENDED);
    return this.take(TOKEN);
  }

  /** Up to the parenthesis that closes the group, or the end of the pattern at depth 0. */
  private sequence(depth: number): Piece {
    const pieces: Piece[] = [];
    for (let token = this.nextToken(); token !== (depth > 0 ? ')' : undefined); token = this.nextToken()) {
      if (token === undefined || token === ')' || depth > MAX_NESTING)
        throw unsupported('unbalanced or too many parentheses');
      const [, quantifier, mode = ''] = QUANTIFIER.exec(token) ?? [];
      if (quantifier) pieces.push(this.repeat(pieces.pop(), quantifier, mode));
      else if (token.startsWith('\\Q'))
        pieces.push(...[...token.slice(2).replace(/\\E$/, '')].map((each) => ({ source: literal(each) })));
      else if (!token.startsWith('('))
        pieces.push({ source: this.atom(token), mayBeEmpty: ASSERTION.test(token) });
      else if (!token.startsWith('(?#')) pieces.push(this.group(token, depth));
    }
    const hasCapture = pieces.some((piece) => piece.hasCapture);
    return {
      source: pieces.map(({ source }) => source).join(''),
      hasCapture,
      mayBeEmpty: hasEmptyBranch(pieces),
      maySkipCapture: pieces.some((piece) => piece.maySkipCapture || (hasCapture && piece.source === '|')),
    };
  }

  private repeat(piece: Piece | undefined, quantifier: string, mode: string): Piece {
    if (!piece) throw unsupported('a quantifier with nothing to repeat');
    // A round that matches nothing counts in PCRE and not in JavaScript.
    if (quantifier === '?' && mode === '' && !this.has('U') && piece.mayBeEmpty) {
      return { ...piece, maySkipCapture: piece.hasCapture, source: `(?:${piece.source}|)` };
    }
    if (piece.mayBeEmpty && (piece.hasCapture || /\||[*+?}]\?/.test(piece.source)))
      throw unsupported('a repeated group that can match nothing');
    if (quantifier !== '?' && piece.maySkipCapture) this.forgetsCaptures = true;
    const isOptional = /^[*?]|^\{0/.test(quantifier);
    const isLazy = mode !== '+' && (mode === '?') !== this.has('U');
    const source = piece.source + quantifier + (isLazy ? '?' : '');
    const maySkipCapture = piece.maySkipCapture || (piece.hasCapture && isOptional);
    return {
      ...piece,
      maySkipCapture,
      mayBeEmpty: piece.mayBeEmpty || isOptional,
      source: mode === '+' ? this.atomic(source) : source,
    };
  }

  /** A lookahead never gives back what it matched. */
  private atomic(source: string): string {
    const name = `a${++this.atomicGroups}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  private group(opener: string, depth: number): Piece {
    const name = /^\(\?(?:P?<|')(\w+)/.exec(opener)?.[1];
    const number = opener === '(' || name ? this.captures.push(name) : undefined;
    if (!number && !/^\(\?(?:[:>]|<?[=!])$/.test(opener))
      throw unsupported(`a group that begins with ${opener}`);
    const inner = this.sequence(depth + 1);
    if (number) return { ...inner, hasCapture: true, source: `(?<c${number}>${inner.source})` };
    const mayBeEmpty = inner.mayBeEmpty || /[=!]$/.test(opener);
    return {
      ...inner,
      mayBeEmpty,
      source: opener === '(?>' ? this.atomic(inner.source) : `${opener}${inner.source})`,
    };
  }

  private atom(token: string): string {
    const special = this.special(token);
    if (special) return special;
    if (token === '[' || token === '\\') throw unsupported(`an unfinished ${token}`);
    if (token.startsWith('[')) return translateClass(token, this.has('u'));
    if (/^\\[1-9]$/.test(token)) return this.backreference(token.charAt(1));
    const meaning = meaningOf(token, this.has('u'));
    return 'character' in meaning
      ? literal(meaning.character)
      : `[${meaning.isNegated ? '^' : ''}${meaning.set}]`;
  }

  /** One to a capture that was not made fails in PCRE and matches in JavaScript. */
  private backreference(digit: string): string {
    const isCertain =
      Number(digit) <= this.captures.length && !/\||\)[*?{]/.test(this.pattern.slice(0, this.offset));
    if (!isCertain || /\d/.test(this.pattern.charAt(this.offset)))
      throw unsupported('a reference to a capture that may be missing');
    return `\\k<c${digit}>`;
  }

  private special(token: string): string | undefined {
    const word = `[${namedSet('w', this.has('u'))}]`;
    switch (token) {
      case '|':
        return '|';
      case '.':
        return this.has('s') ? '[^]' : '[^\\n]';
      case '^':
        return this.has('m') ? `(?:${START}|(?<=\\n)(?=[^]))` : START;
      case '$':
        return this.has('m') ? '(?![^\\n])' : this.has('D') ? END : END_OR_LAST_NEWLINE;
      case '\\A':
        return START;
      case '\\z':
        return END;
      case '\\Z':
        return END_OR_LAST_NEWLINE;
      case '\\R':
        return this.atomic(`\\r\\n|[${namedSet('v', true)}]`);
      case '\\b':
        return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
      case '\\B':
        return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
      default:
        return undefined;
    }
  }
}
