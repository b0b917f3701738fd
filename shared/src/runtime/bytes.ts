// PHP's strings are bytes, and ours are text in which a stray byte is a lone surrogate (see value.ts).
// A "binary" string has one character for each byte, so JavaScript's string methods count as PHP's do.

const NOT_ASCII = /[\u0080-\uffff]/;
const STRAY_BYTE = /[\udc80-\udcff]/u;
const STRAY_BASE = 0xdc00;

const UTF8_RUN_OR_BYTE = new RegExp(
  '((?:[\\xc2-\\xdf][\\x80-\\xbf]|\\xe0[\\xa0-\\xbf][\\x80-\\xbf]|[\\xe1-\\xec\\xee\\xef][\\x80-\\xbf]{2}' +
    '|\\xed[\\x80-\\x9f][\\x80-\\xbf]|\\xf0[\\x90-\\xbf][\\x80-\\xbf]{2}|[\\xf1-\\xf3][\\x80-\\xbf]{3}' +
    '|\\xf4[\\x80-\\x8f][\\x80-\\xbf]{2}){1,1024})|[\\x80-\\xff]',
  'g',
);

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

export function isValidUtf8(text: string): boolean {
  return !STRAY_BYTE.test(text);
}

export function toBinary(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(/([\udc80-\udcff])|[^\0-\x7f\udc80-\udcff]+/gu, (run, stray?: string) =>
    stray ? String.fromCharCode(stray.charCodeAt(0) - STRAY_BASE) : Buffer.from(run).toString('latin1'),
  );
}

export function fromBinary(binary: string): string {
  if (isAscii(binary)) return binary;
  return binary.replace(UTF8_RUN_OR_BYTE, (byte, run?: string) =>
    run ? Buffer.from(run, 'latin1').toString() : String.fromCharCode(STRAY_BASE + byte.charCodeAt(0)),
  );
}

export function toBytes(text: string): Buffer {
  return Buffer.from(toBinary(text), 'latin1');
}

export function fromBytes(bytes: Uint8Array): string {
  return fromBinary(Buffer.from(bytes).toString('latin1'));
}

export function byteLength(text: string): number {
  return isValidUtf8(text) ? Buffer.byteLength(text) : toBinary(text).length;
}

/** PHP's `.`: stray bytes on both sides of the seam may form a character again. */
export function concatBytes(left: string, right: string): string {
  const first = right.charCodeAt(0);
  const continues = first >= STRAY_BASE + 0x80 && first <= STRAY_BASE + 0xbf;
  return continues ? fromBinary(toBinary(left) + toBinary(right)) : left + right;
}

/** Orders by bytes, as `strcmp` does: -1, 0 or 1. */
export function compareBytes(left: string, right: string): number {
  if (left === right) return 0;
  return toBinary(left) < toBinary(right) ? -1 : 1;
}

/** `strtolower`, which leaves everything outside ASCII alone. */
export function asciiLower(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function asciiUpper(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}
