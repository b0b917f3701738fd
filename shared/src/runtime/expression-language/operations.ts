import { NotEvaluated, PhpThrow } from '../errors';
import type { Machine } from '../evaluator/frame';
import { applyBinary, isTruthy } from '../evaluator/values/operators';
import type { PhpValue } from '../value';
import type { NodeOf } from './tree';

const STRING_TESTS = new Map(
  Object.entries({
    contains: 'str_contains',
    'starts with': 'str_starts_with',
    'ends with': 'str_ends_with',
  }),
);

/** An operator that evaluates both of its operands. */
export function applyOperator(
  { operator, strict = false }: NodeOf<'binary'>,
  left: PhpValue,
  right: PhpValue,
  machine: Machine,
): PhpValue {
  const stringTest = STRING_TESTS.get(operator);
  if (stringTest) return machine.callValue(stringTest, [left, right]);
  switch (operator) {
    case '~':
      return applyBinary('.', left, right, machine);
    case '..':
      return machine.callValue('range', [left, right]);
    case 'in':
      return machine.callValue('in_array', [left, right, strict]);
    case 'not in':
      return !isTruthy(machine.callValue('in_array', [left, right, strict]));
    case 'matches':
      return matches(left, right, machine);
    case '/':
    case '%':
      if (applyBinary('==', 0n, right, machine)) {
        throw new PhpThrow('DivisionByZeroError', operator === '/' ? 'Division by zero.' : 'Modulo by zero.');
      }
  }
  return applyBinary(operator, left, right, machine);
}

function matches(subject: PhpValue, pattern: PhpValue, machine: Machine): PhpValue {
  const isText = (value: PhpValue): boolean =>
    (value !== null && typeof value !== 'object') || machine.isInstance(value, 'Stringable');
  // Symfony's messages for these two faults hold its own file's path and PCRE's wording.
  if (!isText(pattern) || !(subject === null || isText(subject)))
    throw new NotEvaluated('"matches" is given something other than a string.');
  const result = machine.silently(() =>
    machine.callValue('preg_match', [machine.stringify(pattern), machine.stringify(subject)]),
  );
  if (result === false) throw new NotEvaluated('The pattern of "matches" is not valid.');
  return result;
}

/** One of the functions that Symfony itself registers. */
export function callBuiltIn(name: string, args: readonly PhpValue[], machine: Machine): PhpValue {
  if (name === 'constant' || name === 'min' || name === 'max') return machine.callValue(name, args);
  if (name !== 'enum') throw new NotEvaluated(`The function "${name}" is registered by the application.`);
  const value = machine.callValue('constant', args);
  if (machine.isInstance(value, 'UnitEnum')) return value;
  throw new PhpThrow(
    'TypeError',
    `The string "${machine.stringify(args[0] ?? null)}" is not the name of a valid enum case.`,
  );
}
