/** The handlers that the bundle registers for Symfony's validation errors. */
import { HANDLERS } from '../../runtime/library/classes/jms-handlers';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { namedType } from '../../type-expression/jms-type';
import type { Serialization, TypeHandler } from '../run';
import { itemsOf } from '../write/items';
import { XmlWriter } from '../write/xml-writer';
import { DomText } from '../xml/dom';
import { append, createElement, setAttribute } from '../xml/edit';
import { requireSubject } from './subject';

export const VIOLATION = 'Symfony\\Component\\Validator\\ConstraintViolation';

function writeViolation(run: Serialization, data: PhpValue): PhpValue {
  const { env, writer, format } = run;
  const method = `${HANDLERS}ConstraintViolationHandler::serializeViolationTo${format === 'xml' ? 'Xml' : 'Json'}`;
  const violation = requireSubject(run, data, method, 'violation', VIOLATION);
  const ask = (getter: string): string =>
    env.interpreter.stringify(env.interpreter.callMethod(violation, getter, []));
  if (!(writer instanceof XmlWriter)) {
    const fields = PhpArray.from(
      Object.entries({ property_path: ask('getPropertyPath'), message: ask('getMessage') }),
    );
    return writer.array(fields, namedType('array'));
  }
  const [element, message] = [createElement('violation'), createElement('message')];
  setAttribute(element, 'property_path', ask('getPropertyPath'));
  append(message, new DomText(ask('getMessage'), 'cdata'));
  append(element, message);
  if (writer.cursor.open.length === 0) writer.cursor.openRoot(element);
  else append(writer.cursor.current, element);
  return null;
}

function writeList(run: Serialization, data: PhpValue): PhpValue {
  const { env, writer } = run;
  const violations = itemsOf(env.interpreter, data, namedType('iterable'));
  if (!(writer instanceof XmlWriter)) return writer.array(violations, namedType('array'));
  if (writer.cursor.open.length === 0) writer.cursor.createRoot();
  for (const violation of violations.values()) writeViolation(run, violation);
  return null;
}

export const violationHandlers: readonly TypeHandler[] = [
  { types: [VIOLATION], serialize: writeViolation },
  { types: [`${VIOLATION}List`], serialize: writeList },
];
