import { derived } from '../../incremental/derived';

/** More would not be read, and would slow every keystroke down. */
const MAX_MATCHES = 100;

export type NameLists = readonly (readonly string[])[];

const lowerCased = derived((names: readonly string[]) => names.map((name) => name.toLowerCase()));

function isSubsequence(typed: string, name: string): boolean {
  let next = 0;
  for (let i = 0; i < typed.length; i++) {
    next = name.indexOf(typed.charAt(i), next) + 1;
    if (next === 0) return false;
  }
  return true;
}

/** Lower is better: the last part itself, its start, the whole name's start, anywhere, scattered. */
function rankOf(typed: string, name: string): number | undefined {
  if (!name.includes(typed)) return isSubsequence(typed, name) ? 4 : undefined;
  const last = name.lastIndexOf('\\') + 1;
  if (name.startsWith(typed, last)) return name.length - last === typed.length ? 0 : 1;
  return name.startsWith(typed) ? 2 : 3;
}

/** The names that best match what was typed. Among equals, those of an earlier list come first. */
export function bestMatches(typed: string, lists: NameLists): { names: string[]; isIncomplete: boolean } {
  const wanted = typed.toLowerCase().replace(/^\\/, '');
  const ranks = Array.from({ length: 5 }, () => new Set<string>());
  for (const names of lists) {
    lowerCased(names).forEach((name, index) => {
      const rank = rankOf(wanted, name);
      const equals = rank === undefined ? undefined : ranks[rank];
      if (equals && equals.size <= MAX_MATCHES) equals.add(names[index] ?? name);
    });
  }
  const names = ranks.flatMap((equals) => [...equals]);
  return { names: names.slice(0, MAX_MATCHES), isIncomplete: names.length > MAX_MATCHES };
}
