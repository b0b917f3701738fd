/** PHP's native enums, while enum support is on. */
import { numericValue, toInt } from '../../runtime/coercion';
import { NotEvaluated, PhpThrow } from '../../runtime/errors';
import { HANDLERS } from '../../runtime/library/classes/jms-handlers';
import { PhpObject, type PhpValue } from '../../runtime/value';
import { notBacked } from '../../shape/enum-shape';
import { enumClassOf, goesByValue } from '../../shape/holdings';
import { namedType, type JmsType } from '../../type-expression/jms-type';
import { jmsError } from '../exceptions';
import { requireClass } from '../load-metadata';
import type { Deserialization, Listener, Serialization, TypeHandler } from '../run';
import { parameterAt } from '../type-arrays';
import { viewOf } from '../xml/simple-xml';
import { requireSubject } from './subject';

/** Whether the case's value is used, and not its name. */
function usesValue(type: JmsType, className: string, isBacked: boolean): boolean {
  const byValue = goesByValue(type, isBacked);
  if (isBacked || !byValue) return byValue;
  const { exception, message } = notBacked(className);
  throw new PhpThrow(exception, message);
}

function writeEnum(run: Serialization, data: PhpValue, type: JmsType): PhpValue {
  const { className, properties } = requireSubject(
    run,
    data,
    `${HANDLERS}EnumHandler::serializeEnum`,
    'enum',
    'UnitEnum',
  );
  if (!usesValue(type, className, properties.has('value')))
    return run.visit(properties.get('name') ?? null, undefined);
  const valueType = parameterAt(type, 2);
  if (valueType !== undefined && typeof valueType !== 'string') {
    throw new NotEvaluated('the third parameter of enum must be a quoted type name');
  }
  return run.visit(
    properties.get('value') ?? null,
    valueType === undefined ? undefined : namedType(valueType),
  );
}

function readEnum({ env }: Deserialization, data: PhpValue, type: JmsType): PhpValue {
  const className = enumClassOf(type);
  if (className === undefined) throw new NotEvaluated('the type enum names no class');
  const text = viewOf(data)?.text ?? env.interpreter.stringify(data);
  const { name, summary, constants } = requireClass(env.project, className);
  if (summary.kind !== 'enum') throw new PhpThrow('ReflectionException', `Class "${name}" is not an enum`);

  if (!usesValue(type, className, summary.backingType !== undefined)) {
    const isCase = constants.some((constant) => constant.name === text && constant.summary.isCase);
    if (isCase) return env.interpreter.classConstant(name, text);
    throw jmsError('InvalidMetadataException', `The type "${name}" does not have the case "${text}"`);
  }
  if (summary.backingType === 'string') return env.interpreter.callStatic(name, 'from', [text]);
  if (numericValue(text) !== undefined) return env.interpreter.callStatic(name, 'from', [toInt(text)]);
  throw jmsError('RuntimeException', `"${text}" is not a valid backing value for enum "${className}"`);
}

export const enumHandler: TypeHandler = { types: ['enum'], serialize: writeEnum, deserialize: readEnum };

/** Hands an enum to the handler even where its type is its class, or none is declared. */
export const enumListener: Listener = {
  event: 'serializer.pre_serialize',
  forInterface: 'UnitEnum',
  notify(event) {
    const { data, type, run } = event;
    const declared = run.env.project.classes.find(type.name);
    const isEnumType = declared.status === 'found' && declared.value.isA('UnitEnum') === 'yes';
    if (!isEnumType || !(data instanceof PhpObject)) return;
    event.type = namedType('enum', data.className, data.properties.has('value') ? 'value' : 'name');
  },
};
