import { derived } from '../incremental/derived';
import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import { metadataSettings, registrations } from '../setup';
import type { HandlerRegistration } from '../setup/settings';
import { type BuiltInType, builtInType, builtInTypes } from './catalogue';

export type TypeLookup =
  | { readonly kind: 'built-in'; readonly type: BuiltInType }
  /** `handlers` is empty for a type that `jms-lens.json` or a known package vouches for. */
  | { readonly kind: 'handler'; readonly handlers: readonly HandlerRegistration[] }
  /** Found whatever the case of the name; compare `class.name` to see a difference. */
  | { readonly kind: 'class'; readonly class: ClassInfo }
  | { readonly kind: 'missing' }
  | { readonly kind: 'unknown'; readonly reason: string };

const LOWER_CASE_WORD = /^[a-z\d_]+$/;

/** What a type's name stands for, in the order in which JMS decides it: primitives, handlers, classes. */
export function lookUpType(project: Project, name: string): TypeLookup {
  const builtIn = builtInType(name);
  const available = builtIn && isAvailable(project, builtIn) ? builtIn : undefined;
  if (available?.primitive) return { kind: 'built-in', type: available };
  const handlers = handlerTypes(project).get(name);
  if (handlers) return { kind: 'handler', handlers };
  if (available) return { kind: 'built-in', type: available };

  const lookup = project.classes.find(name);
  if (lookup.status === 'found') return { kind: 'class', class: lookup.value };
  // A lower-case word is meant as a built-in type or a handler's, whatever classes there may be.
  if (lookup.status === 'unknown' && !LOWER_CASE_WORD.test(name))
    return { kind: 'unknown', reason: lookup.reason };
  // Handlers invent bare names. A name with a namespace is a class, or a mistake.
  const [unknown] = name.includes('\\') ? [] : registrations(project).unknowns;
  return unknown === undefined ? { kind: 'missing' } : { kind: 'unknown', reason: unknown };
}

/** The built-in types of the project's JMS version. `enum` is among them even while enum support is off. */
export function availableBuiltInTypes(project: Project): readonly BuiltInType[] {
  return builtInTypes.filter((type) => isAvailable(project, type));
}

/** The types that the project and its packages add or take over, with their handlers. */
export const handlerTypes = derived(
  (project: Project): ReadonlyMap<string, readonly HandlerRegistration[]> => {
    const { handlers, knownTypes } = registrations(project);
    const types = new Map<string, HandlerRegistration[]>(Array.from(knownTypes, (name) => [name, []]));
    for (const handler of handlers) {
      const isJmsOwn =
        handler.className?.startsWith('JMS\\Serializer\\Handler\\') && builtInType(handler.type);
      if (!isJmsOwn) types.set(handler.type, [...(types.get(handler.type) ?? []), handler]);
    }
    return types;
  },
);

function isAvailable(project: Project, type: BuiltInType): boolean {
  return type.sinceMajor === 0 || type.sinceMajor <= metadataSettings(project).jmsVersion.major;
}
