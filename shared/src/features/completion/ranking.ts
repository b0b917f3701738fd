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

/**
 * The names that best match what was typed. An exact match comes first and a scattered one last. In between the
 * order of the lists counts most, since `App` starts both `App\Order` and the short name of `AppExtension`.
 */
export function bestMatches(typed: string, lists: NameLists): { names: string[]; isIncomplete: boolean } {
  const wanted = typed.toLowerCase().replace(/^\\/, '');
  const ranked = lists.map((names) => {
    const ranks = Array.from({ length: 5 }, (): string[] => []);
    lowerCased(names).forEach((name, index) => {
      const equals = ranks[rankOf(wanted, name) ?? -1];
      if (equals && equals.length <= MAX_MATCHES) equals.push(names[index] ?? name);
    });
    return ranks;
  });
  const inOrder = [[0], [1, 2, 3], [4]].flatMap((together) =>
    ranked.flatMap((ranks) => together.flatMap((rank) => ranks[rank] ?? [])),
  );
  const names = [...new Set(inOrder)];
  return { names: names.slice(0, MAX_MATCHES), isIncomplete: names.length > MAX_MATCHES };
}
