/** The `enum` type of consistence/consistence-jms-serializer. */
import { debugType } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import { PhpArray, type PhpObject, type PhpValue } from '../../runtime/value';
import { argumentError } from '../../serializer/exceptions';
import { requireSubject } from '../../serializer/handlers/subject';
import type { Deserialization, Serialization, TypeHandler } from '../../serializer/run';
import { parameterToPhp } from '../../serializer/type-arrays';
import { isJmsType, namedType, type JmsType } from '../../type-expression/jms-type';
import { ENUM, MULTI_ENUM, VALUE_KINDS, type Enums } from './enums';
import { consistenceError, isConsistenceError } from './errors';

const NAMESPACE = 'Consistence\\JmsSerializer\\Enum\\';

function extendsClass({ interpreter }: Enums, className: string, base: string): boolean {
  const answer = interpreter.isA(className, base);
  if (answer === 'unknown' && !interpreter.classes.isMissing(className)) {
    throw new NotEvaluated(`the code of ${className} is not available`);
  }
  return answer === 'yes';
}

function mappedClass(enums: Enums, { params: [first] }: JmsType): string {
  if (!isJmsType(first)) throw consistenceError('MissingEnumNameException', 'Missing enum class name');
  if (extendsClass(enums, first.name, ENUM)) return first.name;
  throw consistenceError('NotEnumException', `Class "${first.name}" is not an Enum`);
}

/** The first of the type's parameters that is one of the words. A quoted parameter before it is an error. */
function findWord<Word extends string>({ params }: JmsType, words: readonly Word[]): Word | undefined {
  for (const parameter of params) {
    if (!isJmsType(parameter)) {
      const method = `${NAMESPACE}EnumSerializerHandler::${NAMESPACE}{closure}`;
      throw argumentError(
        { method, position: 1, name: 'parameter', type: 'array' },
        parameterToPhp(parameter),
      );
    }
    const word = words.find((candidate) => candidate === parameter.name);
    if (word) return word;
  }
  return undefined;
}

/** Whether a MultiEnum is written as a list of its single enums rather than as a bit mask. */
function isAsSingle(enums: Enums, className: string, type: JmsType): boolean {
  if (!findWord(type, ['as_single'])) return false;
  if (extendsClass(enums, className, MULTI_ENUM)) return true;
  throw consistenceError('NotMultiEnumException', `Class "${className}" is not a MultiEnum`);
}

function requireMappedClass(
  { trail: { properties } }: Serialization,
  value: PhpObject,
  mapped: string,
): void {
  if (value.className === mapped) return;
  const path = [
    ...properties.slice(0, 1).map(({ className }) => className),
    ...properties.map(({ name }) => `$${name}`),
  ];
  throw consistenceError(
    'SerializationInvalidValueException',
    `Invalid value in property ${path.join('::')}: Class of given value "${value.className}" does not match mapped enum<${mapped}>`,
  );
}

function write(enums: Enums, run: Serialization, data: PhpValue, type: JmsType): PhpValue {
  const subject = requireSubject(run, data, `${NAMESPACE}EnumSerializerHandler::serializeEnum`, 'enum', ENUM);
  if (isJmsType(type.params[0])) {
    requireMappedClass(run, subject, mappedClass(enums, type));
    if (isAsSingle(enums, subject.className, type)) {
      const singles = PhpArray.list(enums.singlesOf(subject).values());
      const itemType = namedType('enum', namedType(enums.requireSingleClass(subject.className)));
      return run.writer.array(singles, namedType('enum', itemType));
    }
  }
  const value = enums.interpreter.callMethod(subject, 'getValue', []);
  const kind = VALUE_KINDS.find((candidate) => candidate === debugType(value));
  if (kind) return run.writer.scalar(kind, value, type);
  throw consistenceError(
    'InvalidEnumValueException',
    `${debugType(value)} [string] is not a valid value for ${NAMESPACE}EnumValueType, accepted values: ${VALUE_KINDS.join(', ')}`,
  );
}

function read(enums: Enums, { reader }: Deserialization, data: PhpValue, type: JmsType): PhpValue {
  const { interpreter } = enums;
  const className = mappedClass(enums, type);
  const enumOf = (enumClass: string, item: PhpValue): PhpValue => {
    const kind = findWord(type, VALUE_KINDS);
    return interpreter.callStatic(enumClass, 'get', [kind ? reader.scalar(kind, item, type) : item]);
  };
  if (!isAsSingle(enums, className, type)) {
    if (extendsClass(enums, className, MULTI_ENUM) && typeof data !== 'bigint')
      throw enums.invalid(className, data);
    return enumOf(className, data);
  }
  const singleClass = enums.requireSingleClass(className);
  if (!(data instanceof PhpArray) && !interpreter.isInstance(data, 'Traversable')) {
    throw consistenceError('NotIterableValueException', `Value of type ${debugType(data)} is not iterable`);
  }
  return enums.fromSingles(
    className,
    Array.from(interpreter.iterate(data), ([, item]) => enumOf(singleClass, item)),
  );
}

export function enumHandler(enums: Enums): TypeHandler {
  return {
    types: ['enum'],
    serialize: (run, data, type) => write(enums, run, data, type),
    deserialize(run, data, type) {
      try {
        return read(enums, run, data, type);
      } catch (error) {
        if (
          !isConsistenceError(error, 'InvalidEnumValueException') &&
          !isConsistenceError(error, 'NotIterableValueException')
        )
          throw error;
        const path = run.trail.properties.map(({ serializedName }) => serializedName).join('.');
        throw consistenceError(
          'DeserializationInvalidValueException',
          `Invalid value in field ${path}: ${error.message}`,
        );
      }
    },
  };
}
