import { type ClassInfo, found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { metadataSettings, registrations } from '../../setup';
import { lookUpType } from '../../types/lookup';

/** The class that a type names, if JMS certainly walks its properties rather than calling a handler. */
export function plainClass(project: Project, typeName: string): ClassInfo | undefined {
  const lookup = lookUpType(project, typeName);
  const { unknowns, listeners } = registrations(project);
  const mayBeRedirected = listeners.some(
    ({ event, forClass }) =>
      event.includes('.pre_') &&
      (forClass === undefined || forClass.toLowerCase() === typeName.toLowerCase()),
  );
  // In JMS 1.x a class can be its own handler.
  const mayHaveHandler = unknowns.length > 0 || metadataSettings(project).jmsVersion.major < 2;
  return lookup.kind === 'class' && !mayHaveHandler && !mayBeRedirected ? lookup.class : undefined;
}

/** The class of a name, if its objects are certainly no collections. */
export function singleObjectClass(project: Project, className: string): ClassInfo | undefined {
  const info = found(project.classes.find(className));
  const isSingle =
    info &&
    !info.builtIn &&
    ['Traversable', 'ArrayAccess', 'stdClass'].every((name) => info.isA(name) === 'no');
  return isSingle ? info : undefined;
}
