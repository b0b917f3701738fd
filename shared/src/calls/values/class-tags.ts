import { remembering } from '../../incremental/memoized';
import { releasableCache } from '../../incremental/releasable';
import { type DocType, type TaggedType, taggedTypes } from '../../metadata/inference/doc-type';
import { type ClassInfo, lineageOf } from '../../php/class-info';
import { resolveClassName } from '../../php/names';
import type { ClassSummary, Declared } from '../../php/summary';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { NONE } from '../../text/lists';
import { documentedValue } from './documented';
import { instance, type ObjectValue, UNKNOWN, type Value } from './value';

/** Each parameter of each call asks again. */
const tagsOf = releasableCache<Declared, (tag: string) => readonly TaggedType[]>();

/** PHPStan's and Psalm's spellings of a tag come first. */
export function tagged(declared: Declared, tag: string): readonly TaggedType[] {
  const typesOf = tagsOf(declared, () =>
    remembering((name) => readTagged(declared.docblock?.text ?? '', name)),
  );
  return typesOf(tag);
}

function readTagged(docblock: string, tag: string): readonly TaggedType[] {
  if (!docblock.includes(tag)) return NONE;
  const preferred = docblock.includes(`-${tag}`)
    ? taggedTypes(docblock, `(?:phpstan|psalm|template)-${tag}`)
    : NONE;
  return [...preferred, ...taggedTypes(docblock, tag)];
}

export function templatesOf(declared: Declared): string[] {
  return tagged(declared, 'template').map(({ type }) => type.text);
}

/** The templates of `source`, as `@extends Base<Order>` on the way up from an object's class binds them. */
export function classTemplates(
  project: Project,
  source: ClassSummary,
  self: ObjectValue,
): Map<string, Value> {
  const unbound = (summary: ClassSummary): Map<string, Value> =>
    new Map(templatesOf(summary).map((name) => [name, UNKNOWN]));
  const info = templatesOf(source).length > 0 ? classNamed(project, self.className) : undefined;
  if (!info) return unbound(source);
  let bound = unbound(info.summary);
  if (self.of && bound.size > 0) bound.set([...bound.keys()].at(-1) ?? '', self.of);
  for (const { summary, parent } of lineageOf(info).reverse()) {
    if (summary === source) return bound;
    const scope = { project, names: summary.scope, bound };
    const clauses = ['extends', 'implements'].flatMap((tag) => tagged(summary, tag));
    const bind = (target: ClassSummary): Map<string, Value> | undefined => {
      const type = clauses.find(
        (each) =>
          each.type.kind === 'generic' && resolveClassName(each.type.name, summary.scope) === target.name,
      )?.type;
      if (type?.kind !== 'generic') return undefined;
      return new Map(
        templatesOf(target).map((name, at) => [
          name,
          type.items[at] ? documentedValue(scope, type.items[at]) : UNKNOWN,
        ]),
      );
    };
    const direct = bind(source);
    if (direct || !parent) return direct ?? unbound(source);
    bound = bind(parent.summary) ?? unbound(parent.summary);
  }
  return unbound(source);
}

/** What `@method Order[] findAll()` or `@extends Repository<Order>` on a class or an ancestor says. */
function classTagValue(
  project: Project,
  info: ClassInfo,
  pick: (summary: ClassSummary) => DocType | undefined,
): Value | undefined {
  for (const { summary } of lineageOf(info).reverse()) {
    const type = pick(summary);
    const bound = classTemplates(project, summary, instance(info.name));
    if (type) return documentedValue({ project, names: summary.scope, bound }, type);
  }
  return undefined;
}

export function magicMethodValue(project: Project, info: ClassInfo, name: string): Value | undefined {
  return classTagValue(
    project,
    info,
    (summary) =>
      tagged(summary, 'method').find(({ next }) => next.toLowerCase().startsWith(`${name}(`))?.type,
  );
}

/** The last argument of the library class that a class extends: a repository's entity, or a collection's items. */
export function extendedItem(
  project: Project,
  info: ClassInfo,
  isLibrary: (className: string) => boolean,
): Value | undefined {
  return classTagValue(project, info, (summary) => {
    const type = tagged(summary, 'extends')[0]?.type;
    return type?.kind === 'generic' && isLibrary(resolveClassName(type.name, summary.scope))
      ? type.items.at(-1)
      : undefined;
  });
}
