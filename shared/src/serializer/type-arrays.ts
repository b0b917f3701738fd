/** Types as PHP code sees them: `['name' => …, 'params' => […]]`. */
import { isScalarOrNull } from '../runtime/coercion';
import { NotEvaluated } from '../runtime/errors';
import { PhpArray, type PhpValue } from '../runtime/value';
import { isJmsType, type JmsType, type TypeParameter } from '../type-expression/jms-type';

const DEEPEST_PARAMETER = 64;
const MOST_SKIPPED = 3;

/** Project code may put anything into a type; it gets back what it gave. */
const originals = new WeakMap<JmsType, PhpArray>();

export function typeToPhp(type: JmsType): PhpArray {
  return (
    originals.get(type) ??
    PhpArray.from([
      ['name', type.name],
      ['params', parameterToPhp([...type.params])],
    ])
  );
}

export function parameterToPhp(parameter: TypeParameter): PhpValue {
  if (isJmsType(parameter)) return typeToPhp(parameter);
  if (parameter instanceof Map) return PhpArray.from(parameter);
  return Array.isArray(parameter) ? PhpArray.list(parameter.map(parameterToPhp)) : parameter;
}

function parameterFromPhp(value: PhpValue, depth: number): TypeParameter {
  if (!(value instanceof PhpArray)) return isScalarOrNull(value) && typeof value !== 'boolean' ? value : null;
  return value.has('name') ? typeFromPhp(value, depth) : parametersFromPhp(value, depth);
}

function parametersFromPhp(values: PhpArray, depth: number): TypeParameter[] {
  if (depth > DEEPEST_PARAMETER) throw new NotEvaluated('a type is nested too deeply');
  // JMS looks parameters up by position, so a skipped position is null and a named one is not seen.
  const positions = values
    .keys()
    .filter((key) => typeof key === 'bigint')
    .map(Number);
  const length = Math.min(
    positions.reduce((most, position) => Math.max(most, position + 1), 0),
    values.size + MOST_SKIPPED,
  );
  return Array.from({ length }, (_, index) => parameterFromPhp(values.get(BigInt(index)) ?? null, depth + 1));
}

export function typeFromPhp(value: PhpValue | undefined, depth = 0): JmsType {
  const name = value instanceof PhpArray ? value.get('name') : undefined;
  if (!(value instanceof PhpArray) || typeof name !== 'string') {
    throw new NotEvaluated('a type must be an array with a "name"');
  }
  const params = value.get('params');
  const type = {
    name,
    params: params instanceof PhpArray ? parametersFromPhp(params, depth) : [],
  };
  originals.set(type, value);
  return type;
}

/** PHP's `isset($type['params'][$index]) ? … : undefined`. */
export function parameterAt(type: JmsType, index: number): Exclude<TypeParameter, null> | undefined {
  return type.params[index] ?? undefined;
}
