import { nearest } from '../../text/suggest';

/** `"a", "b" or "c"` */
export function alternatives(words: readonly string[]): string {
  const quoted = words.map((word) => `"${word}"`);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}` : quoted.join('');
}

/** Like `nearest`, but first tries the same name in another case style, such as `bank_account` for `bankAccount`. */
export function nearestName(word: string, candidates: readonly string[]): string | undefined {
  const fold = (name: string): string => name.replace(/[-_$\s]/g, '').toLowerCase();
  return candidates.find((name) => name !== word && fold(name) === fold(word)) ?? nearest(word, candidates);
}
