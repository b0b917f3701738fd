import { filesPassingGroups, groupsPassedIn } from '../../calls/group-names';
import { derived } from '../../incremental/derived';
import { remembering } from '../../incremental/memoized';
import { DEFAULT_GROUP } from '../../metadata/groups';
import { groupsInUse, groupsUsedIn, isGroupInUse } from '../../metadata/values-in-use';
import { mayMention } from '../../project/files/mentions';
import type { Project } from '../../project/project';
import { projectFact } from '../../setup/project-fact';
import { isTestCode } from '../../setup/test-code';
import { NONE } from '../../text/lists';
import type { MappedString } from '../../text/mapped-string';
import { entriesOf } from '../../text/value-node';
import { placeOf, replaceInString } from '../fixes/replace';
import type { CheckedFile, Finding, Rule } from '../rule';
import { declarationsOf } from '../subjects/declarations';
import { mayBeAnotherName, isSlip, lacksInnerWord } from './group-slips';

/** From so many properties on, a group's spelling is the right one. */
const ESTABLISHED = 3;
const FILES_IN_A_GLANCE = 20;

const mayBeAboutGroups = mayMention('group');

export const groupNearMiss: Rule = {
  code: 'group-near-miss',
  severity: 'warning',
  what: 'A group that looks like a typo of another: code asks for it and no property has it, or one property has it and nothing else names it.',
  why: 'JMS compares groups exactly, `Default` included, and leaves the properties out without a word. A group that is in no mapping and resembles none is not reported, since many projects pass such groups on purpose. A plural, another short word as in `get_user` and `set_user`, or a name that other code mentions, may be meant, and is information.',
  example: {
    language: 'php',
    wrong: "SerializationContext::create()->setGroups(['Defualt']);",
    right: "SerializationContext::create()->setGroups(['Default']);",
  },
  check: (file) =>
    mayBeAboutGroups(file.project, file.path) &&
    file.text.includes('roup') &&
    !isTestCode(file.project, file.path)
      ? [...inCalls(file), ...inMappings(file)]
      : NONE,
};

/** By group, how many places ask for it. */
const requestedGroups = projectFact((project: Project) => {
  const counts = new Map<string, number>();
  for (const path of filesPassingGroups(project))
    for (const { text } of groupsPassedIn(project, path)) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
});

/** Where a group may be named in ways that are not followed, such as routes, listeners and Hateoas's exclusions. */
const filesAboutGroups = derived((project: Project) =>
  project.filesMentioning('roup').filter((path) => !isTestCode(project, path)),
);

function naming(project: Project, group: string): (path: string) => boolean {
  const word = new RegExp(String.raw`(?<![\w:.$-])${group.replace(/\W/g, '\\$&')}(?![\w:.-])`);
  return (path) => word.test(project.files.text(path) ?? '');
}

function filesNaming(project: Project, group: string): string[] {
  return filesAboutGroups(project).filter(naming(project, group));
}

/** A glance that clears most groups. Counting their uses takes every mapping of the project. */
function isPlainlyInUse({ project, path }: CheckedFile, group: string): boolean {
  // Asked while the file's mappings are at hand, this also spares a later count reading them again.
  const own = groupsUsedIn(project, path);
  if (group === DEFAULT_GROUP || own.indexOf(group) !== own.lastIndexOf(group)) return true;
  const names = naming(project, group);
  return filesAboutGroups(project)
    .slice(0, FILES_IN_A_GLANCE)
    .some((other) => other !== path && names(other));
}

/** Of two names that match nothing, the mapped one is the slip only where more places ask for the other. */
function isMappingWrong(project: Project, mapped: string, requested: string): boolean {
  const requests = requestedGroups(project);
  return (
    groupsInUse(project).get(mapped) === 1 && !requests.has(mapped) && (requests.get(requested) ?? 0) > 1
  );
}

function isComputed({ segments }: MappedString): boolean {
  return segments[0]?.quoting === 'computed';
}

function* inCalls({ project, path }: CheckedFile): Iterable<Finding> {
  const passed = path.endsWith('.php') ? groupsPassedIn(project, path) : NONE;
  for (const string of passed) {
    const { text } = string;
    if (text === DEFAULT_GROUP || isGroupInUse(project, text)) continue;
    // A constant of this file is reported where it is written out.
    if (isComputed(string) && passed.some((other) => other.text === text && !isComputed(other))) continue;
    const meant = [DEFAULT_GROUP, ...groupsInUse(project).keys()].find((group) => isSlip(text, group));
    if (meant === undefined || (meant !== DEFAULT_GROUP && isMappingWrong(project, meant, text))) continue;
    const quoted = [`'${text}'`, `"${text}"`];
    const isKnownElsewhere = filesNaming(project, text).some(
      (other) =>
        !filesPassingGroups(project).includes(other) &&
        quoted.some((each) => project.files.text(other)?.includes(each)),
    );
    yield {
      location: placeOf({ path, string }),
      message: `No property is in the group "${text}", so it selects nothing. Did you mean "${meant}"?`,
      severity:
        mayBeAnotherName(text, meant) || (isKnownElsewhere && meant !== DEFAULT_GROUP) ? 'info' : 'warning',
      fixes: () => replaceInString({ path, string }, undefined, meant),
    };
  }
}

function* inMappings(file: CheckedFile): Iterable<Finding> {
  const { project, path } = file;
  const isCleared = remembering((group: string) => isPlainlyInUse(file, group));
  for (const { declaration, owner, holder } of declarationsOf(file, 'groups')) {
    const own = holder?.property?.groups ?? NONE;
    for (const { value } of own.length > 0 ? entriesOf(declaration.value) : NONE) {
      if (value.kind !== 'string' || isCleared(value.string.text)) continue;
      const { string } = value;
      const neighbours = (): string[] =>
        owner.metadata?.properties.flatMap(({ groups }) => groups ?? []) ?? [];
      const meant = meantByMapping(project, string.text, neighbours);
      if (
        meant === undefined ||
        own.includes(meant) ||
        filesNaming(project, string.text).some((other) => other !== path)
      )
        continue;
      yield {
        location: placeOf({ path, string }),
        message: `Nothing asks for the group "${string.text}", and no other property has it. Did you mean "${meant}"?`,
        severity: mayBeAnotherName(string.text, meant) ? 'info' : 'warning',
        fixes: () => replaceInString({ path, string }, undefined, meant),
      };
    }
  }
}

function meantByMapping(
  project: Project,
  group: string,
  neighbours: () => readonly string[],
): string | undefined {
  const mapped = groupsInUse(project);
  if (mapped.get(group) !== 1) return undefined;
  const requested = requestedGroups(project);
  if (requested.has(group)) return undefined;
  const isRight = (other: string): boolean =>
    requested.has(other)
      ? other === DEFAULT_GROUP || mapped.has(other) || isMappingWrong(project, group, other)
      : (mapped.get(other) ?? 0) >= ESTABLISHED;
  return (
    [...requested.keys(), ...mapped.keys()].find((other) => isSlip(group, other) && isRight(other)) ??
    neighbours().find((other) => requested.has(other) && lacksInnerWord(group, other))
  );
}
