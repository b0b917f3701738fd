/** Applies Doctrine's criteria to the entries of a collection. */
import { isScalarOrNull, toBool } from '../../coercion';
import { compare, looseEquals, strictEquals } from '../../comparison';
import { NotEvaluated } from '../../errors';
import type { Host } from '../../native';
import { PhpArray, PhpObject, type PhpKey, type PhpValue } from '../../value';
import { checkNesting } from '../entries';
import { rangeOf } from '../range';
import { OPERATORS, type Condition, type Selection } from './criteria';

type Entry = [PhpKey, PhpValue];
type Test = (actual: PhpValue, given: PhpValue, host: Host) => boolean;

function valuesIn(list: PhpValue, host: Host): PhpValue[] {
  if (!(list instanceof PhpArray) && !host.isInstance(list, 'Traversable'))
    throw new NotEvaluated('a criterion needs a list');
  const values = Array.from(host.iterate(list), ([, value]) => value);
  host.spend(values.length);
  return values;
}

const isAmong: Test = (actual, given, host) => {
  const equals = actual !== null && isScalarOrNull(actual) ? strictEquals : looseEquals;
  return valuesIn(given, host).some((value) => equals(actual, value, host));
};

function textTest(name: 'includes' | 'startsWith' | 'endsWith'): Test {
  return (actual, given, host) => host.stringify(actual)[name](host.stringify(given));
}

const TESTS = new Map<string, Test>([
  [OPERATORS.EQ, strictEquals],
  [OPERATORS.NEQ, (actual, given, host) => !strictEquals(actual, given, host)],
  [OPERATORS.LT, (actual, given, host) => compare(actual, given, host) < 0],
  [OPERATORS.LTE, (actual, given, host) => compare(actual, given, host) <= 0],
  [OPERATORS.GT, (actual, given, host) => compare(given, actual, host) < 0],
  [OPERATORS.GTE, (actual, given, host) => compare(given, actual, host) <= 0],
  [OPERATORS.IN, isAmong],
  [OPERATORS.NIN, (actual, given, host) => !isAmong(actual, given, host)],
  [OPERATORS.CONTAINS, textTest('includes')],
  [OPERATORS.STARTS_WITH, textTest('startsWith')],
  [OPERATORS.ENDS_WITH, textTest('endsWith')],
  [
    OPERATORS.MEMBER_OF,
    (actual, given, host) => valuesIn(actual, host).some((value) => strictEquals(given, value, host)),
  ],
]);

/** Undefined where Doctrine would go on to magic methods, or fail. */
function throughGetter(object: PhpObject, field: string, host: Host): PhpValue | undefined {
  const has = (name: string): boolean => toBool(host.callValue('method_exists', [object, name]));
  const getterOf = (name: string): string | undefined => [`get${name}`, `is${name}`, name].find(has);
  const call = (getter: string): PhpValue | undefined => {
    const callable = PhpArray.list([object, getter]);
    return host.callValue('is_callable', [callable]) ? host.callValue(callable, []) : undefined;
  };
  const getter = getterOf(field);
  if (getter !== undefined) return call(getter);
  if (has('__call') || has('__get') || host.isInstance(object, 'ArrayAccess')) return undefined;
  const value = host.publicProperties(object).get(field);
  if (value !== undefined && value !== null) return value;
  const camelCaseGetter = getterOf(field.replaceAll('_', ''));
  return camelCaseGetter === undefined ? value : call(camelCaseGetter);
}

function rawValue(object: PhpObject, field: string, host: Host): PhpValue | undefined {
  let owner: PhpValue = object.className;
  while (owner && !host.callValue('property_exists', [owner, field]))
    owner = host.callValue('get_parent_class', [owner]);
  if (!owner) return undefined;
  return host.callMethod(host.construct('ReflectionProperty', [owner, field]), 'getValue', [object]);
}

export function matchingEntries(entries: readonly Entry[], selection: Selection, host: Host): Entry[] {
  const { condition, orderings, firstResult, maxResults, readsRawValues } = selection;
  const fromObject = readsRawValues ? rawValue : throughGetter;

  function fieldOf(owner: PhpValue, field: string): PhpValue {
    const item = owner instanceof PhpArray ? owner.get(field) : undefined;
    const value = owner instanceof PhpObject ? fromObject(owner, field, host) : item;
    if (value === undefined) throw new NotEvaluated(`the criteria's field "${field}" cannot be read`);
    return value;
  }

  const valueAt = (element: PhpValue, path: string): PhpValue => path.split('.').reduce(fieldOf, element);

  function holds(test: Condition, element: PhpValue, depth = 0): boolean {
    checkNesting(depth);
    host.spend(1);
    if ('junction' in test) {
      const partHolds = (part: Condition): boolean => holds(part, element, depth + 1);
      if (test.junction === 'AND') return test.parts.every(partHolds);
      return test.parts.some(partHolds) === (test.junction === 'OR');
    }
    const passes = TESTS.get(test.operator);
    if (!passes) throw new NotEvaluated(`the operator "${test.operator}" is not supported`);
    return passes(valueAt(element, test.field), test.value, host);
  }

  const kept = entries.filter(([, element]) => !condition || holds(condition, element));

  function order([, first]: Entry, [, second]: Entry): number {
    host.spend(orderings.length);
    for (const { field, sign } of orderings) {
      const [a, b] = [valueAt(first, field), valueAt(second, field)];
      if (strictEquals(a, b, host)) continue;
      const rank = compare(b, a, host);
      // Doctrine puts each of two equal dates before the other, so the result is up to PHP's way of sorting.
      if (rank === 0 && kept.length > 2)
        throw new NotEvaluated(`the order of equal values of "${field}" is not known`);
      return rank < 0 ? sign : -sign;
    }
    return 0;
  }

  const sorted = orderings.length > 0 ? kept.toSorted((later, earlier) => -order(earlier, later)) : kept;
  const isWindow = (firstResult ?? 0) > 0 || (maxResults ?? 0) > 0;
  return isWindow ? sorted.slice(...rangeOf(sorted.length, firstResult ?? 0, maxResults)) : sorted;
}
