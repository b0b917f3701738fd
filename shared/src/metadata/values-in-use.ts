import { derived, derivedByKey } from '../incremental/derived';
import type { OptionId } from './catalogue/option';
import { asText, asTexts } from './declared-values';
import type { Project } from '../project/project';
import { stableList } from '../project/stable-list';
import { mappingsOf } from './mappings';

/** How often each value is used. */
export type Counts = ReadonlyMap<string, number>;

/** Typing a value recounts one batch of files, not the project. */
const BATCH_SIZE = 128;

function sum(entries: readonly (readonly [string, number])[]): Counts {
  const counts = new Map<string, number>();
  for (const [value, count] of entries) counts.set(value, (counts.get(value) ?? 0) + count);
  return counts;
}

interface Counter {
  readonly counts: (project: Project) => Counts;
  /** A file's share of the count, with a value once for each use. */
  readonly valuesIn: (project: Project, path: string) => readonly string[];
  /** It reads no further than the first batch that has the value. */
  readonly has: (project: Project, value: string) => boolean;
}

/** Counts the values of some options. A file that sets one of them has one of the words, in whichever spelling. */
function counter(options: readonly OptionId[], words: readonly string[]): Counter {
  const valuesIn = stableList((project: Project, path) =>
    mappingsOf(project, path)
      .flatMap((mapping) => [mapping, ...mapping.members])
      .flatMap((holder) => holder.declarations)
      .filter(({ option, name }) => options.includes(option) && name.path === path)
      .flatMap(({ value }) => asText(value) ?? asTexts(value))
      .filter(Boolean),
  );
  const paths = stableList((project: Project) => [
    ...new Set(words.flatMap((word) => project.filesMentioning(word))),
  ]);
  const batchFrom = derivedByKey((project: Project, start) => {
    const batch = paths(project).slice(Number(start), Number(start) + BATCH_SIZE);
    return sum(batch.flatMap((path) => valuesIn(project, path)).map((value) => [value, 1]));
  });
  const starts = (project: Project): string[] =>
    Array.from({ length: Math.ceil(paths(project).length / BATCH_SIZE) }, (_, i) => String(i * BATCH_SIZE));
  return {
    valuesIn,
    counts: derived((project: Project) =>
      sum(starts(project).flatMap((start) => [...batchFrom(project, start)])),
    ),
    has: (project, value) => starts(project).some((start) => batchFrom(project, start).has(value)),
  };
}

const groups = counter(['groups', 'discriminatorGroups'], ['Groups', 'groups']);

export const groupsInUse = groups.counts;

export const groupsUsedIn = groups.valuesIn;

export const isGroupInUse = groups.has;

export const versionsInUse = counter(['since', 'until'], ['Since', 'Until', '_version', '-version']).counts;
