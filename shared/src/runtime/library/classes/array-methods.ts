import type { Host } from '../../native';
import { PhpObject, type PhpKey, type PhpValue } from '../../value';
import { toArrayKey } from '../array-key';
import { method, type Method } from '../define';
import * as p from '../parameters';
import { ArrayState, arrayStateOf } from './array-state';

export function iterateItems(self: PhpObject): Iterable<readonly [PhpKey, PhpValue]> {
  return arrayStateOf(self).items;
}

export function currentEntry(self: PhpObject, host: Host): [PhpKey, PhpValue] | undefined {
  const state = arrayStateOf(self);
  return state.scan(host)[state.position];
}

/** Without a key, appends. */
export function store(self: PhpObject, key: PhpValue, value: PhpValue, host: Host): null {
  const items = arrayStateOf(self).writable(host);
  if (key === null) items.push(value);
  else items.set(toArrayKey(key, host), value);
  return null;
}

export function removeAt(self: PhpObject, key: PhpValue, host: Host): PhpValue {
  const items = arrayStateOf(self).writable(host);
  const arrayKey = toArrayKey(key, host);
  const value = items.get(arrayKey) ?? null;
  items.delete(arrayKey);
  return value;
}

export const getIterator = method(
  'getIterator',
  {},
  (self) => new PhpObject('ArrayIterator', new ArrayState(arrayStateOf(self).items)),
);

export const count = method('count', {}, (self) => BigInt(arrayStateOf(self).size));

/** `ArrayAccess` without `offsetGet`, in which the classes differ. */
export const offsetMethods: readonly Method<PhpObject>[] = [
  method(
    'offsetExists',
    { key: p.mixed },
    (self, { key }, { host }) => arrayStateOf(self).get(toArrayKey(key, host)) !== undefined,
  ),
  method('offsetSet', { key: p.mixed, value: p.mixed }, (self, { key, value }, { host }) =>
    store(self, key, value, host),
  ),
  method('offsetUnset', { key: p.mixed }, (self, { key }, { host }) => {
    removeAt(self, key, host);
    return null;
  }),
];
