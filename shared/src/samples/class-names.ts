import { classMetadata } from '../metadata/class-metadata';
import { found, type ClassInfo } from '../php/class-info';
import { namespaceOf, shortName } from '../php/names';
import type { Project } from '../project/project';
import { isConcrete } from '../shape/subclasses';
import { didYouMean, nearest } from '../text/suggest';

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

/** Classes named after `info`, the closest names first, then those in and below its namespace. */
function likelySubclasses(project: Project, info: ClassInfo): string[] {
  const stem = shortName(info.name).replace(/^(?:Abstract|Base)(?=[A-Z])|(?:Interface|Base)$/g, '');
  const namespace = `${namespaceOf(info.name)}\\`;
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
}

/** The classes to choose from for a value of the type `info`: those of its discriminator, itself, or a subclass. */
export function concreteClasses(project: Project, info: ClassInfo): ClassInfo[] {
  const fitting = (name: string): ClassInfo[] => {
    const other = found(project.classes.find(name));
    return other && isConcrete(other) && other.isA(info.name) === 'yes' ? [other] : [];
  };
  if (info.builtIn) return fitting(info.name);
  const listed = discriminated(project, info).slice(0, MAX_CANDIDATES).flatMap(fitting);
  if (isConcrete(info) && (listed.length === 0 || listed.includes(info))) return [info];
  if (listed.length > 0) return listed;
  const subclass = likelySubclasses(project, info).find((name) => fitting(name).length > 0);
  return subclass ? fitting(subclass) : [];
}
