import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PhpArray } from '../../src/runtime/value';

describe('a PHP array', () => {
  it('behaves alike while it is held as a list and as a map', () => {
    const keys = [-2n, 0n, 1n, 2n, 5n, '0', '1', 'a'];
    const step = fc.tuple(fc.constantFrom('push', 'push', 'set', 'delete', 'copy'), fc.constantFrom(...keys));
    const stateOf = (array: PhpArray) => [
      [[...array], array.keys(), array.values(), array.size, array.nextKey, array.isList()],
      keys.map((key) => [array.has(key), array.get(key)]),
    ];
    const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      // A key that is not a number turns it into a map for good.
      const map = PhpArray.from([['gone', null]]);
      map.delete('gone');
      const [asList, asMap] = [new PhpArray(), map].map((array) => {
        for (const [index, [action, key]] of steps.entries()) {
          if (action === 'push') array.push(index % 2 ? null : index);
          else if (action === 'copy') array = array.copy();
          else array[action](key, index);
        }
        return stateOf(array);
      });
      assert.deepEqual(asList, asMap);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
