import { derivedByKey } from '../incremental/derived';
import { classMetadata } from '../metadata/class-metadata';
import { found, type ClassInfo } from '../php/class-info';
import { namespaceOf, shortName } from '../php/names';
import type { Project } from '../project/project';
import { isTestCode } from '../setup/test-code';
import { isConcrete, subtypesOf } from '../project/classes/subtypes';
import { didYouMean, nearest } from '../text/suggest';
import { valueKindOfClass } from './value-classes';

/** Reading every class of a large project to find one subclass would stall a preview. */
const MAX_CANDIDATES = 100;

export function missingClass(project: Project, name: string): string {
  if (name === '\\') return 'JMS reads a type no further than a leading backslash: leave it out.';
  const names = [...project.classes.ownNames(), ...project.classes.libraryNames()];
  const sameShortName = names.find((other) => shortName(other) === shortName(name));
  return `The class "${name}" does not exist.${didYouMean(nearest(name, names) ?? sameShortName)}`;
}

function discriminated(project: Project, info: ClassInfo): string[] {
  const { discriminator, discriminatorDisabled } = classMetadata(project, info);
  return discriminator && !discriminatorDisabled ? [...discriminator.map.values()] : [];
}

/** Classes named after one, the closest names first, then those in and below its namespace. */
const likelySubclasses = derivedByKey((project: Project, className): readonly string[] => {
  const stem = shortName(className).replace(/^(?:Abstract|Base)(?=[A-Z])|(?:Interface|Base)$/g, '');
  const namespace = `${namespaceOf(className)}\\`;
  const distance = (name: string): number => shortName(name).length + (name.startsWith(namespace) ? 0 : 0.5);
  const names = project.classes.ownNames().filter((name) => !/\\(?:Tests?|spec)\\/.test(name));
  const namesakes = names
    .filter((name) => shortName(name).includes(stem))
    .sort((a, b) => distance(a) - distance(b));
  const neighbours = names.filter((name) => name.startsWith(namespace));
  return [
    ...new Set([
      ...namesakes.slice(0, MAX_CANDIDATES),
      ...neighbours.slice(0, MAX_CANDIDATES),
      ...names.slice(0, MAX_CANDIDATES),
    ]),
  ];
});

/** The application's concrete classes below one, at any depth. */
export function concreteSubtypes(project: Project, info: ClassInfo): ClassInfo[] {
  return subtypesOf(project, info.name).filter(
    (each) => isConcrete(each) && !isTestCode(project, each.summary.file.path),
  );
}

/**
 * The classes to choose from for a value of the type `info`: those of its discriminator, itself, or a subclass.
 * An abstract class without a subclass stands for one that adds nothing.
 */
export function sampleClasses(
  project: Project,
  info: ClassInfo,
  admits: (info: ClassInfo) => boolean = () => true,
): ClassInfo[] {
  const fitting = (name: string): ClassInfo[] => {
    const other = found(project.classes.find(name));
    return other && isConcrete(other) && other.isA(info.name) === 'yes' && admits(other) ? [other] : [];
  };
  if (info.builtIn) return fitting(info.name);
  const listed = discriminated(project, info).slice(0, MAX_CANDIDATES).flatMap(fitting);
  if (fitting(info.name).length > 0 && (listed.length === 0 || listed.includes(info))) return [info];
  if (listed.length > 0) return listed;
  const likely = isConcrete(info)
    ? undefined
    : likelySubclasses(project, info.name).find((name) => fitting(name).length > 0);
  if (likely) return fitting(likely);
  const below = concreteSubtypes(project, info).find(admits);
  if (below) return [below];
  return info.summary.kind === 'class' && !valueKindOfClass(info) && admits(info) ? [info] : [];
}
