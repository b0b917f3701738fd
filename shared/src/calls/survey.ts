import { remembering } from '../incremental/memoized';
import type { ClassInfo } from '../php/class-info';
import { shortName } from '../php/names';
import type { Project } from '../project/project';
import { stableList } from '../project/stable-list';
import { projectFact } from '../setup/project-fact';
import { applicationFiles } from '../setup/test-code';
import { applyEdits } from '../text/edit';
import { matchFrom } from '../text/match';
import { withAncestorsAndTraits, applicationSubtypes } from './classes';
import type { Method, Reading } from './frame';
import { readMethod, readScript } from './reader';

/** How many methods may stand between the code that names a value and the call that takes it. */
const MAX_WRAPPERS_IN_A_ROW = 3;
/** Each class whose users are looked for costs a search through all files. */
const MAX_SEARCHES = 40;
/** A client with hundreds of methods calls its wrapper in the same way in all of them. */
const MAX_READINGS_IN_VAIN = 6;

const NO_PARAMETERS = /\s*\(\s*\)/y;
const CALL = /(?:>|::)([\w\x80-\uffff]+)\(/g;

/** What to look for. Parsing is slow, so the text decides which methods are read. */
export interface Topic {
  /** A file with a call has one of these. */
  readonly words: readonly string[];
  readonly hasCall: (project: Project, path: string, code: string) => boolean;
  /** Matches a call whose value may come from a caller or a subclass. */
  readonly openCall: RegExp;
  /** Whether a reading found a value. With it, a class's further callers of wrappers are skipped after several in vain. */
  readonly isFruitful?: (reading: Reading) => boolean;
  /** By default, yes. */
  readonly followsSerializer?: (project: Project) => boolean;
}

export interface Survey {
  /** Reads the methods of a file that make such a call, themselves or through the project's other methods. */
  readonly readingsIn: (project: Project, path: string) => Reading[];
  /** The application's files that have such methods. */
  readonly files: (project: Project) => readonly string[];
}

function bodyOf({ summary: { body }, source }: Method): string {
  return body ? source.file.text.slice(body.start, body.end) : '';
}

/** Without reading the signature. */
function hasParameters({ summary, source }: Method): boolean {
  return !matchFrom(NO_PARAMETERS, source.file.text, summary.nameSpan.end);
}

function callsAny(code: string, names: readonly string[]): boolean {
  if (names.length === 0) return false;
  if (names.includes('__construct') && code.includes('new ')) return true;
  // One pass, since a client's wrappers may be hundreds.
  for (const [, name = ''] of code.matchAll(CALL)) if (names.includes(name)) return true;
  return false;
}

function withSubtypes(project: Project, info: ClassInfo): ClassInfo[] {
  return [info, ...(info.summary.final ? [] : applicationSubtypes(project, info.name))];
}

export function survey({ words, hasCall, openCall, isFruitful, followsSerializer }: Topic): Survey {
  /** The methods of a file that hand a value on, as `Class::method`; `path` may be followed by wrappers' names. */
  const wrappersIn = stableList((project: Project, key) => {
    const [path = '', ...names] = key.split('\0');
    if (names.length === 0 && !openCall.test(project.files.text(path) ?? '')) return [];
    return project.classes
      .declaredIn(path)
      .flatMap((info) =>
        info.ownMethods
          .filter((method) =>
            names.length > 0
              ? hasParameters(method) && callsAny(bodyOf(method), names)
              : openCall.test(bodyOf(method)) && hasCall(project, path, bodyOf(method)),
          )
          .map(({ name, summary }) => `${info.name}::${name}::${summary.visibility}`),
      );
  });

  /** By path, the names of the wrappers that its code may call. */
  const wrapperNames = projectFact((project): Map<string, string[]> => {
    const byPath = new Map<string, Set<string>>();
    const searched = new Set<string>();
    let wrappers = applicationFiles(project, ...words).flatMap((path) => wrappersIn(project, path));
    for (let round = 0; round < MAX_WRAPPERS_IN_A_ROW && wrappers.length > 0; round++) {
      const changed = new Set<string>();
      // A client may have hundreds of wrappers.
      const usersOfPublic = remembering((className: string) => usersOf(project, className, true, searched));
      const usersOfHidden = remembering((className: string) => usersOf(project, className, false, searched));
      for (const [className = '', name = '', visibility] of wrappers.map((each) => each.split('::'))) {
        for (const path of (visibility === 'public' ? usersOfPublic : usersOfHidden)(className)) {
          let names = byPath.get(path);
          if (!names) byPath.set(path, (names = new Set()));
          if (names.has(name)) continue;
          names.add(name);
          changed.add(path);
        }
      }
      wrappers = [...changed].flatMap((path) =>
        wrappersIn(project, [path, ...(byPath.get(path) ?? [])].join('\0')),
      );
    }
    return new Map(Array.from(byPath, ([path, names]) => [path, [...names]]));
  });

  const readingsIn = (project: Project, path: string): Reading[] => {
    const text = path.endsWith('.php') ? (project.files.text(path) ?? '') : '';
    const names = (text ? wrapperNames(project).get(path) : undefined) ?? [];
    const file = names.length > 0 || hasCall(project, path, text) ? project.files.php(path) : undefined;
    if (!file) return [];
    const isEntry = (code: string): boolean => hasCall(project, path, code) || callsAny(code, names);
    const inMethods = project.classes.declaredIn(path).flatMap((info) => {
      // An inherited method may use a constant, a property or a method of this class.
      const inherited =
        names.length > 0
          ? withAncestorsAndTraits(info).flatMap(({ ownMethods }) =>
              ownMethods.filter((method) => openCall.test(bodyOf(method))),
            )
          : [];
      const readings: Reading[] = [];
      let inVain = 0;
      for (const method of new Set([
        ...info.ownMethods.filter((each) => isEntry(bodyOf(each))),
        ...inherited,
      ])) {
        const isDirect = hasCall(project, path, bodyOf(method));
        if (!isDirect && inVain >= MAX_READINGS_IN_VAIN) continue;
        const options = { followsData: false, followsSerializer: followsSerializer?.(project) };
        const { reading } = readMethod(project, info, method, options).frame;
        if (!isDirect && isFruitful) inVain += isFruitful(reading) ? -Infinity : 1;
        readings.push(reading);
      }
      return readings;
    });
    const outside = applyEdits(
      text,
      file.classes.map(({ start, end }) => ({ start, end, newText: '' })),
    );
    return isEntry(outside) ? [...inMethods, readScript(project, file)] : inMethods;
  };
  const files = stableList((project: Project) => [
    ...new Set([...applicationFiles(project, ...words), ...wrapperNames(project).keys()]),
  ]);
  return { readingsIn, files };
}

const familyFiles = stableList((project: Project, className) => {
  const lookup = project.classes.find(className);
  return lookup.status === 'found'
    ? withSubtypes(project, lookup.value).map(({ summary }) => summary.file.path)
    : [];
});

/** The names under which other code may know a class. */
const knownAs = stableList((project: Project, className) => {
  const lookup = project.classes.find(className);
  if (lookup.status !== 'found' || className.endsWith('Controller')) return [];
  const interfaces = lookup.value.summary.interfaces
    .map(({ resolved }) => resolved)
    .filter((name) => name.split('\\')[0] === className.split('\\')[0]);
  return [className, ...interfaces].map(shortName);
});

const classesIn = stableList((project: Project, path) =>
  project.classes.declaredIn(path).map(({ name }) => name),
);

/** The files whose code may call a method of a class. */
function usersOf(project: Project, className: string, isPublic: boolean, searched: Set<string>): string[] {
  const names = (isPublic ? knownAs(project, className) : []).filter(
    (name) => searched.has(name) || (searched.size < MAX_SEARCHES && searched.add(name)),
  );
  const users = applicationFiles(project, ...names);
  const heirs = users
    .flatMap((path) => classesIn(project, path))
    .flatMap((name) => familyFiles(project, name));
  return [...new Set([...familyFiles(project, className), ...users, ...heirs])];
}
