import { classMetadata } from '../metadata/class-metadata';
import type { ClassMetadata } from '../metadata/model';
import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import { NotEvaluated, PhpThrow } from '../runtime/errors';
import { lookUpType } from '../types/lookup';

/** The class that a type without a handler must name. */
export function requireClass(project: Project, name: string): ClassInfo {
  const lookup = project.classes.find(name);
  if (lookup.status === 'found') return lookup.value;
  const meaning = lookUpType(project, name);
  if (meaning.kind === 'unknown') throw new NotEvaluated(`the type ${name} is not known (${meaning.reason})`);
  throw new PhpThrow('ReflectionException', `Class "${name}" does not exist`);
}

/** A class's metadata, or the exception with which JMS fails to load it. */
export function loadMetadata(project: Project, name: string): ClassMetadata {
  const metadata = classMetadata(project, requireClass(project, name));
  const [fault] = metadata.faults;
  if (fault) throw new PhpThrow(fault.exception, fault.message, fault.location);
  return metadata;
}
