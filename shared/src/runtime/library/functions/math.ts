import { INT_MIN } from '../../../text/integers';
import { debugType, intOrFloat, isScalarOrNull, numericPrefix, toInt } from '../../coercion';
import { compare } from '../../comparison';
import { NotEvaluated, PhpThrow } from '../../errors';
import { add, multiply, power, type PhpNumber } from '../../numbers';
import { round, RoundingMode } from '../../round';
import { PhpArray, type PhpValue } from '../../value';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';

function floatFunction(name: string, compute: (value: number) => number): FunctionEntry {
  return define(name, { num: p.float }, ({ num }) => compute(num));
}

function extreme(name: string, isBetter: (order: number) => boolean): FunctionEntry {
  return define(name, { value: p.mixed, values: p.rest(p.mixed) }, ({ value, values }, call) => {
    const list = values.length > 0 ? PhpArray.list([value, ...values]) : value;
    if (!(list instanceof PhpArray))
      throw call.invalid('value', `must be of type array, ${debugType(value)} given`, 'TypeError');
    if (list.size === 0) throw call.invalid('value', 'must contain at least one element');
    return list.values().reduce((best, item) => (isBetter(compare(item, best, call.host)) ? item : best));
  });
}

/** PHP 8.2 skips arrays and objects, and reads a string as far as it is a number. */
function numbersIn(array: PhpArray): PhpNumber[] {
  const toNumber = (value: PhpValue): PhpNumber => {
    if (typeof value === 'string') return numericPrefix(value)?.value ?? 0n;
    return typeof value === 'number' ? value : toInt(value);
  };
  return array.values().filter(isScalarOrNull).map(toNumber);
}

function baseFunctions(name: string, radix: number, parameter: string): FunctionEntry[] {
  return [
    define(`dec${name}`, { num: p.int64 }, ({ num }) => BigInt.asUintN(64, num).toString(radix)),
    define(`${name}dec`, { [parameter]: p.string }, (args) => parseDigits(args[parameter] ?? '', radix)),
  ];
}

/** Characters that are not digits are skipped. */
function parseDigits(text: string, radix: number): PhpNumber {
  const digits = [...text].map((digit) => parseInt(digit, radix)).filter((digit) => digit >= 0);
  return digits.reduce<PhpNumber>((value, digit) => add(multiply(value, BigInt(radix)), BigInt(digit)), 0n);
}

export const mathFunctions: readonly FunctionEntry[] = [
  define('abs', { num: p.number }, ({ num }) =>
    typeof num === 'number' ? Math.abs(num) : intOrFloat(num < 0n ? -num : num),
  ),
  define('ceil', { num: p.number }, ({ num }) => Math.ceil(Number(num))),
  define('floor', { num: p.number }, ({ num }) => Math.floor(Number(num))),
  define(
    'round',
    { num: p.number, precision: p.optional(p.int, 0), mode: p.optional(p.int, RoundingMode.halfUp) },
    ({ num, precision, mode }) =>
      typeof num === 'bigint' && precision >= 0 ? Number(num) : round(Number(num), precision, mode),
  ),
  define('intdiv', { num1: p.int64, num2: p.int64 }, ({ num1, num2 }) => {
    if (num2 === 0n) throw new PhpThrow('DivisionByZeroError', 'Division by zero');
    if (num1 === INT_MIN && num2 === -1n)
      throw new PhpThrow('ArithmeticError', 'Division of PHP_INT_MIN by -1 is not an integer');
    return num1 / num2;
  }),
  define('fmod', { num1: p.float, num2: p.float }, ({ num1, num2 }) => num1 % num2),
  define('fdiv', { num1: p.float, num2: p.float }, ({ num1, num2 }) => num1 / num2),
  define('pow', { num: p.number, exponent: p.number }, ({ num, exponent }) => power(num, exponent)),
  define('log', { num: p.float, base: p.omittable(p.float) }, ({ num, base }, call) => {
    if (base === undefined) return Math.log(num);
    if (base <= 0) throw call.invalid('base', 'must be greater than 0');
    if (base === 1) return NaN;
    return base === 2 ? Math.log2(num) : base === 10 ? Math.log10(num) : Math.log(num) / Math.log(base);
  }),
  define('atan2', { y: p.float, x: p.float }, ({ y, x }) => Math.atan2(y, x)),
  define('pi', {}, () => Math.PI),
  ...(['sqrt', 'exp', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] satisfies (keyof Math)[]).map(
    (name) => floatFunction(name, Math[name]),
  ),
  floatFunction('deg2rad', (degrees) => (degrees / 180) * Math.PI),
  floatFunction('rad2deg', (radians) => (radians / Math.PI) * 180),
  define('is_nan', { num: p.float }, ({ num }) => Number.isNaN(num)),
  define('is_finite', { num: p.float }, ({ num }) => Number.isFinite(num)),
  define('is_infinite', { num: p.float }, ({ num }) => Math.abs(num) === Infinity),
  extreme('min', (order) => order < 0),
  extreme('max', (order) => order > 0),
  define('array_sum', { array: p.array }, ({ array }) => numbersIn(array).reduce(add, 0n)),
  define('array_product', { array: p.array }, ({ array }) => numbersIn(array).reduce(multiply, 1n)),
  ...baseFunctions('hex', 16, 'hex_string'),
  ...baseFunctions('oct', 8, 'octal_string'),
  ...baseFunctions('bin', 2, 'binary_string'),
  define('base_convert', { num: p.string, from_base: p.int, to_base: p.int }, (args, call) => {
    for (const base of ['from_base', 'to_base'] satisfies (keyof typeof args)[]) {
      if (args[base] < 2 || args[base] > 36) throw call.invalid(base, 'must be between 2 and 36 (inclusive)');
    }
    const value = parseDigits(args.num, args.from_base);
    if (typeof value === 'number') throw new NotEvaluated('base_convert() is not supported beyond 64 bits');
    return value.toString(args.to_base);
  }),
];
