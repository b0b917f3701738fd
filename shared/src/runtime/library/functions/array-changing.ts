import { PhpArray, type PhpValue } from '../../value';
import { define, type FunctionEntry } from '../define';
import { renumbered, unkeyed, type Entry } from '../entries';
import * as p from '../parameters';
import { rangeOf } from '../range';

const array = p.reference(p.array);

/** The internal pointers of the arrays in which one was moved. Moving it gives the variable its own copy. */
const pointers = new WeakMap<PhpArray, number>();

function entryAtPointer(items: PhpArray): Entry | undefined {
  return [...items][pointers.get(items) ?? 0];
}

function valueAtPointer(items: PhpArray): PhpValue {
  const entry = entryAtPointer(items);
  return entry ? entry[1] : false;
}

function pointerFunction(name: string, move: (position: number, size: number) => number): FunctionEntry {
  return define(name, { array }, ({ array: items }, call) => {
    const moved = items.copy();
    pointers.set(moved, move(pointers.get(items) ?? 0, items.size));
    call.setArgument(0, moved);
    return valueAtPointer(moved);
  });
}

export const arrayChangingFunctions: readonly FunctionEntry[] = [
  define('array_push', { array, values: p.rest(p.mixed) }, ({ array: items, values }, call) => {
    const result = items.copy();
    for (const value of values) result.push(value);
    call.setArgument(0, result);
    return BigInt(result.size);
  }),
  define('array_unshift', { array, values: p.rest(p.mixed) }, ({ array: items, values }, call) => {
    call.setArgument(0, renumbered([...unkeyed(values), ...items]));
    return BigInt(items.size + values.length);
  }),
  define('array_pop', { array }, ({ array: items }, call) => {
    const entries = [...items];
    const last = entries.pop();
    // Only the removal of the highest integer key frees it for the next push.
    const nextKey = last?.[0] === items.nextKey - 1n ? items.nextKey - 1n : items.nextKey;
    const result = PhpArray.from(entries);
    if (result.nextKey < nextKey) {
      result.set(nextKey - 1n, null);
      result.delete(nextKey - 1n);
    }
    call.setArgument(0, result);
    return last?.[1] ?? null;
  }),
  define('array_shift', { array }, ({ array: [first, ...others] }, call) => {
    call.setArgument(0, renumbered(others));
    return first?.[1] ?? null;
  }),
  define(
    'array_splice',
    { array, offset: p.int, length: p.maybe(p.int), replacement: p.optional(p.mixed, null) },
    ({ array: [...entries], offset, length, replacement }, call) => {
      const [start, end] = rangeOf(entries.length, offset, length);
      const inserted =
        replacement instanceof PhpArray ? replacement.values() : replacement === null ? [] : [replacement];
      call.setArgument(
        0,
        renumbered([...entries.slice(0, start), ...unkeyed(inserted), ...entries.slice(end)]),
      );
      return renumbered(entries.slice(start, end));
    },
  ),
  pointerFunction('reset', () => 0),
  pointerFunction('end', (_, size) => Math.max(size - 1, 0)),
  pointerFunction('next', (position, size) => Math.min(position + 1, size)),
  pointerFunction('prev', (position, size) => (position > 0 && position < size ? position - 1 : size)),
  define('current', { array: p.array }, (args) => valueAtPointer(args.array)),
  define('key', { array: p.array }, (args) => entryAtPointer(args.array)?.[0] ?? null),
];
