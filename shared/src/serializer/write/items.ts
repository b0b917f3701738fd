import type { Interpreter } from '../../runtime/evaluator/interpreter';
import { toArrayKey } from '../../runtime/library/array-key';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import { isJmsType, type JmsType } from '../../type-expression/jms-type';
import { argumentError, returnError } from '../exceptions';
import { parameterAt, parameterToPhp, typeFromPhp } from '../type-arrays';

/** The items of a value whose type is `array`, `list` or `iterable`. */
export function itemsOf(interpreter: Interpreter, data: PhpValue, type: JmsType): PhpArray {
  if (data instanceof PhpArray) return data;
  if (type.name !== 'iterable')
    return data instanceof PhpObject ? interpreter.castToArray(data) : PhpArray.list([data]);
  if (!interpreter.isInstance(data, 'Traversable')) {
    const method = 'JMS\\Serializer\\Functions::iterableToArray';
    throw argumentError({ method, position: 1, name: 'iterable', type: 'iterable' }, data);
  }
  // One allowance for all items, so that an endless generator leaves steps for the rest of the preview.
  return interpreter.withOwnBudget(() =>
    PhpArray.from(
      Array.from(interpreter.iterate(data), ([key, value]) => [toArrayKey(key, interpreter), value]),
    ),
  );
}

/** The type of the values in `array<V>` or `array<K, V>`. */
export function itemType(type: JmsType): JmsType | undefined {
  const [first, second] = [parameterAt(type, 0), parameterAt(type, 1)];
  if (first === undefined) return undefined;
  const item = typeof second === 'object' ? second : first;
  if (isJmsType(item)) return item;
  if (typeof item === 'object') return typeFromPhp(parameterToPhp(item));
  throw returnError('JMS\\Serializer\\AbstractVisitor::getElementType', '?array', item);
}
