import { closest } from 'fastest-levenshtein';
import { derived } from '../../incremental/derived';
import { found } from '../../php/class-info';
import { namespaceOf, qualify, resolveClassName, shortName, withoutLeadingBackslash } from '../../php/names';
import type { NameScope } from '../../php/summary';
import type { Project } from '../../project/project';
import { nearest } from '../../text/suggest';

/** Class names grouped so that a suggestion compares a few of them, not all. */
interface NameIndex {
  readonly shortNamesIn: ReadonlyMap<string, readonly string[]>;
  readonly fullNamesOf: ReadonlyMap<string, readonly string[]>;
}

function indexNames(names: readonly string[]): NameIndex {
  const shortNamesIn = new Map<string, string[]>();
  const fullNamesOf = new Map<string, string[]>();
  const add = (groups: Map<string, string[]>, key: string, value: string): void => {
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  };
  for (const name of names) {
    add(shortNamesIn, namespaceOf(name), shortName(name));
    add(fullNamesOf, shortName(name), name);
  }
  return { shortNamesIn, fullNamesOf };
}

const ownIndex = derived((project: Project) => indexNames(project.classes.ownNames()));
const libraryIndex = derived((project: Project) => indexNames(project.classes.libraryNames()));

/** The existing class that PHP would mean by a name, where that differs from the name itself. */
export function classMeantInScope(
  project: Project,
  written: string,
  scope: NameScope | undefined,
): string | undefined {
  const resolved = scope && resolveClassName(written, scope);
  return resolved && resolved !== written ? found(project.classes.find(resolved))?.name : undefined;
}

/** The project's own classes with this short name. */
export function ownClassesNamed(project: Project, name: string): readonly string[] {
  return ownIndex(project).fullNamesOf.get(name) ?? [];
}

/** The class that a missing one most likely stands for: one misspelt, or one in another namespace. */
export function nearestClass(project: Project, missing: string, scope?: NameScope): string | undefined {
  const name = withoutLeadingBackslash(missing.replace(/\\+/g, '\\').trim());
  return (
    found(project.classes.find(name))?.name ??
    classMeantInScope(project, name, scope) ??
    nearestIn(ownIndex(project), name) ??
    nearestIn(libraryIndex(project), name)
  );
}

function nearestIn({ shortNamesIn, fullNamesOf }: NameIndex, name: string): string | undefined {
  const namesakes = fullNamesOf.get(shortName(name)) ?? [];
  if (namesakes.length > 0) return closest(name, namesakes);
  const sibling = nearest(shortName(name), shortNamesIn.get(namespaceOf(name)) ?? []);
  return sibling === undefined ? undefined : qualify(namespaceOf(name), sibling);
}
