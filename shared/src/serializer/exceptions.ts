import { debugType } from '../runtime/coercion';
import { PhpThrow } from '../runtime/errors';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import type { NativeClass } from '../runtime/native';
import type { PhpValue } from '../runtime/value';
import type { PreviewError } from './preview-types';

const NAMESPACE = 'JMS\\Serializer\\Exception\\';

/** Each of JMS's exceptions with its parent; PHP's own classes start with a backslash. */
const PARENTS = {
  RuntimeException: '\\RuntimeException',
  LogicException: '\\LogicException',
  InvalidArgumentException: '\\InvalidArgumentException',
  InvalidMetadataException: '\\Exception',
  ExpressionLanguageRequiredException: 'LogicException',
  NotAcceptableException: 'LogicException',
  CircularReferenceDetectedException: 'NotAcceptableException',
  ExcludedClassException: 'NotAcceptableException',
  NonCastableTypeException: 'RuntimeException',
  NonStringCastableTypeException: 'NonCastableTypeException',
  NonIntCastableTypeException: 'NonCastableTypeException',
  NonFloatCastableTypeException: 'NonCastableTypeException',
  NonVisitableTypeException: 'RuntimeException',
  ObjectConstructionException: 'RuntimeException',
  SkipHandlerException: 'RuntimeException',
  UninitializedPropertyException: 'RuntimeException',
  UnsupportedFormatException: 'InvalidArgumentException',
  XmlErrorException: 'RuntimeException',
};

type JmsException = keyof typeof PARENTS;

export const exceptionClasses: readonly NativeClass[] = Object.entries(PARENTS).map(([name, parent]) => ({
  name: NAMESPACE + name,
  parent: parent.startsWith('\\') ? parent.slice(1) : NAMESPACE + parent,
  interfaces: [`${NAMESPACE}Exception`],
}));

export function jmsError(name: JmsException, message = ''): PhpThrow {
  return new PhpThrow(NAMESPACE + name, message);
}

/** Whether PHP's `catch (Name $e)` would catch the error. */
export function isJmsError(interpreter: Interpreter, error: unknown, name: JmsException): error is PhpThrow {
  return error instanceof PhpThrow && interpreter.isA(error.className, NAMESPACE + name) === 'yes';
}

const MAPPING_EXCEPTION =
  /^ReflectionException$|\\((InvalidMetadata|Annotation|Parse)Exception|SyntaxError)$|\\Type\\Exception\\/;

/** Whether JMS throws this for a mapping or a type, so that no other sample or payload would avoid it. */
export function isMappingFault({ exception, message }: PreviewError): boolean {
  return MAPPING_EXCEPTION.test(exception) || message.startsWith('You must define a type for ');
}

export interface Parameter {
  /** With its class, such as `Foo::bar`. */
  readonly method: string;
  readonly position: number;
  readonly name: string;
  readonly type: string;
}

/** PHP goes on to name the calling file, which a preview does not have. */
export function argumentError({ method, position, name, type }: Parameter, given: PhpValue): PhpThrow {
  const message = `${method}(): Argument #${position} ($${name}) must be of type ${type}, ${debugType(given)} given`;
  return new PhpThrow('TypeError', message);
}

export function returnError(method: string, type: string, given: PhpValue): PhpThrow {
  return new PhpThrow(
    'TypeError',
    `${method}(): Return value must be of type ${type}, ${debugType(given)} returned`,
  );
}

export function callbackError(reason: string): PhpThrow {
  return new PhpThrow(
    'TypeError',
    `call_user_func(): Argument #1 ($callback) must be a valid callback, ${reason}`,
  );
}

export function emptyStackError(): PhpThrow {
  return new PhpThrow('RuntimeException', "Can't pop from an empty datastructure");
}
