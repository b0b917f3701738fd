import type { Span } from '../../text/span';
import { isNull, entriesOf, valueAt, type ValueNode } from '../../text/value-node';
import { readType } from '../../type-expression/read-type';
import type { Option } from '../catalogue/option';
import type { Thrown } from '../declaration';
import { asText, phpTypeOf } from '../declared-values';
import { checkChoice, looksFalse } from './choices';
import type { FileReading } from './file-reading';
import { wrongTypeError } from './type-errors';

interface ValueFault {
  readonly message: string;
  readonly candidates?: readonly string[];
  readonly thrown?: Thrown;
}

function faultAboutList(option: Option, key: string, value: ValueNode): ValueFault {
  const mend = `"${key}" must be a list, as in [${asText(value)}]`;
  if (option.id === 'groups') return { message: `${mend}; as it is, the property is in no group at all.` };
  return { message: `${mend}.`, thrown: wrongTypeError(option.id, 'array', phpTypeOf(value)) };
}

/** JMS casts the value to a string, which is "Array" for a list. Resolution loads that type like any other. */
function faultAboutType(value: ValueNode): ValueFault {
  const thrown = readType(asText(value) ?? 'Array').error ?? {
    exception: 'ReflectionException',
    message: 'Class "Array" does not exist',
  };
  return {
    message: 'A type must be a string, such as array<string>.',
    thrown: { ...thrown, whenUsed: true },
  };
}

function faultAbout(option: Option, key: string, value: ValueNode): ValueFault | undefined {
  const text = asText(value);
  switch (option.shape) {
    case 'boolean':
      // Symfony reads `no` and `"false"` as strings, which PHP casts to true.
      if (!looksFalse(value)) return undefined;
      return { message: `"${text}" is read as a string, which JMS takes as true.`, candidates: ['false'] };
    case 'integer':
      return text !== undefined && /^\d+$/.test(text)
        ? undefined
        : { message: `"${key}" must be a whole number.` };
    case 'groups':
    case 'properties':
      return value.kind === 'array' ? undefined : faultAboutList(option, key, value);
    case 'namespaces':
      return value.kind === 'array' ? undefined : { message: `"${key}" must map prefixes to URIs.` };
    case 'type':
      return value.kind === 'string' ? undefined : faultAboutType(value);
    case 'section': {
      const missing =
        option.id === 'union' ? ['field', 'map'].find((name) => !valueAt(value, name)) : undefined;
      return missing === undefined ? undefined : { message: `"${key}" needs the key "${missing}".` };
    }
    case 'classMap':
      return undefined;
    default:
      return text === undefined ? { message: `"${key}" must be a string.` } : undefined;
  }
}

function leavesOf(value: ValueNode): ValueNode[] {
  return value.kind === 'array' ? entriesOf(value).flatMap((entry) => leavesOf(entry.value)) : [value];
}

/** Declares one key's value and reports it when it has the wrong shape. */
export function declareYamlValue(
  reading: FileReading,
  option: Option,
  { name, key, value, whole }: { name: string; key: Span; value: ValueNode; whole: Span },
): void {
  if (option.shape === 'method' && reading.target === 'class') {
    for (const method of leavesOf(value)) reading.declare(option.id, method, key, whole);
    return;
  }
  reading.declare(option.id, value, key, whole);
  if (isNull(value) || value.kind === 'unknown') return;
  const fault = faultAbout(option, name, value);
  if (fault) reading.report('invalid-value', value, asText(value) ?? name, fault.message, fault);
  else checkChoice(reading, option, value);
}
