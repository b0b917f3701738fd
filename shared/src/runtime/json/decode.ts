import { memoized } from '../../incremental/memoized';
import { intOrFloat } from '../coercion';
import { NotEvaluated } from '../errors';
import { PhpArray, PhpObject, type PhpValue } from '../value';
import { DEFAULT_JSON_DEPTH, JsonFlag, MAX_JSON_DEPTH } from './flags';
import { JsonError, JsonErrorCode } from './json-error';

interface DecodeOptions {
  /** Objects become arrays rather than `stdClass`. */
  readonly associative?: boolean;
  readonly depth?: number;
  readonly flags?: number;
}

/**
 * `json_decode`. Throws a `JsonError` where PHP reports one. No library reads it, as none gives PHP's
 * error codes, their precedence, or its refusal of half a surrogate pair.
 */
export function decodeJson(text: string, options: DecodeOptions = {}): PhpValue {
  return new Decoder(text, options).document();
}

/** A JSON number as PHP reads it: an int unless it has a fraction, an exponent or more than 64 bits. */
export function jsonNumber(literal: string): bigint | number {
  // Reading a bigint from text is slow.
  if (/^-?\d{1,15}$/.test(literal)) return BigInt(Number(literal));
  return /^-?\d{1,19}$/.test(literal) ? intOrFloat(BigInt(literal)) : Number(literal);
}

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const KEYWORD = /true|false|null/y;
const PLAIN_TEXT = /[ !#-[\]-\ud7ff\ue000-\uffff]+|[\ud800-\udbff][\udc00-\udfff]/y;
/** After the opening quote. */
const PLAIN_STRING = /[ !#-[\]-\ud7ff]*"/y;
const ESCAPE =
  /\\(?:["\\/bfnrt]|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u(?![dD][89a-fA-F])[\da-fA-F]{4})/y;
const UNICODE_ESCAPE = /\\u[\da-fA-F]{4}/y;
const STRAY_BYTE = /[\ud800-\udfff]/uy;

class Decoder {
  private offset = 0;
  private depth = 0;
  private readonly flags: number;
  /** The rows of a list then hold one copy of each key. */
  private readonly shared = memoized((key) => key);

  constructor(
    private readonly text: string,
    private readonly options: DecodeOptions,
  ) {
    this.flags = options.flags ?? 0;
  }

  document(): PhpValue {
    const value = this.value();
    if (this.peek() !== '') throw this.unexpected();
    return value;
  }

  private take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.offset);
    return pattern.test(this.text) ? this.text.slice(start, (this.offset = pattern.lastIndex)) : undefined;
  }

  private peek(): string {
    if (this.offset < this.text.length && this.text.charCodeAt(this.offset) <= 32) this.take(SPACE);
    return this.text.charAt(this.offset);
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset++;
    return true;
  }

  /** A token that is malformed in itself has its own error, wherever it stands. */
  private unexpected(): JsonError {
    const character = this.peek();
    const start = this.offset;
    if (character === '"') this.string();
    else if (character !== '' && character < ' ') return new JsonError(JsonErrorCode.CTRL_CHAR, start);
    else if (this.take(STRAY_BYTE)) return new JsonError(JsonErrorCode.UTF8, start);
    return new JsonError(JsonErrorCode.SYNTAX, start);
  }

  private value(): PhpValue {
    const character = this.peek();
    if (character === '"') return this.string();
    if (character === '[') return this.list();
    if (character === '{') return this.object();
    const literal = this.take(NUMBER);
    if (literal) return this.number(literal);
    const keyword = this.take(KEYWORD);
    if (!keyword) throw this.unexpected();
    return keyword === 'null' ? null : keyword === 'true';
  }

  private number(literal: string): PhpValue {
    const number = jsonNumber(literal);
    const mayBeBig = typeof number === 'number' && this.flags & JsonFlag.BIGINT_AS_STRING;
    return mayBeBig && /^-?\d{19,}$/.test(literal) ? literal : number;
  }

  private string(): string {
    const start = (PLAIN_STRING.lastIndex = this.offset + 1);
    if (PLAIN_STRING.test(this.text))
      return this.text.slice(start, (this.offset = PLAIN_STRING.lastIndex) - 1);
    let result = '';
    for (this.offset++; this.text[this.offset] !== '"';) result += this.take(PLAIN_TEXT) ?? this.special();
    this.offset++;
    return result;
  }

  private special(): string {
    const start = this.offset;
    const escape = this.take(ESCAPE);
    if (escape) return String(JSON.parse(`"${escape}"`));
    if (this.take(STRAY_BYTE)) {
      if (this.flags & JsonFlag.INVALID_UTF8_SUBSTITUTE) return '\ufffd';
      if (this.flags & JsonFlag.INVALID_UTF8_IGNORE) return '';
      throw new JsonError(JsonErrorCode.UTF8, start);
    }
    if (this.take(UNICODE_ESCAPE)) throw new JsonError(JsonErrorCode.UTF16, start);
    throw new JsonError(this.text[start] === '\\' ? JsonErrorCode.SYNTAX : JsonErrorCode.CTRL_CHAR, start);
  }

  private list(): PhpArray {
    const list = new PhpArray();
    this.members(']', '}', () => list.push(this.value()));
    return list;
  }

  private object(): PhpArray | PhpObject {
    const result = this.options.associative ? new PhpArray() : new PhpObject('stdClass');
    this.members('}', ']', () => {
      this.peek();
      const start = this.offset;
      const key = this.key();
      if (!this.accept(':')) throw this.unexpected();
      const value = this.value();
      if (result instanceof PhpArray) result.set(key, value);
      else if (key.startsWith('\0')) throw new JsonError(JsonErrorCode.INVALID_PROPERTY_NAME, start);
      else result.properties.set(key, value);
    });
    return result;
  }

  /** A big integer that is read as a string passes for one here too. */
  private key(): string {
    if (this.peek() === '"') return this.shared(this.string());
    const start = this.offset;
    const number = this.number(this.take(NUMBER) ?? '0');
    if (typeof number === 'string') return number;
    this.offset = start;
    throw this.unexpected();
  }

  private members(closer: string, wrongCloser: string, readMember: () => void): void {
    // The values inside count as a level of their own.
    if (++this.depth >= (this.options.depth ?? DEFAULT_JSON_DEPTH)) {
      throw new JsonError(JsonErrorCode.DEPTH, this.offset);
    }
    if (this.depth > MAX_JSON_DEPTH) throw new NotEvaluated('the JSON is nested too deeply');
    this.offset++;
    if (this.peek() !== closer && this.peek() !== wrongCloser) {
      do readMember();
      while (this.accept(','));
    }
    if (this.peek() === wrongCloser) throw new JsonError(JsonErrorCode.STATE_MISMATCH, this.offset);
    if (!this.accept(closer)) throw this.unexpected();
    this.depth--;
  }
}
