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

/** Counts the values of some options. A file that sets one of them has one of the words, in whichever spelling. */
function counter(options: readonly OptionId[], words: readonly string[]): (project: Project) => Counts {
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
  return derived((project: Project) => {
    const starts = Array.from(
      { length: Math.ceil(paths(project).length / BATCH_SIZE) },
      (_, i) => i * BATCH_SIZE,
    );
    return sum(starts.flatMap((start) => [...batchFrom(project, String(start))]));
  });
}

export const groupsInUse = counter(['groups', 'discriminatorGroups'], ['Groups', 'groups']);

export const versionsInUse = counter(['since', 'until'], ['Since', 'Until', '_version', '-version']);
