import type { Expression } from '../../../php/ast';
import { concatBytes } from '../../bytes';
import { contentOf, numericPrefix, toBool } from '../../coercion';
import { compare, looseEquals, strictEquals } from '../../comparison';
import { NotEvaluated } from '../../errors';
import { known } from '../../opaque';
import type { PhpValue } from '../../value';
import type { Frame, Machine } from '../frame';
import { calculate, invertBits } from './arithmetic';
import { inspectable } from './inspectable';

type Comparison = (left: PhpValue, right: PhpValue, machine: Machine) => PhpValue;

const COMPARISONS = new Map<string, Comparison>([
  ['===', (a, b, machine) => strictEquals(a, b, machine)],
  ['!==', (a, b, machine) => !strictEquals(a, b, machine)],
  ['==', (a, b, machine) => looseEquals(a, b, machine)],
  ['!=', (a, b, machine) => !looseEquals(a, b, machine)],
  ['<>', (a, b, machine) => !looseEquals(a, b, machine)],
  ['<', (a, b, machine) => compare(a, b, machine) < 0],
  ['<=', (a, b, machine) => compare(a, b, machine) <= 0],
  ['>', (a, b, machine) => compare(b, a, machine) < 0],
  ['>=', (a, b, machine) => compare(b, a, machine) <= 0],
  ['<=>', (a, b, machine) => BigInt(compare(a, b, machine))],
]);

/** Every binary operator that evaluates both of its operands. */
export function applyBinary(operator: string, left: PhpValue, right: PhpValue, machine: Machine): PhpValue {
  if (operator === '.') return concatenate(machine.stringify(left), machine.stringify(right), machine);
  if (operator === 'xor') return isTruthy(left) !== isTruthy(right);
  const comparison = COMPARISONS.get(operator);
  for (const operand of [left, right])
    if (typeof operand === 'string') machine.budget.spendOnString(0, operand.length);
  if (comparison) return comparison(inspectable(left, machine), inspectable(right, machine), machine);
  const result = calculate(operator, arithmeticOperand(left), arithmeticOperand(right), machine);
  if (result === undefined) throw new NotEvaluated(`The operator ${operator} is not supported.`);
  return result;
}

export function applyUnary(operator: string, operand: PhpValue, machine: Machine): PhpValue {
  if (operator === '!') return !isTruthy(operand);
  if (operator === '~') return invertBits(known(operand), machine);
  return applyBinary('*', operand, operator === '-' ? -1n : 1n, machine);
}

export function concatenate(left: string, right: string, machine: Machine): string {
  machine.budget.spendOnString(left.length + right.length, right.length);
  return concatBytes(left, right);
}

export function isTruthy(value: PhpValue): boolean {
  return toBool(known(value));
}

export function holds(condition: Expression, frame: Frame): boolean {
  return isTruthy(frame.value(condition));
}

/** An XML element counts as its text. */
function arithmeticOperand(value: PhpValue): PhpValue {
  const text = contentOf(known(value));
  return text === undefined ? value : (numericPrefix(text)?.value ?? 0n);
}
