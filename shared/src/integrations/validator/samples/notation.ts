/** Between the sample notation and the values that constraints look at. */
import { debugType, scalarToString, toFloat } from '../../../runtime/coercion';
import { tryEvaluating } from '../../../runtime/errors';
import type { Interpreter } from '../../../runtime/evaluator/interpreter';
import { OpaqueValue } from '../../../runtime/opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../../runtime/value';

function classIn(sample: PhpValue): string | undefined {
  const className = sample instanceof PhpArray ? sample.get('@class') : undefined;
  return typeof className === 'string' ? className : undefined;
}

function isOf(php: Interpreter, sample: PhpValue, ancestor: string): boolean {
  const className = classIn(sample);
  return className !== undefined && php.isA(className, ancestor) === 'yes';
}

/** The items of a list or a collection. */
export function itemsIn(sample: PhpValue): PhpArray | undefined {
  if (!(sample instanceof PhpArray)) return undefined;
  const isObject = ['@class', '@ref', '@unknown'].some((key) => sample.has(key));
  const items = isObject ? sample.get('@value') : sample;
  return items instanceof PhpArray ? items : undefined;
}

/** The value in the sample's class, if that has one. */
export function withValue(sample: PhpValue, value: PhpValue): PhpValue {
  const className = classIn(sample);
  return className === undefined
    ? value
    : PhpArray.from([
        ['@class', className],
        ['@value', value],
      ]);
}

/** An object other than a date or an enum stays unknown: its properties are fitted when its own turn comes. */
export function valueIn(php: Interpreter, sample: PhpValue): PhpValue {
  if (!(sample instanceof PhpArray)) return sample;
  const items = itemsIn(sample);
  if (items) return PhpArray.from([...items].map(([key, item]) => [key, valueIn(php, item)]));
  const [className, value] = [classIn(sample), sample.get('@value')];
  const built = tryEvaluating(() => {
    if (className === undefined || typeof value !== 'string') return undefined;
    if (isOf(php, sample, 'DateTimeInterface')) return php.construct(className, [value]);
    return isOf(php, sample, 'UnitEnum') ? php.classConstant(className, value) : undefined;
  });
  return built ?? new OpaqueValue('it is an object of the sample');
}

/** A value in the notation, and of the type that `model` has there. Undefined where it cannot be. */
export function sampleLike(php: Interpreter, model: PhpValue, value: PhpValue): PhpValue | undefined {
  if (value === null) return null;
  if (value instanceof PhpObject) {
    const name = tryEvaluating(() =>
      debugType(value) === classIn(model) ? php.enumCaseOf(value)?.name : undefined,
    );
    return name && withValue(model, name);
  }
  if (value instanceof PhpArray)
    return itemsIn(model) && !value.values().some((item) => item instanceof PhpObject)
      ? withValue(model, value)
      : undefined;
  if (isOf(php, model, 'DateTimeInterface'))
    return typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value) ? withValue(model, value) : undefined;
  if (typeof model === 'number' && typeof value === 'bigint') return toFloat(value);
  if (typeof model === 'string' && typeof value !== 'boolean') return scalarToString(value);
  if (typeof model === 'bigint' && typeof value === 'string' && /^\d{1,18}$/.test(value))
    return BigInt(value);
  return typeof value === typeof model ? value : undefined;
}
