import { DATE_FORMATS } from '../../runtime/date/format';
import { timeZoneNames } from '../../runtime/date/zones';
import { exampleDate } from '../dates';
import { distinct, valuesOf, type Suggestion } from './suggestion';

const COMMON_FORMATS = ['Y-m-d', 'Y-m-d H:i:s', 'Y-m-d\\TH:i:sP', 'Y-m-d\\TH:i:s.uP', 'H:i:s', 'U', 'd.m.Y'];

/** When reading, these keep the current time from filling the fields that the input lacks. */
const INPUT_FORMATS = ['!Y-m-d', 'Y-m-d|'];

export function dateFormats(forInput: boolean): Suggestion[] {
  const names = new Map([...DATE_FORMATS].reverse().map(([name, format]) => [format, name]));
  const formats = [...(forInput ? INPUT_FORMATS : []), ...COMMON_FORMATS, ...DATE_FORMATS.values()];
  return distinct(
    formats.map((format) => ({
      label: format,
      kind: 'value',
      detail: exampleDate(format.replace(/[!|]/, '')),
      documentation: names.has(format) ? `The same as \`DATE_${names.get(format)}\`.` : undefined,
    })),
  );
}

export function timeZones(): Suggestion[] {
  return distinct(valuesOf(['UTC', ...timeZoneNames()]));
}
