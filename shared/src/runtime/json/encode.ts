import type { Span } from '../../text/span';
import { isValidUtf8 } from '../bytes';
import { numericValue } from '../coercion';
import { NotEvaluated } from '../errors';
import { floatToString } from '../floats';
import type { Host } from '../native';
import { PhpArray, PhpObject, type PhpKey, type PhpValue } from '../value';
import { DEFAULT_JSON_DEPTH, JsonFlag, MAX_JSON_DEPTH } from './flags';
import { JsonError, JsonErrorCode } from './json-error';
import { objectAsJson } from './objects';

interface EncodeOptions {
  readonly flags?: number;
  readonly depth?: number;
  /** Needed for any object but a `stdClass` or an `ArrayObject`. */
  readonly host?: Host;
  /** Learns where each key, with its quotes, is in the output. */
  readonly onKey?: (container: PhpArray | PhpObject, key: PhpKey, span: Span) => void;
  /** Learns of an error that `JSON_PARTIAL_OUTPUT_ON_ERROR` passed over. */
  readonly onPartialError?: (error: JsonError) => void;
}

/** `json_encode`. Throws a `JsonError` where PHP returns false. */
export function encodeJson(value: PhpValue, options: EncodeOptions = {}): string {
  const encoder = new Encoder(options);
  encoder.write(value);
  return encoder.finish();
}

