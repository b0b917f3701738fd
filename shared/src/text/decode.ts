import { isUtf8 } from 'node:buffer';

export interface FileEncoding {
  /** `utf-8`, `utf-16le`, `utf-16be`, `latin1`, or the encoding that an XML declaration names. */
  readonly charset: string;
  readonly bom: boolean;
  /** Set when the bytes do not fit what the file declares, by default UTF-8. It is then read as Latin-1, unless it is UTF-8 but for some bytes. */
  readonly mismatch?: 'invalid-bytes' | 'unsupported-encoding';
}

interface DecodedFile {
  /** Without the byte order mark, and with its line ends as they are. */
  readonly text: string;
  readonly encoding: FileEncoding;
}

const UTF8: FileEncoding = { charset: 'utf-8', bom: false };
const MARKS = new Map([
  ['utf-8', Buffer.from([0xef, 0xbb, 0xbf])],
  ['utf-16le', Buffer.from([0xff, 0xfe])],
  ['utf-16be', Buffer.from([0xfe, 0xff])],
]);
const XML_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;
/** `TextDecoder` would read these as Windows-1252. */
const LATIN1_NAMES = /^(?:iso[-_]?8859-1|latin-?1|l1|iso-latin-1)$/;

function decodeAs(bytes: Buffer, charset: string): string {
  if (charset === 'utf-8' || charset === 'latin1' || charset === 'utf-16le') return bytes.toString(charset);
  // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
  if (charset !== 'utf-16be') return new TextDecoder(charset).decode(bytes, { stream: true });
  return Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
    .swap16()
    .toString('utf16le');
}

function supportedCharset(label: string): string | undefined {
  if (LATIN1_NAMES.test(label)) return 'latin1';
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** For bytes that are not valid UTF-8. One pasted comment must not garble the other accents of a file. */
function likelyCharset(bytes: Buffer): string {
  return /[^\0-\x7f\ufffd]/.test(bytes.toString('utf-8')) ? 'utf-8' : 'latin1';
}

function unmarkedEncoding(bytes: Buffer): FileEncoding {
  if (bytes[0] === 0x3c && bytes[1] === 0) return { charset: 'utf-16le', bom: false };
  if (bytes[0] === 0 && bytes[1] === 0x3c) return { charset: 'utf-16be', bom: false };
  const label = bytes[2] === 0x78 ? XML_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1] : undefined;
  const charset = label === undefined ? 'utf-8' : supportedCharset(label.toLowerCase());
  if (charset !== undefined && !charset.startsWith('utf-')) return { charset, bom: false };
  const isValid = isUtf8(bytes);
  const readable = isValid ? UTF8 : { charset: likelyCharset(bytes), bom: false };
  if (charset === undefined) return { ...readable, mismatch: 'unsupported-encoding' };
  return isValid && charset === 'utf-8' ? UTF8 : { ...readable, mismatch: 'invalid-bytes' };
}

/** Goes by the byte order mark, then by an XML declaration, then by whether the bytes are UTF-8. */
export function decodeFile(content: Uint8Array): DecodedFile {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  for (const [charset, mark] of MARKS) {
    if (bytes[0] !== mark[0] || !mark.equals(bytes.subarray(0, mark.length))) continue;
    const rest = bytes.subarray(mark.length);
    const encoding: FileEncoding =
      charset === 'utf-8' && !isUtf8(rest)
        ? { charset: likelyCharset(rest), bom: true, mismatch: 'invalid-bytes' }
        : { charset, bom: true };
    return { text: decodeAs(rest, encoding.charset), encoding };
  }
  const encoding = unmarkedEncoding(bytes);
  return { text: decodeAs(bytes, encoding.charset), encoding };
}

export function mayBeUtf16(bytes: Uint8Array): boolean {
  return bytes[0] === 0 || bytes[1] === 0 || (bytes[0] ?? 0) >= 0xfe;
}

function encodeAs(text: string, charset: string): Buffer {
  if (charset === 'utf-8' || charset === 'latin1' || charset === 'utf-16le')
    return Buffer.from(text, charset);
  if (charset === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const bytes = new Map(Array.from({ length: 256 }, (_, byte) => [decodeAs(Buffer.of(byte), charset), byte]));
  return Buffer.from(Array.from(text, (character) => bytes.get(character) ?? 0));
}

/** The inverse of `decodeFile`. Undefined when the text cannot be written in that encoding without loss. */
export function encodeFile(text: string, { charset, bom, mismatch }: FileEncoding): Uint8Array | undefined {
  if (mismatch && text.includes('\ufffd')) return undefined;
  const bytes = encodeAs(text, charset);
  if (decodeAs(bytes, charset) !== text) return undefined;
  const mark = bom ? MARKS.get(charset === 'latin1' ? 'utf-8' : charset) : undefined;
  return mark ? Buffer.concat([mark, bytes]) : bytes;
}

/**
 * A PHP file's text as PHP sees it, with the same offsets: a byte that is not UTF-8 stays a byte, which the runtime
 * holds as a lone surrogate. Where a reader has put U+FFFD for such bytes, the other characters are real.
 */
export function withStrayBytes(text: string, encoding: FileEncoding | undefined): string {
  if (encoding?.mismatch !== 'invalid-bytes') return text;
  const bytes = encoding.charset === 'latin1' && !text.includes('\ufffd') ? /[^\0-\x7f]/g : /\ufffd/g;
  return text.replace(bytes, (byte) => String.fromCharCode(0xdc80 | (byte.charCodeAt(0) & 0x7f)));
}
