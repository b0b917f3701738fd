import { debugType, toBool, toInt } from '../../runtime/coercion';
import type { Zone } from '../../runtime/date/zones';
import { PhpThrow } from '../../runtime/errors';
import type { Interpreter } from '../../runtime/evaluator/interpreter';
import { dateOf } from '../../runtime/library/classes/date-common';
import { intervalOf } from '../../runtime/library/classes/date-interval';
import { unpaidDateFromFormat } from '../../runtime/library/classes/date-time-creation';
import { HANDLERS } from '../../runtime/library/classes/jms-handlers';
import { zoneNamed } from '../../runtime/library/classes/time-zone';
import { PhpObject, type PhpValue } from '../../runtime/value';
import type { OutputSettings } from '../../setup/settings';
import { readingFormats } from '../../shape/holdings';
import type { JmsType } from '../../type-expression/jms-type';
import { argumentError, jmsError, returnError } from '../exceptions';
import type { Deserialization, Serialization, TypeHandler } from '../run';
import { parameterAt, parameterToPhp } from '../type-arrays';
import { viewOf } from '../xml/simple-xml';
import { requireSubject } from './subject';

const HANDLER = `${HANDLERS}DateHandler`;
const DATE_POINT = 'Symfony\\Component\\Clock\\DatePoint';

export type DateSettings = Pick<
  OutputSettings,
  'dateFormat' | 'dateDeserializationFormats' | 'dateTimeZone' | 'dateCdata'
>;

function isPlainXml({ format }: Serialization, { dateCdata }: DateSettings): boolean {
  return format === 'xml' && !dateCdata;
}

/** PHP's own classes need no evaluator, and so few of its steps. A subclass may override `format()`. */
function formatted(interpreter: Interpreter, date: PhpObject, format: string): string {
  if (!interpreter.classes.of(date).native)
    return interpreter.stringify(interpreter.callMethod(date, 'format', [format]));
  interpreter.spend(format.length);
  return dateOf(date).format(format);
}

function parsed(
  interpreter: Interpreter,
  className: string,
  format: string,
  text: string,
  zone: Zone,
): PhpObject | undefined {
  // Only for its error.
  if (text.includes('\0')) interpreter.callStatic(className, 'createFromFormat', [format, text]);
  interpreter.spend(format.length);
  const date = unpaidDateFromFormat(interpreter, format, text, zone);
  return (
    date && new PhpObject(className, format === 'U' ? date.map((moment) => ({ ...moment, zone })) : date)
  );
}

export function writeDate(
  run: Serialization,
  data: PhpValue,
  type: JmsType,
  settings: DateSettings = run.env.settings,
): PhpValue {
  const method = `${HANDLER}::serialize${type.name.replaceAll('\\', '')}`;
  const date = requireSubject(
    run,
    data,
    method,
    'date',
    type.name === DATE_POINT ? 'DateTimeImmutable' : type.name,
  );
  const format = parameterAt(type, 0) ?? settings.dateFormat;
  if (typeof format !== 'string')
    throw returnError(`${HANDLER}::getSerializationFormat`, 'string', parameterToPhp(format));
  const text = formatted(run.env.interpreter, date, format);
  if (isPlainXml(run, settings)) return run.writer.plainText(text);
  return format === 'U'
    ? run.writer.scalar('int', toInt(text), type)
    : run.writer.scalar('string', text, type);
}

/** JSON's empty values are not a date; XML's empty text is an invalid one. */
function isAbsent(data: PhpValue): boolean {
  return !viewOf(data) && !toBool(data);
}

function requireString(value: PhpValue, method: string, name: string): string {
  if (typeof value === 'string') return value;
  throw argumentError({ method, position: 1, name, type: 'string' }, value);
}

