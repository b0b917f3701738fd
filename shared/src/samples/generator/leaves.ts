import type { ClassInfo } from '../../php/class-info';
import { shortName } from '../../php/names';
import { isValidUtf8 } from '../../runtime/bytes';
import { isScalarOrNull, scalarToString } from '../../runtime/coercion';
import { tryEvaluating } from '../../runtime/errors';
import type { Interpreter } from '../../runtime/evaluator/interpreter';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { builtInType } from '../../types/catalogue';
import type { ValueKind } from '../value-classes';
import type { Slot } from './slots';
import {
  pick,
  plausibleBoolean,
  plausibleDate,
  plausibleFloat,
  plausibleInteger,
  plausibleString,
  snakeCase,
  ULIDS,
  UUIDS,
  type Topic,
} from './vocabulary';

/** The result of the project's code, if it is a scalar that a sample can hold. */
export function plainResult(compute: () => PhpValue | undefined): PhpValue | undefined {
  const value = tryEvaluating(compute);
  const isPlain =
    value !== undefined && isScalarOrNull(value) && (typeof value !== 'number' || Number.isFinite(value));
  return isPlain && (typeof value !== 'string' || isValidUtf8(value)) ? value : undefined;
}

/** The values that a class itself offers for its properties: a default, or a constant such as `STATUS_NEW` for `$status`. */
export function offeredValues(
  interpreter: Interpreter,
  info: ClassInfo,
): (name: string) => PhpValue | undefined {
  const object = tryEvaluating(() => interpreter.instantiate(info.name, true));
  return (name) =>
    (object && plainResult(() => interpreter.readProperty(object, name))) ||
    offeredConstant(interpreter, info, name);
}

function offeredConstant(interpreter: Interpreter, info: ClassInfo, name: string): PhpValue | undefined {
  const prefix = `${snakeCase(name).toUpperCase()}_`;
  const constant = info.constants.find(
    (each) =>
      each.name.startsWith(prefix) &&
      !/_(?:LENGTH|PATTERN|REGEX|FORMAT|MAX|MIN|PREFIX|SEPARATOR|KEY)/.test(
        each.name.slice(prefix.length - 1),
      ),
  );
  return constant && (plainResult(() => interpreter.classConstant(info.name, constant.name)) ?? undefined);
}

export function scalarSample(
  family: string,
  { mapped, topicName }: Slot,
  topic: Topic,
): PhpValue | undefined {
  if (family === 'int') return plausibleInteger(topic);
  if (family === 'float') return plausibleFloat(topic);
  if (family === 'bool') return plausibleBoolean(topic);
  if (family !== 'string') return undefined;
  // A string that the mapping casts to a number should be one.
  const castTo = mapped && builtInType(mapped.name)?.family;
  if (castTo === 'int') return scalarToString(plausibleInteger(topic));
  if (castTo === 'float') return scalarToString(plausibleFloat(topic));
  // A name such as `birthday` already gives a date, and in a form that suits it.
  const text = plausibleString(topic);
  return topicName && !/^\d{4}-/.test(text) ? plausibleString({ ...topic, name: topicName }) : text;
}

function uidText({ name }: ClassInfo, variant: number): string | undefined {
  if (name.includes('Ulid')) return pick(ULIDS, variant);
  const version = /^UuidV(\d)$/.exec(shortName(name))?.[1] ?? '4';
  return pick(UUIDS, variant)?.replace(/(?<=^.{14})./, version);
}

function consistenceValue(interpreter: Interpreter, info: ClassInfo, variant: number): PhpValue | undefined {
  if (info.isA('Consistence\\Enum\\MultiEnum') === 'yes' && info.constants.length === 0) return 1n;
  const constant = pick(
    info.constants.filter(({ summary }) => summary.visibility === 'public'),
    variant,
  );
  return constant && plainResult(() => interpreter.classConstant(info.name, constant.name));
}

/** An object that is given by a single `@value`; undefined for an enum without cases. */
export function valueSample(
  interpreter: Interpreter,
  info: ClassInfo,
  kind: Exclude<ValueKind, 'items'>,
  topic: Topic,
): PhpArray | undefined {
  const values = {
    date: () => plausibleDate(topic),
    interval: () => 'P1DT2H',
    zone: () => 'Europe/London',
    uid: () => uidText(info, topic.variant),
    enum: () =>
      pick(
        info.constants.filter(({ summary }) => summary.isCase),
        topic.variant,
      )?.name,
    consistence: () => consistenceValue(interpreter, info, topic.variant),
  };
  const value = values[kind]();
  return value === undefined
    ? undefined
    : PhpArray.from([
        ['@class', info.name],
        ['@value', value],
      ]);
}