const SHORT_ESCAPES = new Map([
  ['"', '\\"'],
  ['\\', '\\\\'],
  ['/', '\\/'],
  ['\b', '\\b'],
  ['\f', '\\f'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

const HEX_FLAGS = new Map([
  ['<', JsonFlag.HEX_TAG],
  ['>', JsonFlag.HEX_TAG],
  ['&', JsonFlag.HEX_AMP],
  ["'", JsonFlag.HEX_APOS],
  ['"', JsonFlag.HEX_QUOT],
]);

/** A broken sequence counts once: a lead byte with the continuation bytes that follow it. */
const BROKEN_SEQUENCE =
  /[\udcc2-\udcdf][\udcc0\udcc1\udcf5-\udcff]?|[\udce0-\udcef][\udc80-\udcc1\udcf5-\udcff]{0,2}|[\udcf0-\udcf4][\udc80-\udcc1\udcf5-\udcff]{0,3}|[\udc80-\udcff]/gu;

const PLAIN_TEXT = /^[ !#-%(-.0-;=?-[\]-~]*$/;
/** Whatever the flags. */
export function needsNoEscape(text: string): boolean {
  return PLAIN_TEXT.test(text);
}

/** Joined in time, the pieces die young, and cost the collector nothing. */
const PIECES_PER_CHUNK = 1000;

class Encoder {
  private output = '';
  private pieces: string[] = [];
  private length = 0;
  private depth = 0;
  private error: JsonError | undefined;
  private open: Set<PhpObject> | undefined;

  constructor(private readonly options: EncodeOptions) {}

  finish(): string {
    if (this.error && !this.has(JsonFlag.PARTIAL_OUTPUT_ON_ERROR)) throw this.error;
    if (this.error) this.options.onPartialError?.(this.error);
    return this.output + this.pieces.join('');
  }

  write(value: PhpValue): void {
    if (value instanceof PhpObject) this.writeObject(value);
    else if (value instanceof PhpArray) {
      this.writeEntries(value, value, value.isList() && !this.has(JsonFlag.FORCE_OBJECT));
    } else if (typeof value === 'string') this.append(this.numeric(value) ?? this.quote(value, 'null'));
    else this.append(typeof value === 'number' ? this.float(value) : String(value));
  }

  private has(flag: number): boolean {
    return ((this.options.flags ?? 0) & flag) !== 0;
  }

  private append(text: string): void {
    this.options.host?.spend(text.length >> 6);
    this.length += text.length;
    if (this.pieces.push(text) < PIECES_PER_CHUNK) return;
    this.output += this.pieces.join('');
    this.pieces = [];
  }

  /** Stops, unless partial output is wanted: then the substitute stands for the value. */
  private fail(code: number, substitute: string): string {
    this.error = new JsonError(code);
    if (!this.has(JsonFlag.PARTIAL_OUTPUT_ON_ERROR)) throw this.error;
    return substitute;
  }

  private float(value: number, keepsFraction = this.has(JsonFlag.PRESERVE_ZERO_FRACTION)): string {
    if (!Number.isFinite(value)) {
      this.error = new JsonError(JsonErrorCode.INF_OR_NAN);
      return '0';
    }
    const text = floatToString(value, -1).toLowerCase();
    return keepsFraction && !text.includes('.') ? `${text}.0` : text;
  }

  private numeric(text: string): string | undefined {
    const number = this.has(JsonFlag.NUMERIC_CHECK) ? numericValue(text) : undefined;
    if (typeof number === 'number') return Number.isFinite(number) ? this.float(number) : undefined;
    return number?.toString();
  }

  private quote(text: string, substitute: string): string {
    if (needsNoEscape(text)) return `"${text}"`;
    if (isValidUtf8(text)) return `"${text.replace(/[^ -~]|["\\/<>&']/g, (unit) => this.escape(unit))}"`;
    if (this.has(JsonFlag.INVALID_UTF8_IGNORE))
      return this.quote(text.replace(BROKEN_SEQUENCE, ''), substitute);
    if (!this.has(JsonFlag.INVALID_UTF8_SUBSTITUTE)) return this.fail(JsonErrorCode.UTF8, substitute);
    return this.quote(text.replace(BROKEN_SEQUENCE, '\ufffd'), substitute);
  }

  private escape(unit: string): string {
    const hex = unit.charCodeAt(0).toString(16).padStart(4, '0');
    if (this.has(HEX_FLAGS.get(unit) ?? 0)) return `\\u${hex.toUpperCase()}`;
    if (unit === '/' && this.has(JsonFlag.UNESCAPED_SLASHES)) return unit;
    if (unit < '\x80') return SHORT_ESCAPES.get(unit) ?? (unit < ' ' ? `\\u${hex}` : unit);
    const endsLine =
      (unit === '\u2028' || unit === '\u2029') && !this.has(JsonFlag.UNESCAPED_LINE_TERMINATORS);
    return this.has(JsonFlag.UNESCAPED_UNICODE) && !endsLine ? unit : `\\u${hex}`;
  }

  private writeObject(object: PhpObject): void {
    const open = (this.open ??= new Set());
    if (open.has(object)) return this.append(this.fail(JsonErrorCode.RECURSION, 'null'));
    if (open.size > MAX_JSON_DEPTH) throw new NotEvaluated('the value is nested too deeply to encode');
    open.add(object);
    const form = objectAsJson(object, this.options.host);
    if (!form) this.append(this.fail(JsonErrorCode.NON_BACKED_ENUM, '0'));
    else if ('members' in form) this.writeEntries(object, form.members, false);
    else this.write(form.value);
    open.delete(object);
  }

  private writeEntries(container: PhpArray | PhpObject, entries: PhpArray, isList: boolean): void {
    if (++this.depth > MAX_JSON_DEPTH) throw new NotEvaluated('the value is nested too deeply to encode');
    this.options.host?.spend(entries.size);
    this.append(isList ? '[' : '{');
    let separator = '';
    entries.forEach((value, key) => {
      this.append(separator + this.lineBreak());
      if (!isList) this.writeKey(container, key);
      this.write(value);
      separator = ',';
    });
    if (this.depth-- > (this.options.depth ?? DEFAULT_JSON_DEPTH)) this.fail(JsonErrorCode.DEPTH, '');
    this.append((entries.size > 0 ? this.lineBreak() : '') + (isList ? ']' : '}'));
  }

  private writeKey(container: PhpArray | PhpObject, key: PhpKey): void {
    const start = this.length;
    this.append(this.quote(String(key), '""'));
    this.options.onKey?.(container, key, { start, end: this.length });
    this.append(this.has(JsonFlag.PRETTY_PRINT) ? ': ' : ':');
  }

  private lineBreak(): string {
    return this.has(JsonFlag.PRETTY_PRINT) ? `\n${'    '.repeat(this.depth)}` : '';
  }
}
