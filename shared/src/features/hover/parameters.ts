import { FORMAT_CHARACTERS } from '../../runtime/date/format';
import { parseZone } from '../../runtime/date/zones';
import type { ParameterKind } from '../../types/catalogue';
import { EXAMPLE_DATE, exampleDate } from '../dates';
import { code, paragraphs, table } from './markdown';

function describeDateFormat(format: string): string {
  const characters = new Set(format.replace(/\\./g, ''));
  const rows = [...characters].flatMap((character) => {
    const help = FORMAT_CHARACTERS.get(character);
    return help ? [[code(character), code(exampleDate(character) ?? '?'), help]] : [];
  });
  const example = exampleDate(format);
  return paragraphs(
    example && `${EXAMPLE_DATE} is ${code(example)}.`,
    table(['Character', 'Gives', 'Meaning'], rows),
  );
}

function describeZone(name: string): string | undefined {
  const zone = parseZone(name);
  const example = zone && exampleDate('Y-m-d H:i:s P', zone);
  return example && `${EXAMPLE_DATE} is ${code(example)} there.`;
}

/** What a quoted parameter of a built-in type does. */
export function describeQuoted(kind: ParameterKind, value: string): string | undefined {
  if (kind === 'date-format') return describeDateFormat(value);
  // These characters only steer reading.
  if (kind === 'date-formats') return describeDateFormat(value.replace(/(?<!\\)[!|+]/g, ''));
  return kind === 'time-zone' ? describeZone(value) : undefined;
}
