/** Names that do not depend on the order in which definitions were met, and suit TypeScript and OpenAPI alike. */
import type { Draft } from './drafts';

type Named = Pick<Draft, 'className' | 'prefix' | 'labels'> & { readonly id: string };

/** Letters lose their accents, and those of other scripts become their code points. */
function ascii(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d]+/gu, '_')
    .replace(/\W/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`);
}

/** A capital keeps it clear of TypeScript's keywords. */
export function typeName(text: string): string {
  return ascii(text)
    .replace(/^[a-z]/, (letter) => letter.toUpperCase())
    .replace(/^(?=\d|$)/, '_');
}

function checksum(text: string): string {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + (character.codePointAt(0) ?? 0)) >>> 0;
  return hash.toString(36);
}

/** For each list, the first of its candidates that no other list needs; its last one is its own. */
function distinct(candidates: readonly (readonly string[])[]): string[] {
  const remaining = candidates.map((list) => [...list]);
  for (let isSettled = false; !isSettled;) {
    const byName = new Map<string | undefined, string[][]>();
    for (const list of remaining) byName.set(list[0], [...(byName.get(list[0]) ?? []), list]);
    const clashing = [...byName.values()]
      .filter(({ length }) => length > 1)
      .map((lists) => lists.filter(({ length }) => length > 1));
    isSettled = clashing.every(({ length }) => length === 0);
    for (const list of clashing.flat()) list.shift();
  }
  return remaining.map(([name = '']) => name);
}

/** The short name, then with more and more of its namespace. */
function classCandidates(className: string): string[] {
  const parts = className.split('\\');
  const names = parts.map((_, index) =>
    parts
      .slice(-1 - index)
      .map(typeName)
      .join(''),
  );
  return [...names, `${names[0]}_${checksum(className)}`];
}

function shortest(texts: readonly string[]): string {
  return texts.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1))[0] ?? '';
}

/** A name for each group of equal drafts. */
export function namesOf(groups: readonly (readonly Named[])[]): string[] {
  const classNames = [...new Set(groups.flat().map(({ className }) => className))];
  const bases = new Map(
    distinct(classNames.map(classCandidates)).map((name, index) => [classNames[index], name]),
  );
  return distinct(
    groups.map((group) => {
      const names = (group[0]?.labels ?? []).map((_, level) =>
        shortest(
          group.map(({ className, prefix = '', labels }) =>
            [prefix + bases.get(className), ...(labels[level] ?? []).map(ascii)].join('_'),
          ),
        ),
      );
      return [...names, `${names.at(-1)}_${checksum(shortest(group.map(({ id }) => id)))}`];
    }),
  );
}
