/** The project's handlers and listeners that take part on a wire. */
import { registrations } from '../setup';
import type { HandlerRegistration, ListenerRegistration } from '../setup/settings';
import { handlerTypes } from '../types/lookup';
import type { Wire } from './wire';

/** JMS's own handlers and listeners are built in, also where the project's configuration lists them. */
const BUILT_IN = 'JMS\\Serializer\\';

/** Whether a registration's own code counts, since nothing here stands in for it. */
export function isProjectCode(
  { className }: { readonly className?: string },
  plugins: readonly { readonly replaces?: readonly string[] }[],
): boolean {
  const isBelow = (namespace: string): boolean => className?.startsWith(namespace) === true;
  return !isBelow(BUILT_IN) && !plugins.some(({ replaces }) => replaces?.some(isBelow));
}

export function handlerOf(wire: Wire, typeName: string): HandlerRegistration | undefined {
  return handlerTypes(wire.project)
    .get(typeName)
    ?.findLast(
      (handler) =>
        handler.direction === wire.direction &&
        handler.format === wire.format &&
        isProjectCode(handler, wire.plugins),
    );
}

/** In the order in which they are called. `isCertain` is false where a class may or may not have the interface. */
export function listenersOf(
  { project, direction, format, plugins }: Wire,
  moment: 'pre' | 'post',
  typeName: string,
): (ListenerRegistration & { readonly isCertain: boolean })[] {
  return registrations(project).listeners.flatMap((listener) => {
    const { event, forClass = typeName, forInterface } = listener;
    const applies =
      event === `serializer.${moment}_${direction}` &&
      forClass === typeName &&
      (listener.format ?? format) === format &&
      isProjectCode(listener, plugins);
    if (!applies) return [];
    if (!forInterface) return [{ ...listener, isCertain: true }];
    // Before deserializing there is no object that could have the interface.
    if (event === 'serializer.pre_deserialize') return [];
    const lookup = project.classes.find(typeName);
    const answer = lookup.status === 'found' ? lookup.value.isA(forInterface) : 'unknown';
    return answer === 'no' ? [] : [{ ...listener, isCertain: answer === 'yes' }];
  });
}
