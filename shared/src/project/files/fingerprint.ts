// A Bloom filter of a text's runs of four characters, whatever their case. A project is searched for dozens of
// words, and with this only the few files that may have one are looked through.

const BITS = 12;
const RUN = 4;

export type Fingerprint = Int32Array;

/** `run` holds the last four characters, one to a byte. */
function extended(run: number, code: number): number {
  return (run << 8) | ((code | 32) & 255);
}

function bitOf(run: number): number {
  return Math.imul(run, 0x9e3779b1) >>> (32 - BITS);
}

export function fingerprintOf(text: string): Fingerprint {
  const bits = new Int32Array(2 ** BITS / 32);
  for (let at = 0, run = 0; at < text.length; at++) {
    run = extended(run, text.charCodeAt(at));
    const bit = bitOf(run);
    bits[bit >> 5] = (bits[bit >> 5] ?? 0) | (1 << bit);
  }
  return bits;
}

/** A test that is true for each text with the word in it, in any case, and for few others. */
export function mayContain(word: string): (fingerprint: Fingerprint) => boolean {
  const wanted: number[] = [];
  // Beyond ASCII, the two cases of a letter differ in other ways, and the lower case of İ starts with an i.
  for (const piece of word.split(/i?[^\0-\x7f]/)) {
    for (let at = 0, run = 0; at < piece.length; at++) {
      run = extended(run, piece.charCodeAt(at));
      if (at >= RUN - 1) wanted.push(bitOf(run));
    }
  }
  return (bits) => {
    for (const bit of wanted) if (((bits[bit >> 5] ?? 0) & (1 << bit)) === 0) return false;
    return true;
  };
}
