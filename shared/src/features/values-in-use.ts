import { derivedByKey } from '../incremental/derived';
import { mappingsIn } from '../metadata/mappings';
import { asText } from '../metadata/declared-values';
import type { Project } from '../project/project';
import { entriesOf } from '../text/value-node';

type Kind = 'group' | 'version';

const optionsOf: Record<Kind, readonly string[]> = {
  group: ['groups', 'discriminatorGroups'],
  version: ['since', 'until'],
};

/** A file that sets one of those options has one of these words, in whichever spelling. */
const wordsOf: Record<Kind, readonly string[]> = {
  group: ['Groups', 'groups'],
  version: ['Since', 'Until', '_version', '-version'],
};

function valuesPerFile(kind: Kind): (project: Project, path: string) => readonly string[] {
  return derivedByKey((project: Project, path) =>
    mappingsIn(project, path)
      .classes.flatMap((mapping) => [mapping, ...mapping.members])
      .flatMap((holder) => holder.declarations)
      .filter(({ option, name }) => optionsOf[kind].includes(option) && name.path === path)
      .flatMap(({ value }) =>
        value.kind === 'array' ? entriesOf(value).map((entry) => entry.value) : [value],
      )
      .flatMap((value) => asText(value) || []),
  );
}

const valuesIn = { group: valuesPerFile('group'), version: valuesPerFile('version') };

/** The groups or versions of the project's mappings, and how often each is used. */
export function valuesInUse(project: Project, kind: Kind): Map<string, number> {
  const counts = new Map<string, number>();
  for (const path of new Set(wordsOf[kind].flatMap((word) => project.filesMentioning(word)))) {
    for (const value of valuesIn[kind](project, path)) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return counts;
}
