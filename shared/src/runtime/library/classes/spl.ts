import { NotEvaluated, PhpThrow } from '../../errors';
import type { Host, NativeClass } from '../../native';
import { PhpArray, type PhpKey, type PhpObject, type PhpValue } from '../../value';
import { toArrayKey, undefinedKey } from '../array-key';
import { method, classMethods, type Method } from '../define';
import { sortingFunctions } from '../functions/sorting';
import * as p from '../parameters';
import { count, currentEntry, getIterator, iterateItems, offsetMethods, store } from './array-methods';
import { ArrayState, arrayStateOf } from './array-state';

const SORTS = new Map(sortingFunctions);

/** A sort that the function of the same name does. */
function sorter(name: string): Method<PhpObject> {
  return method(name, { args: p.rest(p.mixed) }, (self, { args }, call) => {
    const state = arrayStateOf(self);
    const setArgument = (_: number, sorted: PhpValue): void => {
      if (sorted instanceof PhpArray) state.items = sorted;
    };
    return SORTS.get(name)?.run({ ...call, args: [state.items, ...args], setArgument }) ?? null;
  });
}

const wrapperMethods = [
  ...['asort', 'ksort', 'uasort', 'uksort', 'natsort', 'natcasesort'].map(sorter),
  ...offsetMethods,
  count,
  method(
    '__construct',
    { array: p.optional(p.mixed, new PhpArray()), flags: p.optional(p.int, 0) },
    (self, { array, flags }) => {
      if (!(array instanceof PhpArray) || flags !== 0) {
        throw new NotEvaluated(`${self.className} is supported around an array and without flags`);
      }
      self.native = new ArrayState(array);
      return null;
    },
  ),
  method('offsetGet', { key: p.mixed }, (self, { key }, { host }) => {
    const value = arrayStateOf(self).get(toArrayKey(key, host));
    if (value === undefined) host.warn(undefinedKey(toArrayKey(key, host)));
    return value ?? null;
  }),
  method('append', { value: p.mixed }, (self, { value }, { host }) => store(self, null, value, host)),
  method('getArrayCopy', {}, (self) => arrayStateOf(self).items),
];

const arrayObject: NativeClass = {
  name: 'ArrayObject',
  interfaces: ['IteratorAggregate', 'Traversable', 'ArrayAccess', 'Serializable', 'Countable'],
  ...classMethods('ArrayObject', [
    ...wrapperMethods,
    getIterator,
    method('exchangeArray', { array: p.array }, (self, { array }) => {
      const old = arrayStateOf(self).items;
      arrayStateOf(self).items = array;
      return old;
    }),
  ]),
  iterate: iterateItems,
};

function mover(name: string, move: (position: number) => number): Method<PhpObject> {
  return method(name, {}, (self) => {
    const state = arrayStateOf(self);
    state.position = move(state.position);
    return null;
  });
}

const arrayIterator: NativeClass = {
  name: 'ArrayIterator',
  interfaces: ['SeekableIterator', 'Iterator', 'Traversable', 'ArrayAccess', 'Serializable', 'Countable'],
  ...classMethods('ArrayIterator', [
    ...wrapperMethods,
    mover('rewind', () => 0),
    mover('next', (position) => position + 1),
    method('valid', {}, (self) => arrayStateOf(self).position < arrayStateOf(self).size),
    method('key', {}, (self, _, { host }) => currentEntry(self, host)?.[0] ?? null),
    method('current', {}, (self, _, { host }) => currentEntry(self, host)?.[1] ?? null),
  ]),
  iterate: iterateItems,
};

function valuesOf(self: PhpObject, host: Host): PhpValue[] {
  return arrayStateOf(self)
    .scan(host)
    .map(([, value]) => value);
}

/** `top()`, `pop()` and the like: the value at one end, removed unless the verb is "peek at". */
function endMethod(name: string, index: 0 | -1, verb: string): Method<PhpObject> {
  return method(name, {}, (self, _, { host }) => {
    const values = valuesOf(self, host);
    const [value] = values.splice(index, 1);
    if (value === undefined) throw new PhpThrow('RuntimeException', `Can't ${verb} an empty datastructure`);
    if (verb !== 'peek at') arrayStateOf(self).items = PhpArray.list(values);
    return value;
  });
}

function appender(name: string): Method<PhpObject> {
  return method(name, { value: p.mixed }, (self, { value }, { host }) => store(self, null, value, host));
}

const linkedList: NativeClass = {
  name: 'SplDoublyLinkedList',
  interfaces: ['Iterator', 'Traversable', 'Countable', 'ArrayAccess', 'Serializable'],
  ...classMethods('SplDoublyLinkedList', [
    count,
    appender('push'),
    endMethod('pop', -1, 'pop from'),
    endMethod('shift', 0, 'shift from'),
    endMethod('top', -1, 'peek at'),
    endMethod('bottom', 0, 'peek at'),
    method('unshift', { value: p.mixed }, (self, { value }, { host }) => {
      arrayStateOf(self).items = PhpArray.list([value, ...valuesOf(self, host)]);
      return null;
    }),
    method('isEmpty', {}, (self) => arrayStateOf(self).size === 0),
  ]),
  iterate: iterateItems,
};

export const splClasses: readonly NativeClass[] = [
  arrayObject,
  arrayIterator,
  linkedList,
  {
    name: 'SplStack',
    parent: linkedList.name,
    ...classMethods('SplDoublyLinkedList', [
      // A stack counts from its top.
      method('offsetGet', { index: p.int }, (self, { index }, call) => {
        const value = valuesOf(self, call.host).reverse()[index];
        if (value === undefined) throw call.invalid('index', 'is out of range', 'OutOfRangeException');
        return value;
      }),
    ]),
    iterate: (self): [PhpKey, PhpValue][] => [...arrayStateOf(self).items].reverse(),
  },
  {
    name: 'SplQueue',
    parent: linkedList.name,
    ...classMethods('SplQueue', [appender('enqueue'), endMethod('dequeue', 0, 'shift from')]),
    iterate: iterateItems,
  },
];
