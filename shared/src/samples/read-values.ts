import type { ClassInfo } from '../php/class-info';
import { DateTimeState } from '../runtime/date/states';
import { parseZone, timeZoneNames } from '../runtime/date/zones';
import { NotEvaluated } from '../runtime/errors';
import type { Interpreter } from '../runtime/evaluator/interpreter';
import { intervalObject } from '../runtime/library/classes/date-interval';
import { unpaidDateFromText } from '../runtime/library/classes/date-time-creation';
import { ArrayState } from '../runtime/library/classes/array-state';
import { parseDuration } from '../runtime/date/interval';
import { PhpArray, type PhpValue } from '../runtime/value';
import { didYouMean, nearest } from '../text/suggest';
import { invalidAt, textOf } from './syntax';
import type { JsonNode } from './tree';
import type { ValueKind } from './value-classes';

/** An object that a sample gives by its `@value`. */
export interface ValueSample {
  readonly info: ClassInfo;
  readonly node: JsonNode;
  /** The node as a PHP value. */
  readonly value: PhpValue;
  readonly zone: JsonNode | undefined;
}

type ValueReader = (sample: ValueSample, interpreter: Interpreter) => PhpValue;

export const VALUE_EXAMPLES: Readonly<Record<ValueKind, string>> = {
  date: '"2024-03-09T14:05:00+01:00"',
  interval: '"P1DT2H"',
  zone: '"Europe/Berlin"',
  enum: 'the name of a case',
  consistence: 'one of its values',
  uid: 'its text',
  items: '[1, 2]',
};

function inZone(date: DateTimeState, node: JsonNode): DateTimeState {
  const name = textOf(node, '"@zone"');
  const zone = parseZone(name);
  if (!zone)
    throw invalidAt(node, `There is no time zone "${name}".${didYouMean(nearest(name, timeZoneNames()))}`);
  return date.map((moment) => ({ ...moment, zone }));
}

function readableDate(text: string, interpreter: Interpreter): DateTimeState | undefined {
  try {
    const date = unpaidDateFromText(interpreter, text, null);
    return date instanceof DateTimeState ? date : undefined;
  } catch (error) {
    // The notation asks for ISO 8601, so a form that is not understood is the sample's fault.
    if (error instanceof NotEvaluated) return undefined;
    throw error;
  }
}

const readDate: ValueReader = ({ info, node, zone }, interpreter) => {
  const text = textOf(node, 'The "@value" of a date');
  const date = readableDate(text, interpreter);
  if (!date) throw invalidAt(node, `"${text}" is not a date such as ${VALUE_EXAMPLES.date}.`);
  const object = interpreter.instantiate(info.name);
  object.native = zone ? inZone(date, zone) : date;
  return object;
};

const readInterval: ValueReader = ({ info, node }, interpreter) => {
  const text = textOf(node, 'The "@value" of an interval');
  const interval = parseDuration(text);
  if (!interval) throw invalidAt(node, `"${text}" is not a duration such as ${VALUE_EXAMPLES.interval}.`);
  return intervalObject(interval, interpreter.instantiate(info.name));
};

const readEnum: ValueReader = ({ info, node, value }, interpreter) => {
  const names = info.constants.filter(({ summary }) => summary.isCase).map(({ name }) => name);
  if (typeof value === 'string' && names.includes(value)) return interpreter.classConstant(info.name, value);
  const byValue = interpreter
    .enumCases(info.name)
    .map((each) => interpreter.enumCaseOf(each))
    .find((each) => each?.value === value);
  const written = interpreter.stringify(value instanceof PhpArray ? 'array' : value);
  const hint =
    didYouMean(byValue?.name ?? nearest(written, names)) ||
    ` Its cases are ${names.slice(0, 20).join(', ')}.`;
  throw invalidAt(node, `The enum ${info.name} has no case named "${written}".${hint}`);
};

const readItems: ValueReader = ({ info, node, value }, interpreter) => {
  if (!(value instanceof PhpArray))
    throw invalidAt(node, `The "@value" of ${info.name} must be a list or an array with keys.`);
  const object = interpreter.instantiate(info.name);
  object.native = new ArrayState(value);
  return object;
};

export const VALUE_READERS: Readonly<Record<ValueKind, ValueReader>> = {
  date: readDate,
  interval: readInterval,
  enum: readEnum,
  items: readItems,
  zone: ({ info, value }, interpreter) => interpreter.construct(info.name, [value]),
  consistence: ({ info, value }, interpreter) => interpreter.callStatic(info.name, 'get', [value]),
  uid: ({ info, value }, interpreter) => interpreter.construct(info.name, [value]),
};
