// A Bloom filter of a text's runs of four characters, whatever their case and the kind of white space. A project is
// searched for dozens of words, and with this only the few files that may have one are looked through.

const BITS = 12;
const RUN = 4;
const SPACE = 32;

export type Fingerprint = Int32Array;

/** `run` holds the last four characters, one to a byte. */
function extended(run: number, code: number): number {
  return (run << 8) | ((code | 32) & 255);
}

function bitOf(run: number): number {
  return Math.imul(run, 0x9e3779b1) >>> (32 - BITS);
}

const WORDS = 2 ** BITS / 32;
/** A buffer for each would cost more than filling it does. */
const PER_BUFFER = 64;

let buffer = new Int32Array(0);
let usedWords = 0;

function emptyFingerprint(): Fingerprint {
  if (usedWords === buffer.length) [buffer, usedWords] = [new Int32Array(WORDS * PER_BUFFER), 0];
  return buffer.subarray(usedWords, (usedWords += WORDS));
}

/** Bytes are read twice as fast as a string's characters. Most texts fit. */
const lowBytes = Buffer.allocUnsafeSlow(2 ** 16);

export function fingerprintOf(text: string): Fingerprint {
  const fits = text.length <= lowBytes.length;
  return fingerprintOfBytes(
    fits ? lowBytes.subarray(0, lowBytes.write(text, 'latin1')) : Buffer.from(text, 'latin1'),
  );
}

/** For an encoding in which the ASCII characters are single bytes. */
export function fingerprintOfBytes(bytes: Uint8Array): Fingerprint {
  const bits = emptyFingerprint();
  for (let at = 0, run = 0; at < bytes.length; at++) {
    const code = bytes[at] ?? 0;
    if (code <= SPACE && (run & 255) === SPACE) continue;
    run = extended(run, Math.max(code, SPACE));
    const bit = bitOf(run);
    bits[bit >> 5] = (bits[bit >> 5] ?? 0) | (1 << bit);
  }
  return bits;
}

/** The bits that each text with the word in it has, in any case. */
export function bitsOf(word: string): readonly number[] {
  const wanted: number[] = [];
  // Beyond ASCII, the two cases of a letter differ in other ways, and the lower case of İ starts with an i.
  for (const piece of word.replace(/[\0- ]+/g, ' ').split(/i?[^\0-\x7f]/)) {
    for (let at = 0, run = 0; at < piece.length; at++) {
      run = extended(run, piece.charCodeAt(at));
      if (at >= RUN - 1) wanted.push(bitOf(run));
    }
  }
  return wanted;
}

/** True for each text with the word of these bits in it, and for few others. */
export function hasBits(fingerprint: Fingerprint, bits: readonly number[]): boolean {
  // From the end, since the words of a project share their beginnings.
  for (let at = bits.length - 1; at >= 0; at--) {
    const bit = bits[at] ?? 0;
    if (((fingerprint[bit >> 5] ?? 0) & (1 << bit)) === 0) return false;
  }
  return true;
}

export function hasAny(fingerprint: Fingerprint, words: readonly (readonly number[])[]): boolean {
  for (const bits of words) if (hasBits(fingerprint, bits)) return true;
  return false;
}
