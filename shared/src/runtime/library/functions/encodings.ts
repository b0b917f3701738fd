import { createHash, createHmac } from 'node:crypto';
import { byteLength, fromBytes, toBytes } from '../../bytes';
import { NotEvaluated } from '../../errors';
import { byteFunction } from '../binary';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';

const bytes = p.converted(p.string, toBytes);
const isRaw = p.optional(p.bool, false);

const ALGORITHMS = /^(?:md5|sha1|sha(?:3-)?(?:224|256|384|512))$/;

function algorithm(name: string): string {
  if (!ALGORITHMS.test(name.toLowerCase()))
    throw new NotEvaluated(`the hash algorithm ${name} is not supported`);
  return name.toLowerCase();
}

function printDigest(digest: Buffer, raw: boolean): string {
  return raw ? fromBytes(digest) : digest.toString('hex');
}

/** `hash($name, $text)`. */
export function hashText(name: string, text: string, raw = false): string {
  if (name.toLowerCase() !== 'crc32b')
    return printDigest(createHash(algorithm(name)).update(toBytes(text)).digest(), raw);
  const digest = Buffer.alloc(4);
  digest.writeUInt32BE(crc32(toBytes(text)));
  return printDigest(digest, raw);
}

/** `zlib.crc32` is missing from the first releases of Node 20. */
function crc32(data: Buffer): number {
  let remainder = -1;
  for (const byte of data) {
    remainder ^= byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  }
  return ~remainder >>> 0;
}

function isStrictBase64(text: string): boolean {
  const [, data, padding = ''] = /^([A-Za-z\d+/]*)(={0,2})$/.exec(text.replace(/[ \t\r\n]/g, '')) ?? [];
  return data !== undefined && data.length % 4 !== 1 && (padding === '' || (data + padding).length % 4 === 0);
}

export const encodingFunctions: readonly FunctionEntry[] = [
  define('base64_encode', { string: bytes }, ({ string }) => string.toString('base64')),
  define('base64_decode', { string: p.string, strict: p.optional(p.bool, false) }, ({ string, strict }) => {
    if (strict && !isStrictBase64(string)) return false;
    return fromBytes(Buffer.from(string.replace(/[^A-Za-z\d+/]/g, ''), 'base64'));
  }),
  define('bin2hex', { string: bytes }, ({ string }) => string.toString('hex')),
  define('hex2bin', { string: p.string }, ({ string }, call) => {
    const isEven = byteLength(string) % 2 === 0;
    if (isEven && !/[^\da-f]/i.test(string)) return fromBytes(Buffer.from(string, 'hex'));
    call.warn(
      isEven
        ? 'Input string must be hexadecimal string'
        : 'Hexadecimal input string must have an even length',
    );
    return false;
  }),
  byteFunction('addslashes', (text) => text.replace(/['"\\]/g, '\\$&').replaceAll('\0', '\\0')),
  byteFunction('stripslashes', (text) =>
    text.replace(/\\(.?)/gs, (_, next: string) => (next === '0' ? '\0' : next)),
  ),
  byteFunction('str_rot13', (text) =>
    text.replace(/[a-zA-Z]/g, (letter) =>
      String.fromCharCode(letter.charCodeAt(0) + (/[a-m]/i.test(letter) ? 13 : -13)),
    ),
  ),
  ...['md5', 'sha1'].map((name) =>
    define(name, { string: p.string, binary: isRaw }, ({ string, binary }) => hashText(name, string, binary)),
  ),
  define('crc32', { string: bytes }, ({ string }) => BigInt(crc32(string))),
  define(
    'hash',
    { algo: p.string, data: p.string, binary: isRaw, options: p.omittable(p.array) },
    ({ algo, data, binary }) => hashText(algo, data, binary),
  ),
  define(
    'hash_hmac',
    { algo: p.string, data: bytes, key: bytes, binary: isRaw },
    ({ algo, data, key, binary }) =>
      printDigest(createHmac(algorithm(algo), key).update(data).digest(), binary),
  ),
];
