/** Whether PHP lets a deserialized value into its property. JMS assigns under `strict_types`. */
import { found } from '../php/class-info';
import { ARRAY_COLLECTION } from '../runtime/library/classes/array-collection';
import { builtInHandlerFor } from '../setup/built-in-handlers';
import type { JmsType } from '../type-expression/jms-type';
import type { Value } from './code/values';
import { enumClassOf, isArrayType, scalarKind } from './holdings';
import { handlerOf, listenersOf } from './hooks';
import type { Wire } from './wire';

const BUILT_AS = new Map([
  ['DateTimeInterface', 'DateTime'],
  ['Iterator', 'ArrayIterator'],
]);

/** The PHP type that JMS builds; undefined where the project's code or the payload decides. */
function builtType(wire: Wire, type: JmsType): string | undefined {
  const { name } = type;
  const primitive = isArrayType(name) ? 'array' : scalarKind(name);
  if (primitive) return primitive;
  if (handlerOf(wire, name) || listenersOf(wire, 'pre', name).length > 0) return undefined;
  if (builtInHandlerFor(name) === 'ArrayCollectionHandler') return ARRAY_COLLECTION;
  const info = found(
    wire.project.classes.find((name === 'enum' && enumClassOf(type)) || (BUILT_AS.get(name) ?? name)),
  );
  // A discriminator may pick a subclass that fits.
  return info && (info.builtIn || wire.project.classes.directSubtypes(info.name).length === 0)
    ? info.name
    : undefined;
}

/** The type that is built, where the property or setter certainly refuses it. */
export function refusedType(wire: Wire, type: JmsType, accepted: Value): string | undefined {
  const built = builtType(wire, type);
  if (built === undefined) return undefined;
  const info = found(wire.project.classes.find(built));
  const fits = accepted.some((option) => {
    if (option.kind !== 'type') return option.kind === 'unknown' || built === 'array';
    const { name } = option;
    if (!info)
      return (
        name === built || (name === 'float' && built === 'int') || (name === 'iterable' && built === 'array')
      );
    if (name === 'null' || scalarKind(name)) return false;
    return name === 'object' || info.isA(name === 'iterable' ? 'Traversable' : name) !== 'no';
  });
  return fits ? undefined : built;
}
