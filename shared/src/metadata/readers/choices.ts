import { textOf, type ValueNode } from '../../text/value-node';
import type { Option } from '../catalogue/option';
import { asText } from '../declared-values';
import type { FileReading } from './file-reading';

/** A string that a person means as false, but PHP casts to true. */
export function looksFalse(value: ValueNode): boolean {
  return /^(false|no|off|n)$/i.test(textOf(value) ?? '');
}

/** What JMS does with a value outside an option's fixed set. Only a policy may differ in case. */
export function choiceFault(option: Option, value: ValueNode): string | undefined {
  const text = asText(value);
  // A wrong accessor order throws, which resolution reports for every spelling.
  if (text === undefined || !option.choices || option.id === 'accessorOrder') return undefined;
  const isPolicy = option.id === 'exclusionPolicy';
  if (option.choices.includes(isPolicy ? text.toUpperCase() : text)) return undefined;
  return isPolicy
    ? `"${text}" is not an exclusion policy, so JMS serializes none of the class's properties.`
    : `"${text}" is not an access type, so JMS accesses properties directly.`;
}

export function checkChoice(reading: FileReading, option: Option, value: ValueNode): void {
  const message = choiceFault(option, value);
  if (message)
    reading.report('invalid-value', value, asText(value) ?? '', message, { candidates: option.choices });
}
