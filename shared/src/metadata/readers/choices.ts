import type { ValueNode } from '../../text/value-node';
import type { Option } from '../catalogue/option';
import { asText } from '../declared-values';
import type { FileReading } from './file-reading';

/** Whether JMS recognises the value of an option with a fixed set of them. Only a policy may differ in case. */
export function isChoice(option: Option, text: string): boolean {
  return option.choices?.includes(option.id === 'exclusionPolicy' ? text.toUpperCase() : text) ?? true;
}

export function checkChoice(reading: FileReading, option: Option, value: ValueNode): void {
  const text = asText(value);
  // A wrong accessor order throws, which resolution reports for every spelling.
  if (text === undefined || option.id === 'accessorOrder' || isChoice(option, text)) return;
  const message =
    option.id === 'exclusionPolicy'
      ? `"${text}" is no exclusion policy, so JMS serializes none of the class's properties.`
      : `"${text}" is no access type, so JMS accesses properties directly.`;
  reading.report('invalid-value', value, text, message, { candidates: option.choices });
}
