import { debugType, toBool, typeName } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import { toArrayKey } from '../../runtime/library/array-key';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { scalarKind, unionDiscriminator, unionMembers } from '../../shape/holdings';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { jmsError } from '../exceptions';
import { castScalar } from '../primitives';
import type { Deserialization, TypeHandler } from '../run';
import { viewOf } from '../xml/simple-xml';

/** Whether the data survives a cast to one of the union's primitive types. */
function fits({ env: { interpreter } }: Deserialization, data: PhpValue, { name }: JmsType): boolean {
  if (name === 'array') return data instanceof PhpArray;
  if (name === 'true' || name === 'false') return data === (name === 'true');
  const kind = scalarKind(name);
  if (kind === undefined || (data instanceof PhpArray && (kind === 'string' || kind === 'bool')))
    return false;
  return interpreter.stringify(castScalar(interpreter, kind, data)) === interpreter.stringify(data);
}

function discriminatedType(
  run: Deserialization,
  data: PhpValue,
  field: string,
  map: ReadonlyMap<string, string>,
): JmsType {
  const value = (data instanceof PhpArray ? data.get(field) : undefined) ?? null;
  if (!toBool(value))
    throw jmsError('NonVisitableTypeException', `Union Discriminator Field "${field}" not found in data`);
  run.reader.consume(data, field);
  const className =
    value instanceof PhpArray ? undefined : map.get(String(toArrayKey(value, run.env.interpreter)));
  if (className) return namedType(className);
  const key = run.env.interpreter.stringify(value);
  throw jmsError('NonVisitableTypeException', `Union Discriminator Map does not contain key "${key}"`);
}

function readUnion(run: Deserialization, data: PhpValue, union: JmsType): PhpValue {
  if (viewOf(data))
    throw jmsError('RuntimeException', 'XML deserialisation into union types is not supported yet.');
  const discriminator = unionDiscriminator(union);
  if (discriminator)
    return run.visit(data, discriminatedType(run, data, discriminator.field, discriminator.map));
  if (!Array.isArray(union.params[0])) throw new NotEvaluated('the union has no list of types');
  const types = unionMembers(union);
  const ownNames = data === null ? [typeName(data)] : [typeName(data), debugType(data)];
  if (types.some(({ name }) => ownNames.includes(name))) return run.visit(data, namedType(typeName(data)));
  const fitting = types.find((type) => fits(run, data, type));
  if (!fitting) throw jmsError('NotAcceptableException');
  return run.visit(data, fitting);
}

export const unionHandler: TypeHandler = {
  types: ['union'],
  serialize: (run, data) => run.visit(data, undefined),
  deserialize: readUnion,
};
