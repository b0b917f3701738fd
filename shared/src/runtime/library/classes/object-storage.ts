import { PhpThrow } from '../../errors';
import type { NativeClass } from '../../native';
import type { NativeState, PhpObject, PhpValue } from '../../value';
import { classMethods, method } from '../define';
import * as p from '../parameters';

class StorageState implements NativeState {
  constructor(readonly data = new Map<PhpObject, PhpValue>()) {}

  copy(): NativeState {
    return new StorageState(new Map(this.data));
  }
}

function dataOf(self: PhpObject): Map<PhpObject, PhpValue> {
  const state = self.native instanceof StorageState ? self.native : new StorageState();
  self.native = state;
  return state.data;
}

export const objectStorageClass: NativeClass = {
  name: 'SplObjectStorage',
  interfaces: ['Countable', 'Iterator', 'Traversable', 'Serializable', 'ArrayAccess'],
  ...classMethods('SplObjectStorage', [
    ...['attach', 'offsetSet'].map((name) =>
      method(name, { object: p.object, info: p.optional(p.mixed, null) }, (self, { object, info }) => {
        dataOf(self).set(object, info);
        return null;
      }),
    ),
    ...['detach', 'offsetUnset'].map((name) =>
      method(name, { object: p.object }, (self, { object }) => {
        dataOf(self).delete(object);
        return null;
      }),
    ),
    ...['contains', 'offsetExists'].map((name) =>
      method(name, { object: p.object }, (self, { object }) => dataOf(self).has(object)),
    ),
    method('offsetGet', { object: p.object }, (self, { object }) => {
      const info = dataOf(self).get(object);
      if (info === undefined) throw new PhpThrow('UnexpectedValueException', 'Object not found');
      return info;
    }),
    method('count', {}, (self) => BigInt(dataOf(self).size)),
  ]),
  iterate: (self) => [...dataOf(self).keys()].map((object, index) => [BigInt(index), object]),
};