export function readDate(
  run: Deserialization,
  data: PhpValue,
  type: JmsType,
  settings: DateSettings = run.env.settings,
): PhpValue {
  if (isAbsent(data)) return null;
  const { interpreter } = run.env;
  const className = type.name === 'DateTimeImmutable' ? type.name : 'DateTime';
  const ownZone = parameterToPhp(parameterAt(type, 1) ?? null);
  const zoneName = toBool(ownZone)
    ? requireString(ownZone, 'DateTimeZone::__construct', 'timezone')
    : settings.dateTimeZone;
  const zone = zoneNamed(zoneName);
  const text = viewOf(data)?.text ?? interpreter.stringify(data);
  const formats = readingFormats(type, settings).map(parameterToPhp);
  for (const format of formats) {
    const pattern = requireString(format, `${className}::createFromFormat`, 'format');
    const date = parsed(interpreter, className, pattern, text, zone);
    if (!date) continue;
    return type.name === DATE_POINT
      ? interpreter.callStatic(DATE_POINT, 'createFromInterface', [date])
      : date;
  }
  const tried = formats.map((format) => interpreter.stringify(format)).join('", "');
  throw jmsError('RuntimeException', `Invalid datetime "${text}", expected one of the format "${tried}".`);
}

export function writeInterval(
  run: Serialization,
  data: PhpValue,
  type: JmsType,
  settings: DateSettings = run.env.settings,
): PhpValue {
  const interval = intervalOf(
    requireSubject(run, data, `${HANDLER}::serializeDateInterval`, 'date', 'DateInterval'),
  );
  const part = (amount: number, unit: string): string => (amount > 0 ? `${amount}${unit}` : '');
  const fraction =
    interval.microsecond > 0 ? `.${String(interval.microsecond).padStart(6, '0').replace(/0+$/, '')}` : '';
  const seconds = fraction ? `${interval.second}${fraction}S` : part(interval.second, 'S');
  const date = part(interval.year, 'Y') + part(interval.month, 'M') + part(interval.day, 'D');
  const time = part(interval.hour, 'H') + part(interval.minute, 'M') + seconds;
  const text = date || time ? `P${date}${time && `T${time}`}` : 'P0DT0S';
  return isPlainXml(run, settings) ? run.writer.plainText(text) : run.writer.scalar('string', text, type);
}

export function readInterval(run: Deserialization, data: PhpValue): PhpValue {
  if (isAbsent(data)) return null;
  const text = viewOf(data)?.text ?? requireString(data, `${HANDLER}::parseDateInterval`, 'data');
  // PHP cannot parse a fraction, so it is taken out and counts as one of a second.
  const [fraction] = /\.\d+/.exec(text) ?? [];
  const whole = fraction === undefined ? text : text.replaceAll(fraction, '');
  try {
    const interval = run.env.interpreter.construct('DateInterval', [whole]);
    interval.properties.set('f', Math.trunc(Number(fraction ?? 0) * 1e6) / 1e6);
    return interval;
  } catch (error) {
    if (!(error instanceof PhpThrow)) throw error;
    throw jmsError('RuntimeException', `Invalid dateinterval "${whole}", expected ISO 8601 format`);
  }
}

/** The methods for XML ask their data for attributes, which fails where a handler passes plain text on. */
export function requireXml(data: PhpValue): PhpValue {
  if (data instanceof PhpObject) return data;
  throw new PhpThrow('Error', `Call to a member function attributes() on ${debugType(data)}`);
}

function inRunFormat(read: NonNullable<TypeHandler['deserialize']>): TypeHandler['deserialize'] {
  return (run, data, type) => read(run, run.format === 'xml' ? requireXml(data) : data, type);
}

export const dateHandlers: readonly TypeHandler[] = [
  {
    types: ['DateTime', 'DateTimeImmutable', 'DateTimeInterface', DATE_POINT],
    serialize: writeDate,
    deserialize: inRunFormat(readDate),
  },
  { types: ['DateInterval'], serialize: writeInterval, deserialize: inRunFormat(readInterval) },
];
