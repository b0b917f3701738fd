import { byteLength, fromBinary, isValidUtf8, toBinary } from '../bytes';
import { NotEvaluated } from '../errors';
import type { Host } from '../native';
import { unsupported } from './character-sets';
import { withinTimeLimit } from './time-limit';
import { translatePattern, type Translation } from './translate';

/** Offsets are in the subject as `Pattern.prepare` gives it. */
type Range = readonly [start: number, end: number];

export interface Match {
  readonly start: number;
  readonly end: number;
  /** From capture 1; undefined for one that was not made. */
  readonly captures: readonly (Range | undefined)[];
}

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '<': '>' }));
const MAX_PATTERN_LENGTH = 20_000;
/** Starting the time limit's watchdog costs about as much as this many steps. */
const MATCH_COST = 50;

/** A project that loops over a hopeless pattern waits for the time limit once. */
const hopelessPatterns = new WeakMap<Host, Set<string>>();

export function splitPattern(text: string): { body: string; modifiers: string } {
  const opener = text.charAt(0);
  const closer = CLOSERS.get(opener) ?? opener;
  let depth = 1;
  for (let index = 1; index < text.length && /[!-/:-@[\]-`{-~]/.test(opener); index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === closer) depth--;
    else if (text[index] === opener) depth++;
    if (depth === 0) return { body: text.slice(1, index), modifiers: text.slice(index + 1) };
  }
  throw new NotEvaluated('the regular expression lacks its delimiters');
}

/** A PCRE pattern with its delimiters and modifiers. One that is invalid or cannot be translated is not evaluated. */
export class Pattern {
  private readonly isUnicode: boolean;
  private readonly translation: Translation;
  private readonly search: RegExp;
  private readonly nonEmptyHere: RegExp;

  constructor(
    private readonly text: string,
    private readonly host: Host,
  ) {
    if (text.length > MAX_PATTERN_LENGTH) throw unsupported(`more than ${MAX_PATTERN_LENGTH} characters`);
    host.spend(text.length);
    const { body, modifiers: written } = splitPattern(text.trimStart());
    const [, leading = '', rest = ''] = /^(?:\(\?([imsx]+)\))?(.*)/s.exec(body) ?? [];
    const modifiers = written + leading;
    if (/[^imsxuADSU \n\r]/.test(modifiers)) throw unsupported(`the modifiers ${written}`);
    this.isUnicode = modifiers.includes('u');
    const ignoresCase = modifiers.includes('i');
    // JavaScript would fold bytes as if they were Latin-1, and let \p{Lu} match small letters.
    const foldsTooMuch = this.isUnicode ? /\\p\{L[lut]\}/i : /[\u0080-\uffff]|\\x\{?[b-f]|\\p/i;
    if (ignoresCase && foldsTooMuch.test(rest)) throw unsupported('the modifier i beyond ASCII');

    this.translation = translatePattern(this.prepare(rest), modifiers);
    // V8 would also try to match between the halves of a surrogate pair.
    const source = `(?:^|(?<=[^]))(?:${this.translation.source})`;
    const flags = ignoresCase ? 'dui' : 'du';
    try {
      this.search = new RegExp(source, flags + (modifiers.includes('A') ? 'y' : 'g'));
      this.nonEmptyHere = new RegExp(`(?=(?<rest>[^]*))${source}(?!\\k<rest>$)`, `${flags}y`);
    } catch {
      throw new NotEvaluated('the regular expression is invalid or uses syntax that is not supported');
    }
  }

  /** The names of the captures, for a caller that is about to read them. */
  captureNames(): readonly (string | undefined)[] {
    if (this.translation.forgetsCaptures) throw unsupported('an optional capture inside a repetition');
    return this.translation.captures;
  }

  /** Whether PCRE would look at this subject at all. */
  accepts(subject: string): boolean {
    return !this.isUnicode || isValidUtf8(subject);
  }

  /** A text in the units that the pattern matches: characters under `u`, otherwise bytes. */
  prepare(text: string): string {
    return this.isUnicode ? text : toBinary(text);
  }

  restore(prepared: string): string {
    return this.isUnicode ? prepared : fromBinary(prepared);
  }

  byteOffset(prepared: string, offset: number): number {
    return this.isUnicode ? byteLength(prepared.slice(0, offset)) : offset;
  }

  matches(prepared: string, limit = Infinity, from = 0): Match[] {
    const hopeless = hopelessPatterns.get(this.host) ?? new Set();
    hopelessPatterns.set(this.host, hopeless);
    if (hopeless.has(this.text)) throw new NotEvaluated('the regular expression takes too long to match');
    this.host.spend(MATCH_COST);
    const found: Match[] = [];
    hopeless.add(this.text);
    withinTimeLimit(this.host, () => {
      let match = this.matchFrom(this.search, prepared, from);
      while (match && found.length < limit) {
        found.push(match);
        if (found.length < limit) match = this.after(match, prepared);
      }
    });
    hopeless.delete(this.text);
    this.host.spend(found.length * (1 + this.translation.captures.length));
    return found;
  }

  /** After an empty match, PCRE first tries for a longer one in the same place. */
  private after({ start, end }: Match, prepared: string): Match | undefined {
    if (start < end) return this.matchFrom(this.search, prepared, end);
    const step = (prepared.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
    return (
      this.matchFrom(this.nonEmptyHere, prepared, end) ?? this.matchFrom(this.search, prepared, end + step)
    );
  }

  private matchFrom(expression: RegExp, prepared: string, offset: number): Match | undefined {
    expression.lastIndex = offset;
    const match = expression.exec(prepared);
    if (!match) return undefined;
    const captures = this.translation.captures.map((_, index) => match.indices?.groups?.[`c${index + 1}`]);
    return { start: match.index, end: match.index + match[0].length, captures };
  }
}
