import { fromBinary, toBinary } from '../../bytes';
import { debugType, intOrFloat, numericPrefix, numericValue } from '../../coercion';
import { PhpThrow } from '../../errors';
import { floatToInteger } from '../../float-to-integer';
import type { Host } from '../../native';
import { add, multiply, type PhpNumber, power } from '../../numbers';
import { PhpArray, type PhpValue } from '../../value';

type Operation<Operand> = (left: Operand, right: Operand) => PhpNumber;

const POWER_STEPS = 50;

const NUMBER_OPERATIONS = new Map<string, Operation<PhpNumber>>([
  ['+', add],
  ['-', subtract],
  ['*', multiply],
  ['/', divide],
  ['**', power],
]);

const BITWISE_OPERATIONS = new Map<string, Operation<bigint>>([
  ['&', (a, b) => a & b],
  ['|', (a, b) => a | b],
  ['^', (a, b) => a ^ b],
]);

const INTEGER_OPERATIONS = new Map<string, Operation<bigint>>([
  ...BITWISE_OPERATIONS,
  ['%', modulo],
  ['<<', (a, b) => BigInt.asIntN(64, a << shiftWidth(b))],
  ['>>', (a, b) => a >> shiftWidth(b)],
]);

/** `+ - * / ** % & | ^ << >>`; undefined for any other operator. */
export function calculate(
  operator: string,
  left: PhpValue,
  right: PhpValue,
  host: Host,
): PhpValue | undefined {
  if (operator === '+' && left instanceof PhpArray && right instanceof PhpArray)
    return union(left, right, host);
  if (operator === '**') host.spend(POWER_STEPS);
  const onBytes = BITWISE_OPERATIONS.get(operator);
  if (onBytes && typeof left === 'string' && typeof right === 'string') {
    return combineBytes(toBinary(left), toBinary(right), operator === '|', onBytes, host);
  }
  const number = (operand: PhpValue): PhpNumber => {
    const converted = toOperand(operand, host);
    if (converted !== undefined) return converted;
    throw new PhpThrow(
      'TypeError',
      `Unsupported operand types: ${debugType(left)} ${operator} ${debugType(right)}`,
    );
  };
  const integer = (operand: PhpValue): bigint => {
    const converted = number(operand);
    return typeof converted === 'bigint' ? converted : floatToInteger(converted, host, operand);
  };
  return (
    NUMBER_OPERATIONS.get(operator)?.(number(left), number(right)) ??
    INTEGER_OPERATIONS.get(operator)?.(integer(left), integer(right))
  );
}

function toOperand(value: PhpValue, host: Host): PhpNumber | undefined {
  if (value === null || typeof value === 'boolean') return value ? 1n : 0n;
  if (typeof value === 'object') return undefined;
  if (typeof value !== 'string') return value;
  const prefix = numericPrefix(value);
  if (prefix && !prefix.whole) host.warn('A non-numeric value encountered');
  return prefix?.value;
}

function union(left: PhpArray, right: PhpArray, host: Host): PhpArray {
  host.spend(left.size + right.size);
  const result = left.copy();
  for (const [key, value] of right) if (!result.has(key)) result.set(key, value);
  return result;
}

function combineBytes(
  left: string,
  right: string,
  keepLonger: boolean,
  combine: Operation<bigint>,
  host: Host,
): string {
  const length = (keepLonger ? Math.max : Math.min)(left.length, right.length);
  host.spend(length);
  const byte = (text: string, index: number): bigint => BigInt(text.charCodeAt(index) || 0);
  return fromBinary(
    Array.from({ length }, (_, index) =>
      String.fromCharCode(Number(combine(byte(left, index), byte(right, index)))),
    ).join(''),
  );
}

function subtract(left: PhpNumber, right: PhpNumber): PhpNumber {
  return typeof left === 'bigint' && typeof right === 'bigint'
    ? add(left, -right)
    : Number(left) - Number(right);
}

function divide(left: PhpNumber, right: PhpNumber): PhpNumber {
  if (Number(right) === 0) throw new PhpThrow('DivisionByZeroError', 'Division by zero');
  const isWhole = typeof left === 'bigint' && typeof right === 'bigint' && left % right === 0n;
  return isWhole ? intOrFloat(left / right) : Number(left) / Number(right);
}

function modulo(left: bigint, right: bigint): bigint {
  if (right === 0n) throw new PhpThrow('DivisionByZeroError', 'Modulo by zero');
  return left % right;
}

function shiftWidth(width: bigint): bigint {
  if (width < 0n) throw new PhpThrow('ArithmeticError', 'Bit shift by negative number');
  return width > 64n ? 64n : width;
}

/** `~$value`. */
export function invertBits(value: PhpValue, host: Host): PhpValue {
  if (typeof value === 'bigint') return ~value;
  if (typeof value === 'number') return ~floatToInteger(value, host);
  if (typeof value === 'string') return combineBytes(toBinary(value), '', true, (byte) => byte ^ 0xffn, host);
  throw new PhpThrow('TypeError', `Cannot perform bitwise not on ${debugType(value)}`);
}

/** `++` and `--`. */
export function step(operator: '++' | '--', value: PhpValue, host: Host): PhpValue {
  const up = operator === '++';
  if (value === null) return up ? 1n : null;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'object')
    throw new PhpThrow('TypeError', `Cannot ${up ? 'increment' : 'decrement'} ${debugType(value)}`);
  if (value === '') return up ? '1' : -1n;
  if (typeof value === 'string' && numericValue(value) === undefined)
    return up ? nextLabel(value, host) : value;
  return calculate(up ? '+' : '-', value, 1n, host) ?? null;
}

const WRAPS = new Map(Object.entries({ z: 'a', Z: 'A', 9: '0' }));

/** Counts as spreadsheet columns do: `Az` is followed by `Ba`, and `zz` by `aaa`. */
function nextLabel(label: string, host: Host): string {
  host.spend(label.length);
  const characters = [...label];
  for (let index = characters.length - 1; index >= 0; index--) {
    const character = characters[index] ?? '';
    if (!/[a-z\d]/i.test(character)) return characters.join('');
    characters[index] = WRAPS.get(character) ?? String.fromCharCode(character.charCodeAt(0) + 1);
    if (!WRAPS.has(character)) return characters.join('');
  }
  return (characters[0] === '0' ? '1' : characters[0]) + characters.join('');
}
