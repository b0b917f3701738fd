import { PhpThrow } from '../../runtime/errors';
import { HANDLERS } from '../../runtime/library/classes/jms-handlers';
import type { PhpValue } from '../../runtime/value';
import { isJmsType, type JmsType } from '../../type-expression/jms-type';
import { argumentError, jmsError } from '../exceptions';
import type { Deserialization, Serialization, TypeHandler } from '../run';
import { viewOf } from '../xml/simple-xml';
import { requireSubject } from './subject';
import { UID, UUID_VERSIONS } from '../bridge/uid-classes';

const HANDLER = `${HANDLERS}SymfonyUidHandler`;

const PRINTERS = new Map([
  ['canonical', '__toString'],
  ['base32', 'toBase32'],
  ['base58', 'toBase58'],
  ['rfc4122', 'toRfc4122'],
]);

function writeUid(run: Serialization, data: PhpValue, type: JmsType): PhpValue {
  const { interpreter, settings } = run.env;
  const uid = requireSubject(run, data, `${HANDLER}::serializeUid`, 'uid', `${UID}AbstractUid`);
  const [parameter] = type.params;
  const format = isJmsType(parameter) ? parameter.name : settings.uidFormat;
  const printer = PRINTERS.get(format);
  if (printer === undefined)
    throw jmsError('InvalidArgumentException', `The "${format}" format is not valid.`);
  const text = interpreter.stringify(interpreter.callMethod(uid, printer, []));
  return settings.uidCdata ? run.writer.scalar('string', text, type) : run.writer.plainText(text);
}

function readUid({ env }: Deserialization, data: PhpValue, type: JmsType): PhpValue {
  const text = viewOf(data)?.text ?? data;
  if (text === null) return null;
  if (typeof text !== 'string') {
    throw argumentError(
      { method: `${HANDLER}::deserializeUidFromJson`, position: 2, name: 'data', type: '?string' },
      text,
    );
  }
  try {
    return env.interpreter.callStatic(type.name, 'fromString', [text]);
  } catch (error) {
    if (!(error instanceof PhpThrow)) throw error;
    throw jmsError('InvalidArgumentException', `"${text}" is not a valid UID string.`);
  }
}

export const uidHandler: TypeHandler = {
  types: ['Ulid', 'Uuid', ...UUID_VERSIONS.map((version) => `UuidV${version}`)].map((name) => UID + name),
  serialize: writeUid,
  deserialize: readUid,
};
