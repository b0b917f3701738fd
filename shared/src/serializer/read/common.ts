/** What the JSON and the XML reader do alike. */
import type { PropertyMetadata } from '../../metadata/model';
import { typeName } from '../../runtime/coercion';
import type { PhpThrow } from '../../runtime/errors';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import { isJmsType, type JmsType, type TypeParameter } from '../../type-expression/jms-type';
import { argumentError, jmsError } from '../exceptions';
import { castScalar } from '../primitives';
import { describeProperty } from '../properties';
import type { Deserialization, ScalarKind } from '../run';
import { parameterToPhp, typeFromPhp } from '../type-arrays';
import { viewOf } from '../xml/simple-xml';

const CAST_EXCEPTIONS = {
  string: 'NonStringCastableTypeException',
  int: 'NonIntCastableTypeException',
  float: 'NonFloatCastableTypeException',
} as const;

export function requireType(property: PropertyMetadata): JmsType {
  if (property.type) return property.type;
  throw jmsError('RuntimeException', `You must define a type for ${describeProperty(property)}.`);
}

/** One parameter of `array<V>` or `array<K, V>`, as the type of a visit. */
export function parameterAsType(parameter: TypeParameter | undefined): JmsType | undefined {
  if (parameter === undefined || parameter === null) return undefined;
  if (isJmsType(parameter)) return parameter;
  if (typeof parameter === 'object') return typeFromPhp(parameterToPhp(parameter));
  const method = 'JMS\\Serializer\\GraphNavigator\\DeserializationGraphNavigator::accept';
  throw argumentError({ method, position: 2, name: 'type', type: '?array' }, parameter);
}

function notCastable(kind: Exclude<ScalarKind, 'bool'>, data: PhpValue): PhpThrow {
  return jmsError(CAST_EXCEPTIONS[kind], `Cannot convert value of type "${typeName(data)}" to ${kind}`);
}

/** A cast that refuses an array for a string, and an object that has no such form. */
export function checkedCast({ env }: Deserialization, kind: ScalarKind, data: PhpValue): PhpValue {
  const isObject = data instanceof PhpObject && !viewOf(data);
  if (kind === 'string') {
    const lacksText =
      data instanceof PhpArray || (isObject && !env.interpreter.isInstance(data, 'Stringable'));
    if (lacksText) throw notCastable(kind, data);
  } else if (kind !== 'bool' && isObject) {
    throw notCastable(kind, data);
  }
  return castScalar(env.interpreter, kind, data);
}
