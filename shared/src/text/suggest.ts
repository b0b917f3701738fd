import { distance } from 'fastest-levenshtein';

/** The candidate that a word most likely misspells, if one is close enough to offer. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const folded = word.toLowerCase();
  // A long namespace makes two short class names no more alike.
  const ownLength = word.length - word.lastIndexOf('\\') - 1;
  let limit = Math.min(3, Math.max(1, Math.ceil(ownLength / 3)));
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(folded, candidate.toLowerCase());
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** A sentence to append to a message; empty without a suggestion. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`;
}
