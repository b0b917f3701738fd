import { derivedByClass } from '../metadata/derived-by-class';
import { type ClassInfo, found, lineageOf } from '../php/class-info';
import type { ClassSummary } from '../php/summary';
import { isWithin } from '../project/paths';
import type { Project } from '../project/project';
import { isTestCode } from '../setup/test-code';

const MAX_SUBTYPES = 2000;
const NAMES_SERIALIZER =
  /JMS\\Serializer\\(?:\{|Serializ|Deserializ|ArrayTransformer|Context)|jms_serializer|FOS\\RestBundle\\(?:\{|View|Context|Controller|Serializer)|fos_rest\.|Hateoas\\Hateoas|['"]serializer['"]/;

export function classNamed(project: Project, className: string): ClassInfo | undefined {
  return found(project.classes.find(className));
}

export function isOwnCode(project: Project, { file }: ClassSummary): boolean {
  const { vendorDirectory } = project.composer;
  return isWithin(project.root, file.path) && !(vendorDirectory && isWithin(vendorDirectory, file.path));
}

/** The class, its ancestors and all their traits. */
export function partsOf(info: ClassInfo): ClassInfo[] {
  const parts = new Set(lineageOf(info).reverse());
  for (const part of parts) for (const trait of part.traits) parts.add(trait);
  return [...parts].filter(({ builtIn }) => !builtIn);
}

/** The application's classes that extend, implement or use one, at any distance. */
export function subtypesOf(project: Project, className: string): ClassInfo[] {
  const subtypes = new Set(project.classes.directSubtypes(className));
  for (const { name } of subtypes) {
    if (subtypes.size > MAX_SUBTYPES) break;
    for (const next of project.classes.directSubtypes(name)) subtypes.add(next);
  }
  return [...subtypes].filter(({ summary }) => !isTestCode(project, summary.file.path));
}

export function isConcrete({ summary }: ClassInfo): boolean {
  return summary.kind === 'enum' || (summary.kind === 'class' && !summary.abstract);
}

/** The class itself; for an interface or abstract class of the project with one implementation, that one. */
export function implementationOf(project: Project, info: ClassInfo): ClassInfo {
  if (isConcrete(info) || !isOwnCode(project, info.summary)) return info;
  const [only, ...others] = subtypesOf(project, info.name).filter(isConcrete);
  return only && others.length === 0 ? only : info;
}

/** Whether the code of a class names JMS's serializer or FOSRest's views. */
export const namesSerializer = derivedByClass((_, info): boolean =>
  partsOf(info).some(({ summary }) => NAMES_SERIALIZER.test(summary.file.text)),
);

/** The project's classes that a class imports, or has a parameter or property of. */
function collaboratorsOf(project: Project, info: ClassInfo): ClassInfo[] {
  const names = partsOf(info)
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
