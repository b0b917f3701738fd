import { derived, derivedByKey } from '../../incremental/derived';
import { found, type ClassInfo } from '../../php/class-info';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import type { Span } from '../../text/span';
import { documentedJmsType } from '../documented-type';
import type { Owner } from '../sites/site';
import type { CompletionKind } from './item';
import { bestMatches, type NameLists } from './ranking';
import type { Suggestions } from './suggestion';

/** The project's classes in the files that contain a word: far cheaper than asking every class. */
export const classesMentioning = derivedByKey((project: Project, word): readonly ClassInfo[] =>
  project.filesMentioning(word).flatMap((path) => project.classes.declaredIn(path)),
);

const asSet = derived((names: readonly string[]) => new Set(names));

export function enumNames(project: Project): string[] {
  return classesMentioning(project, 'enum ')
    .filter((each) => each.summary.kind === 'enum')
    .map((each) => each.name);
}

/** The types that PHP declares for the property or method that a mapping is about. */
export function declaredTypes(project: Project, { className, member }: Owner): readonly string[] {
  const owner = classNamed(project, className);
  if (!owner || !member) return [];
  const hint =
    found(owner.findProperty(member))?.summary.type ?? found(owner.findMethod(member))?.summary.returnType;
  return (hint?.names ?? [])
    .filter((name) => name !== 'null')
    .map((name) => (name === 'self' ? owner.name : name));
}

/** The type that the docblock of that property or method describes. */
export function documentedType(project: Project, { className, member }: Owner): string | undefined {
  const owner = classNamed(project, className);
  return owner && member ? documentedJmsType(project, owner, member) : undefined;
}

/** The project's classes that are likely to be meant: the declared or documented one, then the file's imports. */
export function nearbyClasses(project: Project, owner: Owner): string[] {
  const imports = classNamed(project, owner.className)?.summary.scope.imports ?? [];
  const own = asSet(project.classes.ownNames());
  const documented = documentedType(project, owner)?.split(/[<>,' ]/) ?? [];
  return [...declaredTypes(project, owner), ...documented, ...imports.map((entry) => entry.name)].filter(
    (name) => own.has(name),
  );
}

/** The names of `lists` that match the text from the span's start to `index`. */
export function suggestNames(
  { text, index }: { text: string; index: number },
  span: Span,
  lists: NameLists,
  kind: CompletionKind = 'class',
): Suggestions {
  const { names, isIncomplete } = bestMatches(text.slice(span.start, index), lists);
  return { span, items: names.map((label) => ({ label, kind })), isIncomplete };
}
