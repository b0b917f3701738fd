import { debugType, isScalarOrNull } from '../../coercion';
import { PhpThrow } from '../../errors';
import { PhpArray, PhpObject, type PhpValue } from '../../value';
import type { Machine } from '../frame';
import { isTruthy } from './operators';

export type Entry = readonly [key: PhpValue, value: PhpValue];

export function isIterable(value: PhpValue, machine: Machine): boolean {
  return (
    value instanceof PhpArray ||
    (value instanceof PhpObject &&
      (nativeEntries(value, machine) !== undefined || machine.isInstance(value, 'Traversable')))
  );
}

/** The entries of an array or a Traversable. Without `withKeys`, an iterator's `key()` is not called. */
export function* entriesOf(iterable: PhpValue, machine: Machine, withKeys = true): Generator<Entry> {
  if (isScalarOrNull(iterable) || !isIterable(iterable, machine)) {
    throw new PhpThrow('TypeError', `Value must be of type Traversable|array, ${debugType(iterable)} given`);
  }
  let source = iterable;
  while (
    source instanceof PhpObject &&
    !nativeEntries(source, machine) &&
    machine.isInstance(source, 'IteratorAggregate')
  ) {
    source = iteratorOf(source, machine);
  }
  const entries =
    source instanceof PhpArray
      ? source
      : (nativeEntries(source, machine)?.() ?? iteratorEntries(source, machine, withKeys));
  for (const entry of entries) {
    machine.spend(1);
    yield entry;
  }
}

/** A native class iterates by itself, unless a subclass has changed how. */
function nativeEntries(object: PhpObject, machine: Machine): (() => Iterable<Entry>) | undefined {
  const runtimeClass = machine.classes.of(object);
  const iterate = runtimeClass.nativeWith('iterate')?.iterate;
  const isOverridden = ['getIterator', 'current', 'key', 'valid', 'next'].some(
    (name) => runtimeClass.findMethod(name)?.kind === 'php',
  );
  return iterate && !isOverridden ? () => iterate(object) : undefined;
}

function iteratorOf(aggregate: PhpObject, machine: Machine): PhpObject {
  const iterator = machine.callMethod(aggregate, 'getIterator', []);
  if (iterator instanceof PhpObject && isIterable(iterator, machine)) return iterator;
  throw new PhpThrow(
    'Exception',
    `Objects returned by ${aggregate.className}::getIterator() must be traversable or implement interface Iterator`,
  );
}

function* iteratorEntries(iterator: PhpObject, machine: Machine, withKeys: boolean): Generator<Entry> {
  const call = (method: string): PhpValue => machine.callMethod(iterator, method, []);
  for (call('rewind'); isTruthy(call('valid')); call('next')) {
    const value = call('current');
    yield [withKeys ? call('key') : null, value];
  }
}
