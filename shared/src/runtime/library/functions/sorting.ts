import { asciiLower, asciiUpper, compareBytes, toBinary } from '../../bytes';
import { toFloat, toInt } from '../../coercion';
import { compare } from '../../comparison';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, type PhpValue } from '../../value';
import { define, textCost, type Call, type FunctionEntry } from '../define';
import { valueList, type Entry } from '../entries';
import * as p from '../parameters';

export const SortFlag = { REGULAR: 0, NUMERIC: 1, STRING: 2, DESC: 3, ASC: 4, NATURAL: 6, FLAG_CASE: 8 };

type Order = (left: PhpValue, right: PhpValue) => number;

/** Runs of digits count as numbers, or digit by digit like fractions when one begins with a zero. */
function naturalOrder(left: string, right: string): number {
  if (left === '' || right === '') return Math.sign(left.length - right.length);
  const tokens = (text: string): string[] =>
    toBinary(text)
      .replace(/^0+(?=\d)/, '')
      .match(/\d+|(?<=\d)[ \t-\r]|[^ \t-\r]|[ \t-\r]$/g) ?? [];
  const [lefts, rights] = [tokens(left), tokens(right)];
  for (const [index, a] of lefts.entries()) {
    const b = rights[index];
    if (b === undefined) return 1;
    const areWhole = /^[1-9]/.test(a) && /^[1-9]/.test(b);
    if (a !== b) return (areWhole && Math.sign(a.length - b.length)) || (a < b ? -1 : 1);
  }
  return Math.sign(lefts.length - rights.length);
}

export function valueOrder(flags: number, host: Host): Order {
  const kind = flags & ~SortFlag.FLAG_CASE;
  const text = (value: PhpValue, fold: (text: string) => string): string => {
    const result = host.stringify(value);
    host.spend(textCost(result.length));
    return flags & SortFlag.FLAG_CASE ? fold(result) : result;
  };
  return (left, right) => {
    host.spend(1);
    if (kind === SortFlag.NUMERIC) return compare(toFloat(left), toFloat(right));
    if (kind === SortFlag.STRING) return compareBytes(text(left, asciiLower), text(right, asciiLower));
    if (kind === SortFlag.NATURAL) return naturalOrder(text(left, asciiUpper), text(right, asciiUpper));
    return compare(left, right, host);
  };
}

/** A callback such as `$a > $b` says false for both "less" and "equal", so PHP asks again the other way. */
function callbackOrder(callback: p.Callback, call: Call): Order {
  return (left, right) => {
    const answer = callback(left, right);
    if (typeof answer === 'boolean')
      call.warn(
        'Returning bool from comparison function is deprecated, return an integer less than, equal to, or greater than zero',
      );
    return answer === false ? -Number(toInt(callback(right, left))) : Number(toInt(answer));
  };
}

/** Where a callback never says "equal", the order of equal values is an accident of PHP's algorithm. */
function requireConsistency(sorted: readonly PhpValue[], order: Order): void {
  for (const [index, value] of sorted.slice(1).entries()) {
    const previous = sorted[index] ?? null;
    if (order(previous, value) * order(value, previous) > 0) {
      throw new NotEvaluated('the callback of the sort gives contradictory answers for equal values');
    }
  }
}

type Mode = 'list' | 'values' | 'keys';

function sortInPlace(array: PhpArray, mode: Mode, order: Order, call: Call, isCustom = false): true {
  const pick = ([key, value]: Entry): PhpValue => (mode === 'keys' ? key : value);
  // The engine hands over the later entry first; PHP's callbacks get the earlier one.
  const entries = [...array].sort((later, earlier) => -order(pick(earlier), pick(later)));
  if (isCustom && entries.length > 2) requireConsistency(entries.map(pick), order);
  call.setArgument(0, mode === 'list' ? valueList(entries) : PhpArray.from(entries));
  return true;
}

function sorters(prefix: string, mode: Mode): FunctionEntry[] {
  const array = p.reference(p.array);
  const signature = { array, flags: p.optional(p.int, SortFlag.REGULAR) };
  return [
    define(`${prefix}sort`, signature, (args, call) =>
      sortInPlace(args.array, mode, valueOrder(args.flags, call.host), call),
    ),
    define(`${prefix}rsort`, signature, (args, call) => {
      const order = valueOrder(args.flags, call.host);
      return sortInPlace(args.array, mode, (left, right) => -order(left, right), call);
    }),
    define(`u${prefix}sort`, { array, callback: p.callable }, (args, call) =>
      sortInPlace(args.array, mode, callbackOrder(args.callback, call), call, true),
    ),
  ];
}

function naturalFunctions(infix: string, flags: number): FunctionEntry[] {
  return [
    define(`nat${infix}sort`, { array: p.reference(p.array) }, ({ array }, call) =>
      sortInPlace(array, 'values', valueOrder(flags, call.host), call),
    ),
    define(`strnat${infix}cmp`, { string1: p.string, string2: p.string }, ({ string1, string2 }, { host }) =>
      BigInt(valueOrder(flags, host)(string1, string2)),
    ),
  ];
}

export const sortingFunctions: readonly FunctionEntry[] = [
  ...sorters('', 'list'),
  ...sorters('a', 'values'),
  ...sorters('k', 'keys'),
  ...naturalFunctions('', SortFlag.NATURAL),
  ...naturalFunctions('case', SortFlag.NATURAL | SortFlag.FLAG_CASE),
];
