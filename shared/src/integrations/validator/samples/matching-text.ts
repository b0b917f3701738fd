/** Spells out texts that a regular expression is likely to match. The caller checks them. */
import { tryEvaluating } from '../../../runtime/errors';
import { splitPattern } from '../../../runtime/regex/pattern';
import { tokensOf, translatePattern } from '../../../runtime/regex/translate';

const ALPHABET = [
  ...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890-_ .,:;/+*#@!?$%&=()[]{}<>|\\^~"\'',
];
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,(\d*))?\})/;
const LOOK_AROUND = /^\(\?<?[=!]/;
/** How often an open repetition is made, so that one of the texts also suits a `Length`. */
const REPETITIONS = [4, 1, 8, 2, 12, 24];
/** For patterns that only forbid something, or that demand kinds of characters by looking ahead. */
const COMMON = ['example', 'Example-secret-42!', 'Secret42!', 'Secret42', '42'];
const MAX_LENGTH = 1000;

function characterFor(token: string): string {
  if (/^[^\\[.^$]$/u.test(token)) return token;
  const source = tryEvaluating(() => translatePattern(token, 'u').source);
  try {
    const pattern = new RegExp(`^(?:${source})$`, 'u');
    return ALPHABET.find((character) => pattern.test(character)) ?? '';
  } catch {
    return '';
  }
}

function countFor([, sign, min = '0', comma, max]: RegExpExecArray, repetitions: number): number {
  if (sign) return sign === '?' ? 0 : repetitions;
  return Math.min(Math.max(Number(min), comma ? repetitions : 0), Number(max || MAX_LENGTH));
}

/** The first branch of each group. */
function spell(tokens: readonly string[], repetitions: number): string {
  const top = { pieces: [''], isSilent: false, isPastFirstBranch: false };
  const groups = [top];
  for (const token of tokens) {
    const group = groups.at(-1) ?? top;
    const quantifier = QUANTIFIER.exec(token);
    if (token.startsWith('(')) {
      groups.push({
        pieces: [],
        isSilent: LOOK_AROUND.test(token) || group.isPastFirstBranch,
        isPastFirstBranch: false,
      });
    } else if (token === ')') {
      groups.pop();
      groups.at(-1)?.pieces.push(group.isSilent ? '' : group.pieces.join(''));
    } else if (token === '|' || group.isPastFirstBranch) group.isPastFirstBranch = true;
    else if (!quantifier) group.pieces.push(characterFor(token));
    else
      group.pieces.push(
        (group.pieces.pop() ?? '').repeat(countFor(quantifier, repetitions)).slice(0, MAX_LENGTH),
      );
  }
  return top.pieces.join('');
}

/** `pattern` has its delimiters. */
export function textsMatching(pattern: string): string[] {
  const { body, modifiers } = splitPattern(pattern.trimStart());
  const tokens = tokensOf(body.replace(/^\(\?[imsx]+\)/, ''), modifiers);
  return [...new Set([...REPETITIONS.map((repetitions) => spell(tokens, repetitions)), ...COMMON])].filter(
    Boolean,
  );
}
