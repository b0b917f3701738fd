import { distance } from 'fastest-levenshtein';

/** In shorter names, one letter makes another word, as in `read` and `head`. */
const SHORTEST_WITH_SLIP = 5;

function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u);
}

/** The same but for case and separators, or for one letter that is dropped, added, replaced or swapped. */
export function isSlip(written: string, meant: string): boolean {
  if (written === meant || Math.abs(written.length - meant.length) > 2) return false;
  const [a, b] = [wordsOf(written).join(''), wordsOf(meant).join('')];
  if (a === b) return true;
  if (Math.max(a.length, b.length) < SHORTEST_WITH_SLIP || a.replace(/\d/g, '') === b.replace(/\d/g, ''))
    return false;
  const at = Array.from(a).findIndex((letter, index) => letter !== b[index]);
  const swapped = a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2);
  if (distance(a, b) !== 1 && swapped !== b) return false;
  // `plan_a` and `plan_b` are two of a series.
  const others = wordsOf(meant);
  return !wordsOf(written).some((word) => word.length < 3 && !others.includes(word));
}

/** One slip also lies between `get_user` and `set_user`, or `item` and `items`, which may both be meant. */
export function mayBeAnotherName(a: string, b: string): boolean {
  const others = wordsOf(b);
  const isOtherWord = (word: string, index: number): boolean =>
    word.length < SHORTEST_WITH_SLIP &&
    word.length === others[index]?.length &&
    distance(word, others[index]) === 1;
  return wordsOf(a).some(isOtherWord) || differsInNumber(a, b);
}

function differsInNumber(a: string, b: string): boolean {
  const singular = (name: string): string =>
    wordsOf(name)
      .map((word) => word.replace(/s$/, ''))
      .join();
  return wordsOf(a).join() !== wordsOf(b).join() && singular(a) === singular(b);
}

/** As `harvest-weights` is to `harvest-crate-weights`: a word in the middle is lost. */
export function lacksInnerWord(written: string, meant: string): boolean {
  const words = wordsOf(meant);
  const joined = wordsOf(written).join();
  return words.some(
    (_, index) => index > 0 && index < words.length - 1 && words.toSpliced(index, 1).join() === joined,
  );
}
