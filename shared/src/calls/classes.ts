import { derivedByClass } from '../metadata/derived-by-class';
import { type ClassInfo, lineageOf } from '../php/class-info';
import type { ClassSummary } from '../php/summary';
import { classNamed } from '../project/classes/class-named';
import { isWithin } from '../project/paths';
import type { Project } from '../project/project';
import { isConcrete } from '../project/classes/subtypes';
import { isTestCode } from '../setup/test-code';

const MAX_SUBTYPES = 2000;
const NAMES_SERIALIZER =
  /JMS\\Serializer\\(?:\{|Serializ|Deserializ|ArrayTransformer|Context)|jms_serializer|FOS\\RestBundle\\(?:\{|View|Context|Controller|Serializer)|fos_rest\.|Hateoas\\Hateoas|['"]serializer['"]/;

export function isOwnCode(project: Project, { file }: ClassSummary): boolean {
  const { vendorDirectory } = project.composer;
  return isWithin(project.root, file.path) && !(vendorDirectory && isWithin(vendorDirectory, file.path));
}

/** The class, its ancestors and all their traits. */
export function withAncestorsAndTraits(info: ClassInfo): ClassInfo[] {
  const parts = new Set(lineageOf(info).reverse());
  for (const part of parts) for (const trait of part.traits) parts.add(trait);
  return [...parts].filter(({ builtIn }) => !builtIn);
}

/** The application's classes that extend, implement or use one, at any distance. Each is found when it is asked for. */
export function* eachSubtype(project: Project, className: string): Generator<ClassInfo> {
  const seen = new Set<ClassInfo>();
  const names = [className];
  for (const name of names) {
    if (seen.size > MAX_SUBTYPES) return;
    for (const next of project.classes.directSubtypes(name)) {
      if (seen.has(next)) continue;
      seen.add(next);
      names.push(next.name);
      if (!isTestCode(project, next.summary.file.path)) yield next;
    }
  }
}

export function applicationSubtypes(project: Project, className: string): ClassInfo[] {
  return [...eachSubtype(project, className)];
}

/** The class itself; for an interface or abstract class of the project with one implementation, that one. */
export function implementationOf(project: Project, info: ClassInfo): ClassInfo {
  if (isConcrete(info) || !isOwnCode(project, info.summary)) return info;
  return onlyImplementation(project, info) ?? info;
}

const onlyImplementation = derivedByClass((project, info): ClassInfo | undefined => {
  let only: ClassInfo | undefined;
  for (const subtype of eachSubtype(project, info.name)) {
    if (!isConcrete(subtype)) continue;
    if (only) return undefined;
    only = subtype;
  }
  return only;
});

/** Whether the code of a class names JMS's serializer or FOSRest's views. */
export const namesSerializer = derivedByClass((_, info): boolean =>
  withAncestorsAndTraits(info).some(({ summary }) => NAMES_SERIALIZER.test(summary.file.text)),
);

/** The project's classes that a class imports, or has a parameter or property of. */
function collaboratorsOf(project: Project, info: ClassInfo): ClassInfo[] {
  const names = withAncestorsAndTraits(info)
    .filter(({ summary }) => isOwnCode(project, summary))
    .flatMap(({ summary }) => [
      ...summary.scope.imports.map(({ name }) => name),
      ...[...summary.properties, ...summary.methods.flatMap(({ parameters }) => parameters)].flatMap(
        ({ type }) => type?.names ?? [],
      ),
    ]);
  return [...new Set(names)]
    .flatMap((name) => (name.includes('\\') ? (classNamed(project, name) ?? []) : []))
    .filter(({ summary }) => isOwnCode(project, summary))
    .map((each) => (each.summary.kind === 'interface' ? implementationOf(project, each) : each));
}

/** Whether a class may serialize: itself, or through one that it works with. */
export const reachesSerializer = derivedByClass(
  (project, info): boolean =>
    namesSerializer(project, info) ||
    collaboratorsOf(project, info).some((each) => namesSerializer(project, each)),
);
