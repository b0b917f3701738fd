import { toBool } from '../../coercion';
import { strictEquals } from '../../comparison';
import type { Host, NativeClass } from '../../native';
import { PhpArray, type PhpKey, type PhpObject, type PhpValue } from '../../value';
import { toArrayKey } from '../array-key';
import { method, classMethods, type Method } from '../define';
import * as p from '../parameters';
import { rangeOf } from '../range';
import {
  count,
  currentEntry,
  getIterator,
  iterateItems,
  offsetMethods,
  removeAt,
  store,
} from './array-methods';
import { ArrayState, arrayStateOf } from './array-state';
import { CRITERIA, selectionOf } from './criteria';
import { matchingEntries } from './matching';

const NAMESPACE = 'Doctrine\\Common\\Collections\\';
export const ARRAY_COLLECTION = `${NAMESPACE}ArrayCollection`;
export const COLLECTION = `${NAMESPACE}Collection`;
const READABLE_COLLECTION = `${NAMESPACE}ReadableCollection`;
const SELECTABLE = `${NAMESPACE}Selectable`;

type Entry = [PhpKey, PhpValue];

const entriesOf = (self: PhpObject, host: Host): Entry[] => arrayStateOf(self).scan(host);

function keyOf(self: PhpObject, element: PhpValue, host: Host): PhpKey | undefined {
  return entriesOf(self, host).find(([, value]) => strictEquals(value, element, host))?.[0];
}

/** A subclass gets a collection of its own class, through its constructor. */
function similar(self: PhpObject, entries: Entry[], host: Host): PhpValue {
  return host.callMethod(self, 'createFrom', [PhpArray.from(entries)]);
}

function pointerMethod(name: string, move: (state: ArrayState) => number): Method<PhpObject> {
  return method(name, {}, (self, _, { host }) => {
    arrayStateOf(self).position = move(arrayStateOf(self));
    const entry = currentEntry(self, host);
    return entry ? entry[1] : false;
  });
}

function getter(name: string): Method<PhpObject> {
  return method(
    name,
    { key: p.mixed },
    (self, { key }, { host }) => arrayStateOf(self).get(toArrayKey(key, host)) ?? null,
  );
}

const readers = [
  count,
  getIterator,
  getter('get'),
  getter('offsetGet'),
  pointerMethod('first', () => 0),
  pointerMethod('last', ({ size }) => Math.max(size - 1, 0)),
  pointerMethod('next', ({ position }) => position + 1),
  pointerMethod('current', ({ position }) => position),
  method('key', {}, (self, _, { host }) => currentEntry(self, host)?.[0] ?? null),
  method('toArray', {}, (self) => arrayStateOf(self).items),
  method('isEmpty', {}, (self) => arrayStateOf(self).size === 0),
  method('getKeys', {}, (self, _, { host }) => PhpArray.list(entriesOf(self, host).map(([key]) => key))),
  method('getValues', {}, (self, _, { host }) =>
    PhpArray.list(entriesOf(self, host).map(([, value]) => value)),
  ),
  method(
    'containsKey',
    { key: p.mixed },
    (self, { key }, { host }) => arrayStateOf(self).get(toArrayKey(key, host)) !== undefined,
  ),
  method(
    'contains',
    { element: p.mixed },
    (self, { element }, { host }) => keyOf(self, element, host) !== undefined,
  ),
  method(
    'indexOf',
    { element: p.mixed },
    (self, { element }, { host }) => keyOf(self, element, host) ?? false,
  ),
  method('slice', { offset: p.int, length: p.maybe(p.int) }, (self, { offset, length }, { host }) =>
    PhpArray.from(entriesOf(self, host).slice(...rangeOf(arrayStateOf(self).size, offset, length))),
  ),
];

const writers = [
  ...offsetMethods,
  method('__construct', { elements: p.optional(p.array, new PhpArray()) }, (self, { elements }) => {
    self.native = new ArrayState(elements);
    return null;
  }),
  method('createFrom', { elements: p.array }, (self, { elements }, { host }) =>
    host.construct(self.className, [elements]),
  ),
  method('add', { element: p.mixed }, (self, { element }, { host }) => store(self, null, element, host)),
  method('set', { key: p.mixed, value: p.mixed }, (self, { key, value }, { host }) =>
    store(self, toArrayKey(key, host), value, host),
  ),
  method('remove', { key: p.mixed }, (self, { key }, { host }) => removeAt(self, key, host)),
  method('removeElement', { element: p.mixed }, (self, { element }, { host }) => {
    const key = keyOf(self, element, host);
    if (key !== undefined) removeAt(self, key, host);
    return key !== undefined;
  }),
  method('clear', {}, (self) => {
    arrayStateOf(self).items = new PhpArray();
    return null;
  }),
];

/** Most predicates take the key first; that of `filter()` takes the value first. */
const predicate = p.converted(
  p.callable,
  (test) =>
    ([key, value]: Entry) =>
      toBool(test(key, value)),
);

const withCallbacks = [
  method('exists', { p: predicate }, (self, args, { host }) => entriesOf(self, host).some(args.p)),
  method('forAll', { p: predicate }, (self, args, { host }) => entriesOf(self, host).every(args.p)),
  method(
    'findFirst',
    { p: predicate },
    (self, args, { host }) => entriesOf(self, host).find(args.p)?.[1] ?? null,
  ),
  method('partition', { p: predicate }, (self, args, { host }) => {
    const [matches, others]: [Entry[], Entry[]] = [[], []];
    for (const entry of entriesOf(self, host)) (args.p(entry) ? matches : others).push(entry);
    return PhpArray.list([similar(self, matches, host), similar(self, others, host)]);
  }),
  method('filter', { p: p.callable }, (self, args, { host }) =>
    similar(
      self,
      entriesOf(self, host).filter(([key, value]) => toBool(args.p(value, key))),
      host,
    ),
  ),
  method('matching', { criteria: p.instance(CRITERIA) }, (self, { criteria }, { host }) =>
    similar(self, matchingEntries(entriesOf(self, host), selectionOf(criteria), host), host),
  ),
  method('map', { func: p.callable }, (self, { func }, { host }) =>
    similar(
      self,
      entriesOf(self, host).map(([key, value]) => [key, func(value)]),
      host,
    ),
  ),
  method(
    'reduce',
    { func: p.callable, initial: p.optional(p.mixed, null) },
    (self, { func, initial }, { host }) =>
      entriesOf(self, host).reduce((carry, [, value]) => func(carry, value), initial),
  ),
];

const READABLE = ['Countable', 'IteratorAggregate', 'Traversable'];

/** doctrine/collections 2, so that previews need no `vendor/`. */
export const collectionClasses: readonly NativeClass[] = [
  {
    name: ARRAY_COLLECTION,
    interfaces: [COLLECTION, READABLE_COLLECTION, SELECTABLE, 'ArrayAccess', ...READABLE],
    ...classMethods(ARRAY_COLLECTION, [...readers, ...writers, ...withCallbacks]),
    iterate: iterateItems,
  },
  { name: COLLECTION, interfaces: [READABLE_COLLECTION, 'ArrayAccess', ...READABLE] },
  { name: READABLE_COLLECTION, interfaces: READABLE },
];
