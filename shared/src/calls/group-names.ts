import { derivedByKey } from '../incremental/derived';
import { shortName } from '../php/names';
import type { Project } from '../project/project';
import { stableList } from '../project/stable-list';
import { compact } from '../text/lists';
import { type MappedString, mappedString } from '../text/mapped-string';
import { applicationSubtypes } from './classes';
import { emptyFrame } from './reader';
import { survey } from './survey';
import { leavesOf, type Text } from './values/value';
import { viewAnnotationOn } from './view-annotation';

const SETS_GROUPS = /(?:setGroups|addGroups?|setExclusionStrategyGroups)\s*\(|setAttribute\(\s*['"]groups/;

const contexts = survey({
  words: ['setGroups', 'addGroup', 'setExclusionStrategyGroups', 'serializerGroups', "setAttribute('groups"],
  hasCall: (_, __, code) => SETS_GROUPS.test(code),
  openCall: /(?:setGroups|addGroups?|setExclusionStrategyGroups)\s*\([^;)]*(?:\$|static::)/,
});

function annotatedGroups(project: Project, path: string): Text[] {
  if (!project.files.text(path)?.includes('serializerGroups')) return [];
  return project.classes.declaredIn(path).flatMap((info) => {
    const { summary } = info;
    const frame = emptyFrame(project, summary.file);
    return [summary, ...summary.methods]
      .flatMap((declared) => viewAnnotationOn(frame, declared, summary, info) ?? [])
      .flatMap(({ groups }) => leavesOf(groups).filter((leaf) => leaf.kind === 'text'));
  });
}

/** The strings, of any file, that the code of one file gives to a context or a view as groups. */
const groupsPassedBy = derivedByKey((project: Project, path): readonly Text[] =>
  compact([
    ...new Set([
      ...annotatedGroups(project, path),
      ...contexts.readingsIn(project, path).flatMap(({ groups }) => groups),
    ]),
  ]),
);

/** The other files whose code may take groups from a class of this one. */
const readersOf = stableList((project: Project, path) => {
  const classes = project.classes
    .declaredIn(path)
    .filter(({ summary }) => summary.constants.length > 0 || /group/i.test(summary.file.text));
  if (classes.length === 0) return [];
  const heirs = new Set(
    classes.flatMap(({ name }) => applicationSubtypes(project, name)).map(({ summary }) => summary.file.path),
  );
  const names = classes.map(({ name }) => shortName(name));
  return contexts
    .files(project)
    .filter(
      (other) =>
        other !== path &&
        (heirs.has(other) || names.some((name) => project.files.text(other)?.includes(name))),
    );
});

function placedIn(path: string, texts: readonly Text[]): MappedString[] {
  const strings = texts.flatMap(({ string, via, ...text }) => [
    ...(text.path === path ? [string] : []),
    ...(via?.path === path ? [mappedString(string.text, via, 'computed')] : []),
  ]);
  return [
    ...new Map(
      strings.map((string) => [`${string.segments[0]?.start ?? 0} ${string.text}`, string]),
    ).values(),
  ];
}

/** The group names that a file's own code passes: written out, or computed where it names a constant. */
export function groupsPassedIn(project: Project, path: string): MappedString[] {
  return placedIn(path, groupsPassedBy(project, path));
}

/** Like `groupsPassedIn`, with the strings of this file that other files pass, such as its constants. */
export function groupNamesIn(project: Project, path: string): MappedString[] {
  return placedIn(
    path,
    [path, ...readersOf(project, path)].flatMap((each) => groupsPassedBy(project, each)),
  );
}

/** The application's files whose code may pass groups. */
export const filesPassingGroups = contexts.files;
